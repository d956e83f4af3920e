package dev.rasterizer.io.scene;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Makes values from a rule of a JSON Schema: some that it allows, and some that just miss. */
final class SchemaValues {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final List<String> BOUNDS =
      List.of("minimum", "exclusiveMinimum", "maximum", "exclusiveMaximum");

  /** These find the bounds that a reader has and a rule lacks. */
  private static final double[] NUMBERS = {-1, 0, 0.5, 1, 2, 3, 4, 200, 600, 1e10, -1e10};

  private static final int LONGEST_UNBOUNDED_LIST = 15;

  private final JsonNode schema;
  private final Random random;

  SchemaValues(JsonNode schema, Random random) {
    this.schema = schema;
    this.random = random;
  }

  /** Returns the plain rules that a rule allows, through references and alternatives. */
  List<JsonNode> forms(JsonNode rule) {
    if (rule.has("$ref")) {
      return forms(schema.at(rule.get("$ref").asText().substring(1)));
    }
    List<JsonNode> forms = new ArrayList<>();
    rule.path("anyOf").forEach(alternative -> forms.addAll(forms(alternative)));
    return forms.isEmpty() ? List.of(rule) : forms;
  }

  static JsonNode ruleOfItem(JsonNode list, int index) {
    JsonNode prefix = list.path("prefixItems");
    return prefix.isEmpty() ? list.path("items") : prefix.get(Math.min(index, prefix.size() - 1));
  }

  /** Returns a value that the rule allows, followed by values at and past its edges. */
  List<JsonNode> around(JsonNode rule) {
    Set<JsonNode> values = new LinkedHashSet<>(List.of(typical(rule)));
    for (JsonNode form : forms(rule)) {
      values.add(typical(form));
      form.path("enum").forEach(values::add);
      if (isNumeric(form)) {
        addNumbers(form, values);
      } else if (isOfType(form, "array")) {
        addLists(form, values);
      } else if (form.has("pattern")) {
        List.of("#12345", "#1234567", "#12345678", "#12345g", "a\tb")
            .forEach(text -> values.add(NODES.textNode(text)));
      }
    }
    values.addAll(List.of(NODES.nullNode(), NODES.booleanNode(true), NODES.booleanNode(false)));
    values.addAll(List.of(number(1), NODES.textNode(""), NODES.textNode("zzz")));
    values.addAll(List.of(NODES.arrayNode(), NODES.objectNode()));
    return List.copyOf(values);
  }

  private void addNumbers(JsonNode form, Set<JsonNode> values) {
    for (double number : NUMBERS) {
      values.add(number(number));
    }
    for (String key : BOUNDS) {
      if (form.has(key)) {
        double bound = form.get(key).asDouble();
        double step = isOfType(form, "number") ? Math.max(1e-12, Math.ulp(bound)) : 1;
        values.addAll(List.of(number(bound - step), number(bound), number(bound + step)));
      }
    }
    double low = form.path("minimum").asDouble(-100);
    double between =
        low + random.nextDouble() * Math.min(200, form.path("maximum").asDouble(100) - low);
    values.addAll(List.of(number(between), number(Math.rint(between))));
  }

  private void addLists(JsonNode form, Set<JsonNode> values) {
    int longest = form.path("maxItems").asInt(LONGEST_UNBOUNDED_LIST - 1);
    for (int length = 0; length <= longest + 1; length++) {
      if (length <= LONGEST_UNBOUNDED_LIST || length >= longest) {
        values.add(list(form, length));
      }
    }
    int length = form.has("prefixItems") ? longest : Math.max(1, form.path("minItems").asInt());
    int first = form.has("prefixItems") ? 0 : random.nextInt(length);
    int last = form.has("prefixItems") ? length - 1 : first;
    for (int index = first; index <= last; index++) {
      for (JsonNode item : around(ruleOfItem(form, index))) {
        ArrayNode list = list(form, length);
        list.set(index, item);
        values.add(list);
      }
    }
    ArrayNode zeros = NODES.arrayNode();
    list(form, length).forEach(unused -> zeros.add(0));
    values.add(zeros);
  }

  private JsonNode typical(JsonNode rule) {
    JsonNode form = forms(rule).get(0);
    if (form.has("examples")) {
      return form.get("examples").get(random.nextInt(form.get("examples").size()));
    } else if (form.has("const") || form.has("enum")) {
      return form.has("const") ? form.get("const") : form.get("enum").get(0);
    } else if (isOfType(form, "array")) {
      return list(form, form.path("minItems").asInt(0));
    } else if (isOfType(form, "object")) {
      ObjectNode object = NODES.objectNode();
      for (JsonNode key : form.path("required")) {
        object.set(key.asText(), typical(form.get("properties").get(key.asText())));
      }
      return object;
    } else if (isOfType(form, "string")) {
      return NODES.textNode(
          form.path("pattern").asText().startsWith("^#") ? "#336699" : "letter.png");
    } else if (isOfType(form, "boolean")) {
      return NODES.booleanNode(true);
    }
    return number(Math.min(form.path("maximum").asDouble(4), 1 + random.nextInt(4)));
  }

  private ArrayNode list(JsonNode form, int length) {
    ArrayNode list = NODES.arrayNode();
    for (int i = 0; i < length; i++) {
      list.add(typical(ruleOfItem(form, i)));
    }
    return list;
  }

  private static boolean isNumeric(JsonNode form) {
    JsonNode first = form.has("const") ? form.get("const") : form.path("enum").path(0);
    return isOfType(form, "number") || isOfType(form, "integer") || first.isNumber();
  }

  private static boolean isOfType(JsonNode form, String type) {
    return form.path("type").toString().contains('"' + type + '"');
  }

  /** Whole numbers are written as such, since the validator tells 1 from 1.0 within a list. */
  private static JsonNode number(double value) {
    if (value % 1 != 0) {
      return NODES.numberNode(value);
    }
    return value == (int) value ? NODES.numberNode((int) value) : NODES.numberNode((long) value);
  }
}
