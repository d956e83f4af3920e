package dev.rasterizer.io.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.error.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxCheckerTest {
  private static final int MUTANTS = Integer.getInteger("rasterizer.mutants", 3000);
  private static final List<String> INSERTS =
      List.of(
          "//", "/*", "*/", "\\u12", "true", "NaN", "1e", "1e999", "\r\n", "“", "\u00a0", "箱",
          "😀");
  private static final Pattern PLACED = Pattern.compile("f\\.json:\\d+:\\d+: [^\\n]+");

  /** The parser's own words, and those for a fault that the checker did not find. */
  private static final Pattern UNHELPFUL =
      Pattern.compile(
          "code \\d|CTRL|xpect(ed|ing) [^c]|token|Feature|Source|UTF-8|Unicode|too long");

  private static Json parse(String text, boolean lenient) {
    byte[] bytes = text.getBytes(UTF_8);
    return lenient ? Json.parseLenient(bytes, "f.json") : Json.parseStrict(bytes, "f.json");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          {"a": `b`} | 1:7 | go in double quotes, not `
          ```json¶{}¶``` | 1:1 | the fence of a Markdown code block
          {'a': 1} | 1:2 | go in double quotes, not '
          {a: 1} | 1:2 | a key in double quotes belongs here
          {"a": box} | 1:7 | if box is a string, put it in double quotes
          {"a": models/cow.obj} | 1:7 | if models/cow.obj is a string
          {"a": #ff8000} | 1:7 | a colour goes in double quotes
          {"a": 0xff8000} | 1:7 | a colour is written "#ff8000"
          {"a": True} | 1:7 | write True in lower case
          {"a": None} | 1:7 | None is not a value
          {"a": yes} | 1:7 | write true or false
          {"a": NaN} | 1:7 | must be finite
          {"a": .5} | 1:7 | put a 0 before the point
          {"a": 5.} | 1:7 | put a digit after the point
          {"a": +5} | 1:7 | leave the + out
          {"a": 05} | 1:7 | leave the leading zeros out
          {"a": 45deg} | 1:7 | 45deg is not a number
          {"a": 16/9} | 1:7 | no unit or arithmetic
          {"a": 0,5} | 1:8 | a decimal point, not a comma
          {"a": (1, 2)} | 1:7 | square brackets
          {"a" = 1} | 1:6 | a colon must follow the key, not =
          {"a": } | 1:7 | a value is missing
          {"a": 1; "b": 2} | 1:8 | not semicolons
          {"a": 1¶ "b": 2} | 2:2 | a comma is missing
          {"a": 1,, "b": 2} | 1:9 | a comma too many
          {"a": [1, "b": 2} | 1:14 | a list cannot have keys
          {"a": [¶1} | 2:2 | this } does not match the [ on line 1
          [{"a": 1, {"a": 2}] | 1:11 | a key is missing before this bracket, or a }
          {"a": "b,¶"c": 1} | 1:7 | this string is not closed on its line
          {"a": "b, "c": 1} | 1:12 | a quote is missing
          {"a": 1} /* b | 1:10 | this comment is not closed
          {"a": 1 / b¶} | 1:9 | a comment starts with //
          {"a": 1}} | 1:9 | there is more after the end
          {¶<<<<<<< HEAD¶} | 2:1 | merge conflict
          {"a": [1, tr | 1:13 | the file ends too soon
          """)
  void aSlipIsNamedAtItsPlace(String text, String place, String cause) {
    assertThatThrownBy(() -> parse(text.replace('¶', '\n'), true))
        .hasMessageStartingWith("f.json:" + place + ": not valid JSON: ")
        .hasMessageContaining(cause);
  }

  @Test
  void whatTheGrammarAllowsButTheParserCannotHoldIsExplained() {
    assertThatThrownBy(() -> parse("[0." + "1".repeat(2000) + "]", true))
        .hasMessageEndingWith("a number or a key here is too long");
    assertThatThrownBy(() -> Json.parseStrict(new byte[] {'"', (byte) 0xff, '"'}, "f.json"))
        .hasMessageEndingWith("not valid Unicode");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theCheckerFindsAFaultInAMutatedSceneExactlyWhenTheParserDoes(boolean lenient)
      throws IOException {
    String written = Files.readString(Path.of("src/test/resources/fuzz/scene/every-kind.json"));
    String scene = lenient ? written : written.substring(written.indexOf('{'));
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < MUTANTS; i++) {
      String mutant = mutate(random.nextInt(4) == 0 ? mutate(scene, random) : scene, random);
      try {
        parse(mutant, lenient);
      } catch (InputException e) {
        refused++;
        assertThat(e.getMessage()).as(mutant).matches(PLACED).doesNotContainPattern(UNHELPFUL);
        continue;
      }
      SyntaxChecker.check(new JsonText(mutant.getBytes(UTF_8), "f.json"), lenient);
    }
    assertThat(refused).isBetween(MUTANTS / 3, MUTANTS - MUTANTS / 10);
  }

  private static String mutate(String text, Random random) {
    int at = 1 + random.nextInt(text.length());
    String insert =
        random.nextInt(4) == 0
            ? INSERTS.get(random.nextInt(INSERTS.size()))
            : String.valueOf((char) random.nextInt(128));
    String rest = text.substring(Math.min(text.length(), at + random.nextInt(3)));
    return switch (random.nextInt(10)) {
      case 0 -> text.substring(0, at);
      case 1, 2 -> text.substring(0, at) + rest;
      default -> text.substring(0, at) + insert + rest;
    };
  }
}
