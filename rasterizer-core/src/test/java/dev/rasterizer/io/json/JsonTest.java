package dev.rasterizer.io.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.error.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
  private static Json parse(String text) {
    return Json.parseLenient(text.getBytes(UTF_8), "f.json");
  }

  @Test
  void onlyLenientTextMayHaveCommentsAndTrailingCommas() {
    String text = "// note\n{\"a\": [1, /* two */ 2,],}";
    assertThat(parse(text).object().get("a").ints()).containsExactly(1, 2);
    assertThatThrownBy(() -> Json.parseStrict(text.getBytes(UTF_8), "f.json"))
        .hasMessageStartingWith("f.json:1:1: not valid JSON");
  }

  @Test
  void columnsCountCharactersAfterAnyKindOfLineEnd() {
    Json value = parse("\ufeff{\r\n\r\"é€\": true}").object().get("é€");
    assertThatThrownBy(value::number).hasMessage("f.json:3:7: é€ must be a number, not true");
  }

  @Test
  void faultInListOfNumbersPointsAtTheNumber() {
    Json list = parse("{\"a\": {\"b\": [1,\n  2.5, 3]}}").object().object("a").get("b");
    assertThatThrownBy(list::ints).hasMessage("f.json:2:3: a.b[1] must be a whole number, not 2.5");
  }

  @Test
  void mixedListKeepsItsLeadingNumbers() {
    Json list = parse("[1, 2, \"x\", 4]");
    assertThat(list.list()).extracting(Json::isNumber).containsExactly(true, true, false, true);
    assertThatThrownBy(list::floats).hasMessage("f.json:1:8: [2] must be a number, not \"x\"");
  }

  @Test
  void unknownKeySuggestsTheNearestThatWasAskedFor() {
    JsonObject object = parse("{\"width\": 1, \"heihgt\": 2}").object();
    assertThat(object.integer("width", 0) + object.integer("height", 0)).isEqualTo(1);
    assertThatThrownBy(object::rejectUnknownKeys)
        .hasMessage("f.json:1:14: unknown key \"heihgt\"; did you mean \"height\"?");
  }

  @Test
  void unknownKeyLikeNoOtherListsThemAll() {
    JsonObject object = parse("{\"zzz\": 2}").object();
    assertThat(object.has("width") || object.has("height")).isFalse();
    assertThatThrownBy(object::rejectUnknownKeys)
        .hasMessageEndingWith("the keys here are width, height");
  }

  @Test
  void missingKeyIsTracedToItsMisspelling() {
    assertThatThrownBy(() -> parse("{\"directon\": 2}").object().get("direction"))
        .hasMessage("f.json:1:2: unknown key \"directon\"; did you mean \"direction\"?");
  }

  @Test
  void repeatedKeyIsRefusedFromPeopleAndOverridesFromPrograms() {
    String text = "{\"a\": 1, \"a\": 2}";
    assertThatThrownBy(() -> parse(text)).hasMessage("f.json:1:10: the key \"a\" is given twice");
    assertThat(Json.parseStrict(text.getBytes(UTF_8), "f").object().integer("a", 0)).isEqualTo(2);
  }

  @Test
  void nestingIsLimited() {
    assertThat(parse("[".repeat(Limits.NESTING) + "]".repeat(Limits.NESTING)).isList()).isTrue();
    assertThatThrownBy(() -> parse("[".repeat(100_000))).hasMessageContaining("nested deeper");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "{", "[1,", "[1}", "{} {}", "[1e999]", "[NaN]", "{a: 1}", "[+1]", "\0\0\0{"})
  void brokenTextGetsPlaceAndPlainCause(String text) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageMatching("f\\.json:1:\\d+: [^`\\n]*")
        .hasMessageNotContaining("Source");
  }

  @Test
  void writtenTextReadsBackAndHoldsNoMarkup() {
    String name = "</script>\"\\\u001b\né";
    JsonWriter writer = new JsonWriter().beginObject().key(name).numbers(1, 0.1, 3e20);
    String text = writer.key("none").beginList().endList().endObject().toString();
    assertThat(text)
        .doesNotContain("<", "\u001b")
        .endsWith(" [1, 0.1, 3.0E20],\n  \"none\": []\n}");
    assertThat(parse(text).object().get(name).doubles()).containsExactly(1, 0.1, 3e20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{“a”: 1} | 2 | 201C",
        "{\"a\": “b”} | 7 | 201C",
        "[1,\u00a02] | 4 | 00A0",
        "[−1] | 2 | 2212"
      })
  void aTypographersCharacterIsNamedAtItsColumn(String text, int column, String code) {
    assertThatThrownBy(() -> parse(text))
        .hasMessageStartingWith("f.json:1:" + column + ": ")
        .hasMessageContaining("(U+" + code + ")");
  }

  @ParameterizedTest
  @ValueSource(strings = {"models\\cow.obj", "C:\\users"})
  void aWindowsPathIsToldHowToWriteItsBackslashes(String path) {
    assertThatThrownBy(() -> parse('"' + path + '"')).hasMessageContaining("write / or \\\\ ");
  }

  @Test
  void aListPastTheLimitIsRefusedUnlessItIsOfNumbers() {
    int limit = Limits.LIST_ENTRIES;

    assertThatThrownBy(() -> parse("{\"a\": [" + "{\"b\": [1]},".repeat(limit + 1) + "]}"))
        .hasMessage("f.json:1:7: a has more entries than the limit of " + limit);
    assertThat(parse("[" + "null,".repeat(limit) + "]").list().size()).isEqualTo(limit);
    assertThat(parse("[" + "1,".repeat(limit + 1) + "]").ints().length).isEqualTo(limit + 1);
  }
}
