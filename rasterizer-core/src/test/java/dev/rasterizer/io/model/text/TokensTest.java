package dev.rasterizer.io.model.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TokensTest {
  private static Tokens tokens(String text) {
    return new Tokens(text.getBytes(UTF_8), "f");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "-0",
        ".5",
        "5.",
        "+2.e+1",
        "1e+05",
        "-.7E-002",
        "1e-30",
        "1e300",
        "1e0001",
        "0.000000000000000000000000125",
        "123456789012345678901234567890"
      })
  void numbersAreThoseOfTheJavaLibrary(String text) {
    double expected = Double.parseDouble(text);

    assertThat(tokens(text).number()).isCloseTo(expected, within(2 * Math.ulp(expected)));
  }

  @Test
  void everyPrintedFloatComesBackExactly() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      float value = (float) (random.nextGaussian() * Math.pow(10, random.nextInt(20) - 10));
      for (String format : List.of("%s", "%.9g", "%.18e")) {
        String text = String.format(Locale.ROOT, format, value);
        assertThat((float) tokens(text).number()).as(text).isEqualTo(value);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"nan", "-NaN", "inf", "-nan(ind)", "1.#QNAN", "-1.#IND00"})
  void whatCPrintsForNoNumberIsNaN(String text) {
    assertThat(tokens(text).number()).isNaN();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-", ".", "e5", "1e", "1.2.3", "3.1+e2", "1,500", "1,2,3", "1,", "1,000.5", "2f", "1d",
        "0x1p3"
      })
  void otherWordsAreRefusedByName(String text) {
    assertThatThrownBy(() -> tokens(text + " ").number()).hasMessageContaining('"' + text + '"');
  }

  @Test
  void linesAreCountedWhateverEndsThem() {
    Tokens tokens = tokens("\n\r\n\rx");
    tokens.nextWord();

    assertThat(tokens.place()).isEqualTo("f:4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,5 | 1.5",
        "-0,500 | -0.5",
        "1234,567 | 1234.567",
        "1,250e-30 | 1.25e-30",
        "1,250 0,5 | 1.25"
      })
  void aCommaIsADecimalOneWhereNothingElseCanBeMeant(String text, double value) {
    assertThat(tokens(text).number()).isEqualTo(value);
  }
}
