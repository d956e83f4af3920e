package dev.rasterizer.io.scene;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.OutputFormat;
import com.networknt.schema.SpecVersion;
import dev.rasterizer.Loader;
import dev.rasterizer.Scene;
import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.tool.access.Internals;
import dev.rasterizer.tool.golden.VerifyBlock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the schema and the reader to the same verdict. Each case is a small scene and one object in
 * it; every key that the schema has for that object is given values at and past its bounds.
 */
class SchemaAgreementTest {
  private static final long SEED = Long.getLong("rasterizer.seed", 1);
  private static final int PAIRS = 60;
  private static final Path SCENE = Path.of("../scenes/assets/generated.json");
  private static final ObjectMapper MAPPER = new ObjectMapper();

  /**
   * The refusals that no schema can give: they look at files, or compare one value with another.
   */
  private static final Pattern BEYOND_SCHEMA =
      Pattern.compile(
          String.join(
              "|",
              "no such file|does not exist|letter\\.png: |signal\\.gltf: |\"materials\" has no",
              "there is no view|is parallel to|are the same point|lies on its plane|is singular|is not a rotation",
              "K has the signs|last row of view|negative w|window has no|far must be more than near",
              "(front|back) must be less than|innerAngle <= outerAngle",
              "a multiple of|names no vertex|for each of the|(indices|patches).* must be from 0 to",
              "count must be from 1 to (?!512,|4096,)"));

  private static JsonNode schema;
  private static JsonSchema validator;

  private final Random random = new Random(SEED);
  private final SchemaValues values = new SchemaValues(schema, random);
  private final List<String> disagreements = new ArrayList<>();
  private JsonNode scene;
  private String refusal;

  @BeforeAll
  static void readSchema() throws IOException {
    schema = MAPPER.readTree(Files.readString(Path.of("../docs/scene.schema.json")));
    validator = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(schema);
  }

  @ParameterizedTest(name = "{0} of {1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `` | {}
          /image | {'image': {}}
          /environment | {'environment': {}}
          /ambientOcclusion | {'ambientOcclusion': {}}
          /verify | {'verify': {}}
          /camera | {'camera': {}}
          /cameras/a | {'cameras': {'a': {'eye': [1, 2, 9]}}}
          /camera | {'camera': {'position': [1, 2, 9], 'yaw': 5}}
          /camera | {'camera': {'target': [1, 2, 9], 'distance': 5}}
          /camera | {'camera': {'view': 'iso'}}
          /camera | {'camera': {'type': 'orthographic', 'eye': [1, 2, 9], 'height': 2}}
          /camera | {'camera': {'type': 'orthographic', 'preset': 'isometric'}}
          /camera | {'camera': {'type': 'frustum', 'left': -7, 'right': 7, 'bottom': -7, 'top': 7, 'near': 1}}
          /camera | {'camera': {'type': 'oblique'}}
          /camera | {'camera': {'type': 'viewReference', 'prp': [0, 0, 5], 'window': [-1, 1, -1, 1]}}
          /camera | {'camera': {'type': 'calibrated', 'K': [[9, 0, 5], [0, 9, 5], [0, 0, 1]]}}
          /camera | {'camera': {'type': 'calibrated', 'K': [[9, 0, 5], [0, 9, 5], [0, 0, 1]], 'distortion': [0,0,0,0, 0,0,0,0, 0,0,0,0, 0,0]}}
          /camera | {'camera': {'type': 'matrix', 'view': IDENTITY, 'projection': IDENTITY}}
          /camera | {'camera': {'type': 'fisheye'}}
          /camera | {'camera': {'type': 'equirectangular'}}
          /camera | {'camera': {'type': 'cylindrical'}}
          /camera | {'camera': {'type': 'multiPerspective'}}
          /camera/bends/0 | {'camera': {'type': 'multiPerspective', 'bends': [{'point': [0, 0, 0], 'normal': [0, 0, 1], 'eye': [0, 0, 9]}]}}
          /camera/stereo | {'camera': {'stereo': {}}}
          /lights/0 | {'lights': [{}]}
          /lights/0 | {'lights': [{'position': [0, 1, 0]}]}
          /lights/0 | {'lights': [{'position': [0, 1, 0], 'direction': [1, 0, 0]}]}
          /lights/0 | {'lights': [{'edgeV': [0, 1, 0]}]}
          /lights/0 | {'lights': [{'type': 'directional'}]}
          /lights/0 | {'lights': [{'type': 'point'}]}
          /lights/0 | {'lights': [{'type': 'spot', 'outerAngle': 180}]}
          /lights/0 | {'lights': [{'type': 'area'}]}
          /lights/0/shadow | {'lights': [{'shadow': {}}]}
          /materials/m | {'materials': {'m': {}}, 'objects': [{'shape': 'box', 'material': 'm'}]}
          /materials/m/texture | {'materials': {'m': {'texture': {'file': 'letter.png'}}}}
          /materials/m/texture | {'materials': {'m': {'texture': {'pattern': 'stripes'}}}}
          /materials/m/texture | {'materials': {'m': {'texture': {'pattern': 'checker', 'size': 4096}}}}
          /objects/0 | {'objects': [{'shape': 'box'}]}
          /objects/0 | {'objects': [{'shape': 'box', 'matrix': IDENTITY}]}
          /objects/0 | {'objects': [{'model': 'signal.gltf'}]}
          /objects/0 | {'objects': [{'mesh': {'positions': [0,0,0, 1,0,0, 0,1,0]}}]}
          /objects/0/edges | {'objects': [{'shape': 'box', 'edges': {}}]}
          /objects/0/mesh | {'objects': [{'mesh': {'positions': [0,0,0, 1,0,0, 0,1,0]}}]}
          /objects/0/mesh | {'objects': [{'mesh': {'topology': 'points', 'positions': [0,0,0], 'indices': [0], 'normals': [0,0,1], 'uvs': [0,0], 'colors': [1,1,1,1]}}]}
          /objects/0/shape | {'objects': [{'shape': {'type': 'box'}}]}
          /objects/0/shape | {'objects': [{'shape': {'type': 'cone', 'segments': 3}}]}
          /objects/0/shape | {'objects': [{'shape': {'type': 'torus', 'segments': 3}}]}
          /objects/0/shape | {'objects': [{'shape': {'type': 'bezier', 'patches': []}}]}
          /objects/0/shape | {'objects': [{'shape': {'type': 'bezier', 'patches': [], 'points': [[0, 0, 0]]}}]}
          """)
  void schemaAndReaderAgree(String pointer, String json) throws IOException {
    String identity = "[[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]";
    scene = MAPPER.readTree(json.replace('\'', '"').replace("IDENTITY", identity));
    assertThat(compare()).as(refusal).isTrue();
    ObjectNode object = (ObjectNode) scene.at(pointer);
    JsonNode keys = keysAt(pointer);

    Map<String, List<JsonNode>> accepted = new LinkedHashMap<>();
    keys.fieldNames().forEachRemaining(key -> accepted.put(key, vary(object, key, keys.get(key))));
    accepted.values().removeIf(List::isEmpty);
    for (int i = 0; i < PAIRS; i++) {
      tryPair(object, accepted);
    }

    assertThat(disagreements.stream().limit(5)).isEmpty();
  }

  /** Tries a key with each value, and without one, and returns the values that were read. */
  private List<JsonNode> vary(ObjectNode object, String key, JsonNode rule) {
    JsonNode original = object.remove(key);
    if (original != null) {
      compare();
      object.set(key, original);
      varyItems(original, rule);
    }
    List<JsonNode> accepted = new ArrayList<>();
    List<JsonNode> candidates = values.around(rule);
    // These cameras never look at a view, so the reader lets any nonsense pass, with a warning.
    boolean unread =
        key.equals("view") && object.path("type").asText().matches("calibrated|viewReference");
    for (JsonNode value : unread ? candidates.subList(0, 1) : candidates) {
      // A fine torus is slow to make, and the cone has the same bound.
      if (object.path("type").asText().equals("torus")
          && value.asInt() > 9
          && value.asInt() <= 1024
          && key.equals("segments")) {
        continue;
      }
      object.set(key, value);
      if (compare()) {
        accepted.add(value);
      } else if (refusal.contains("unknown key \"" + key + "\"")) {
        break;
      }
    }
    object.remove(key);
    if (original != null) {
      object.set(key, original);
    }
    return accepted;
  }

  /** Changes one number at a time in a list that is sound as a whole, such as a matrix. */
  private void varyItems(JsonNode value, JsonNode rule) {
    for (JsonNode form : values.forms(rule)) {
      for (int i = 0;
          value instanceof ArrayNode list && form.has("items") && i < list.size();
          i++) {
        JsonNode original = list.get(i);
        varyItems(original, form.get("items"));
        for (double number : original.isNumber() ? new double[] {-1.5, 1.25, 1.5} : new double[0]) {
          list.set(i, list.numberNode(number));
          compare();
        }
        list.set(i, original);
      }
    }
  }

  /** Tries two keys at once, which finds those that exclude each other. */
  private void tryPair(ObjectNode object, Map<String, List<JsonNode>> accepted) {
    ObjectNode original = object.deepCopy();
    for (int i = 0; i < 2; i++) {
      String key = anyOf(List.copyOf(accepted.keySet()));
      JsonNode value = anyOf(accepted.get(key));
      // A fine mesh is slow to make, and its bound has been tried.
      object.set(key, key.equals("segments") && value.asInt() > 9 ? object.numberNode(9) : value);
    }
    compare();
    object.removeAll().setAll(original);
  }

  private <T> T anyOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private JsonNode keysAt(String pointer) {
    JsonNode rule = schema;
    for (String step : pointer.isEmpty() ? new String[0] : pointer.substring(1).split("/", -1)) {
      JsonNode form = lastForm(rule);
      rule =
          form.has("items")
              ? form.get("items")
              : form.has("properties")
                  ? form.get("properties").get(step)
                  : form.get("additionalProperties");
    }
    return lastForm(rule).get("properties");
  }

  /** Where a word is short for an object, the schema gives the object last. */
  private JsonNode lastForm(JsonNode rule) {
    List<JsonNode> forms = values.forms(rule);
    return forms.get(forms.size() - 1);
  }

  /** Notes a disagreement about the scene as it stands, and returns whether it was read. */
  private boolean compare() {
    refusal = "";
    try {
      Sources sources = Sources.of(null, warning -> {});
      Loader loader = Internals.get().reading(Loader.create(), sources, Workers.SERIAL);
      Scene loaded = loader.parseScene(scene.toString(), SCENE);
      VerifyBlock.lint(loaded, SCENE, sources.withWarnings(fault -> refusal = fault));
    } catch (InputException e) {
      refusal = e.getMessage();
    }
    boolean read = refusal.isEmpty();
    boolean valid = validator.validate(scene, OutputFormat.BOOLEAN);
    if (read && !valid) {
      disagreements.add("only the schema refuses " + scene);
    } else if (!read && valid && !BEYOND_SCHEMA.matcher(refusal).find()) {
      disagreements.add("only the reader refuses " + scene + ": " + refusal);
    }
    return read;
  }
}
