package dev.rasterizer.io.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Sources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Keeps the schema and the reader in step. Given a nonsense key or word, the reader lists those
 * that it knows; so nonsense is put at every place of a sample, and the lists are held against the
 * schema.
 */
class SceneSchemaTest {
  private static final String NONSENSE = "zzzzzzzzzzzz";
  private static final List<String> CONDITIONS = List.of("allOf", "dependentSchemas", "poseKey");
  private static final Path SAMPLE = Path.of("src/test/resources/fuzz/scene/every-kind.json");
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private final JsonNode schema = read(Path.of("../docs/scene.schema.json"));
  private final JsonNode sample = read(SAMPLE);

  /** For each of the schema's lists of keys or of words, what the reader knows there. */
  private final Map<JsonNode, Set<String>> known = new HashMap<>();

  private static JsonNode read(Path file) {
    try {
      return MAPPER.readTree(Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void schemaHasExactlyTheKeysAndWordsThatTheReaderKnows() {
    probe(sample, schema);
    for (JsonNode keys : all("properties", schema)) {
      // The golden tester reads the "verify" block, not the scene reader.
      if (!keys.equals(schema.at("/$defs/verify/properties"))) {
        assertThat(known.get(keys))
            .as(keys.toString())
            .containsExactlyInAnyOrderElementsOf(keys::fieldNames);
      }
    }
    for (JsonNode words : all("enum", schema)) {
      if (words.get(0).isTextual()) {
        assertThat(known.get(words))
            .as(words.toString())
            .containsExactlyInAnyOrder(MAPPER.convertValue(words, String[].class));
      }
    }
  }

  @Test
  void everyKeyIsDescribed() {
    for (JsonNode keys : all("properties", schema)) {
      assertThat(keys).allMatch(key -> key.has("description"));
    }
  }

  @Test
  void everySceneOfOursIsValid() throws IOException {
    JsonSchema validator =
        JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(schema);
    assertThat(validator.validate(sample)).isEmpty();
    try (Stream<Path> files = Files.walk(Path.of("../scenes"))) {
      assertThat(files.filter(SceneFiles::isScene))
          .isNotEmpty()
          .allSatisfy(file -> assertThat(validator.validate(read(file))).isEmpty());
    }
    assertThat(validator.validate(MAPPER.readTree("{\"image\": {\"samples\": 3}}"))).isNotEmpty();
  }

  /** Returns the values of a key at any depth, but for those in conditions on other keys. */
  private static List<JsonNode> all(String key, JsonNode node) {
    List<JsonNode> found = new ArrayList<>(node.has(key) ? List.of(node.get(key)) : List.of());
    for (JsonNode child : node) {
      if (CONDITIONS.stream().noneMatch(condition -> child.equals(node.get(condition)))) {
        found.addAll(all(key, child));
      }
    }
    return found;
  }

  private void probe(JsonNode value, JsonNode rule) {
    for (JsonNode form : forms(rule)) {
      if (value.isArray() && form.has("items")) {
        value.forEach(element -> probe(element, form.get("items")));
      } else if (value instanceof ObjectNode object && form.has("properties")) {
        probeKeys(object, form.get("properties"));
      } else if (value.isObject() && form.has("additionalProperties")) {
        value.forEach(member -> probe(member, form.get("additionalProperties")));
      }
    }
  }

  private void probeKeys(ObjectNode object, JsonNode keys) {
    object.put(NONSENSE, 0);
    collect(keys, "the keys here are (.*)");
    object.remove(NONSENSE);
    for (String key : (Iterable<String>) object.deepCopy()::fieldNames) {
      JsonNode value = object.get(key);
      for (JsonNode form : forms(keys.path(key))) {
        if (value.isTextual() && form.has("enum")) {
          object.put(key, NONSENSE);
          collect(form.get("enum"), "must be one of (.*), not ");
          object.set(key, value);
        }
      }
      probe(value, keys.path(key));
    }
  }

  private void collect(JsonNode list, String pattern) {
    Path file = Path.of("../scenes/assets/sample.json");
    Sources sources = Sources.of(null, warning -> {});
    Throwable refusal =
        catchThrowable(() -> SceneFiles.parse(sample.toString(), file, sources, Workers.SERIAL));
    Matcher matcher = Pattern.compile(pattern).matcher(String.valueOf(refusal));
    assertThat(matcher.find()).as(String.valueOf(refusal)).isTrue();
    known
        .computeIfAbsent(list, unused -> new TreeSet<>())
        .addAll(List.of(matcher.group(1).split(", ")));
  }

  /** Returns the plain rules that a rule allows, through references and alternatives. */
  private List<JsonNode> forms(JsonNode rule) {
    if (rule.has("$ref")) {
      return forms(schema.at(rule.get("$ref").asText().substring(1)));
    }
    List<JsonNode> forms = new ArrayList<>();
    rule.path("anyOf").forEach(alternative -> forms.addAll(forms(alternative)));
    return forms.isEmpty() ? List.of(rule) : forms;
  }
}
