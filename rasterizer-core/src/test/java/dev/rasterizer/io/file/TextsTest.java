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
  void controlsAreEscapedAndLettersAreNot() {
    assertThat(Texts.printable("é\n" + Character.toString(0x202e))).isEqualTo("é\\u000a\\u202e");
  }
}
