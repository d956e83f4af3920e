package dev.rasterizer.io.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextsTest {
  private static final String TEXT = "a café for 5 €\r\n";
  private static final String MARK = Character.toString(0xfeff);

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void markedTextBecomesCleanUtf8(String charset) {
    assertThat(Texts.utf8((MARK + TEXT).getBytes(Charset.forName(charset))))
        .isEqualTo(TEXT.getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void unmarkedTextBecomesCleanUtf8(String charset) {
    assertThat(Texts.utf8(TEXT.getBytes(Charset.forName(charset)))).isEqualTo(TEXT.getBytes(UTF_8));
  }

  @Test
  void everyFormatCharacterThatIsNotDrawnIsEscaped() {
    for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
      int type = Character.getType(c);
      // Arabic, Syriac and Kaithi have signs that span a number, which are drawn.
      boolean drawn = (c >= 0x600 && c <= 0x8e2 && c != 0x61c) || c == 0x110bd || c == 0x110cd;
      if (type == Character.CONTROL
          || type == Character.SURROGATE
          || (type == Character.FORMAT && !drawn)) {
        assertThat(Texts.printable("a" + Character.toString(c)))
            .matches("a(\\\\u[0-9a-f]{4}){1,2}");
      }
    }
  }

  @Test
  void joinersAreLeftWhereTheySpellAWordOrAnEmoji() {
    int[] points = {0x645, 0x6cc, 0x200c, 0x631, 0x2764, 0xfe0f, 0x200d, 0x1f525};
    String text = new String(points, 0, points.length);
    assertThat(Texts.printable(text)).isEqualTo(text);
  }

  @Test
  void controlsAreEscapedAndLettersAreNot() {
    assertThat(Texts.printable("é\n" + Character.toString(0x202e))).isEqualTo("é\\u000a\\u202e");
  }
}
