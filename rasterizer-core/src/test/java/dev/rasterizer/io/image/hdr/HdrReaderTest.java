package dev.rasterizer.io.image.hdr;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.error.InputException;
import dev.rasterizer.model.image.HdrImage;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HdrReaderTest {
  private static final String HEAD = "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n";

  /** Eight pixels: red is 1; green is 1, 2, 3, then 9; blue is 0. */
  private static final int[] NEW_RUNS = {2, 2, 0, 8, 136, 1, 3, 1, 2, 3, 133, 9, 136, 0, 136, 136};

  @Test
  void aPixelIsItsMantissasTimesAPowerOfTwo() {
    HdrImage image = read(HEAD + "\n-Y 1 +X 2\n", 128, 64, 32, 129, 200, 200, 200, 0);
    assertThat(image.rgb()).containsExactly(1, 0.5f, 0.25f, 0, 0, 0);
  }

  @Test
  void newRunsFillEachChannelInTurn() {
    HdrImage image = read(HEAD + "\n-Y 1 +X 8\n", NEW_RUNS);
    assertThat(channel(image, 0)).containsOnly(1);
    assertThat(channel(image, 1)).containsExactly(1, 2, 3, 9, 9, 9, 9, 9);
    assertThat(channel(image, 2)).containsOnly(0);
  }

  @Test
  void oldRunsInARowMakeOneCount() {
    HdrImage image =
        read(HEAD + "\n-Y 1 +X 261\n", 5, 0, 0, 136, 1, 1, 1, 3, 1, 1, 1, 1, 7, 0, 0, 136);
    float[] red = channel(image, 0);
    assertThat(Arrays.copyOf(red, 260)).containsOnly(5);
    assertThat(red[260]).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource({
    "-Y 2 +X 3, 123456", "-Y 2 -X 3, 321654", "+Y 2 +X 3, 456123", "+Y 2 -X 3, 654321",
    "+X 3 -Y 2, 135246", "+X 3 +Y 2, 246135", "-X 3 -Y 2, 531642", "-X 3 +Y 2, 642531"
  })
  void everyOrientationComesOutTopRowFirst(String size, String expected) {
    int[] data = new int[24];
    for (int pixel = 0; pixel < 6; pixel++) {
      data[4 * pixel] = pixel + 1;
      data[4 * pixel + 3] = 136;
    }
    HdrImage image = read(HEAD + "\n" + size + "\n", data);
    StringBuilder order = new StringBuilder();
    for (float red : channel(image, 0)) {
      order.append((int) red);
    }
    assertThat(image.width()).isEqualTo(3);
    assertThat(order).hasToString(expected);
  }

  @Test
  void exposuresAndColourCorrectionsAreUndone() {
    String header = HEAD + "EXPOSURE=2\nEXPOSURE= 4.0e0\nCOLORCORR=1 2 4\n\n-Y 1 +X 1\n";
    assertThat(read(header, 64, 64, 64, 136).rgb()).containsExactly(8, 4, 2);
  }

  @Test
  void equalXyzIsGrey() {
    HdrImage image = read("#?RADIANCE\nFORMAT=32-bit_rle_xyze\n\n-Y 1 +X 1\n", 2, 2, 2, 136);
    assertThat(image.rgb()).containsExactly(new float[] {2, 2, 2}, within(1e-3f));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#?RGBE\n\n-Y 1 +X 1\n",
        "#?RADIANCE\r\nFORMAT=32-bit_rle_rgbe\r\n\r\n-Y 1 +X 1\r\n",
        "#?RADIANCE\n# caf\u00e9\nGAMMA=1\nEXPOSURE=0\nFORMAT=32-bit_rle_rgbe \n\n-Y  1\t+X  1\n",
        "FORMAT=32-bit_rle_rgbe\nEXPOSURE=1,0\n\n-Y 1 +X 1\n"
      })
  void headersAreReadAsOtherProgramsWriteThem(String header) {
    assertThat(read(header, 10, 13, 32, 136).rgb()).containsExactly(10, 13, 32);
  }

  @ParameterizedTest
  @CsvSource({
    "'#?RADIANCE||-Y 16384 +X 16384|', too many for",
    "'#?RADIANCE||-Y 99999999999999999999 +X 1|', a.hdr:3: a picture's sides must be from 1 to",
    "'#?RADIANCE||-Y 0 +X 1|', sides must be",
    "'#?RADIANCE||-Y 1 +Y 1|', expected the picture's size",
    "'#?RADIANCE|FORMAT=ascii||-Y 1 +X 1|', a.hdr:2: FORMAT must be",
    "'#?RADIANCE|EXPOSURE=bright||-Y 1 +X 1|', not a number",
    "'#?RADIANCE|EXPOSURE=NaN||-Y 1 +X 1|', exposure must be",
    "'#?RADIANCE|', does not end",
    "'version https://git-lfs', Git LFS",
    "'GIF89a', not a Radiance"
  })
  void aBadHeaderIsRefusedWithItsCause(String header, String cause) {
    assertRefused(cause, header.replace('|', '\n'), 9, 9, 9, 9);
  }

  @Test
  void runsThatDoNotFitAreRefused() {
    String header = HEAD + "\n-Y 1 +X 8\n";
    assertRefused("a run of 9 pixels does not fit", header, 2, 2, 0, 8, 137, 0);
    assertRefused("a run of 0 pixels does not fit", header, 2, 2, 0, 8, 0);
    assertRefused("a run of 8 pixels does not fit", header, 9, 9, 9, 9, 1, 1, 1, 8);
    assertRefused("no pixel to repeat", header, 1, 1, 1, 8);
    assertRefused("it has 9 pixels, but the header says 8", header, 2, 2, 0, 9);
  }

  @Test
  void everyTruncationIsRefused() {
    for (int length = 0; length < NEW_RUNS.length; length++) {
      assertRefused("ends too soon", HEAD + "\n-Y 1 +X 8\n", Arrays.copyOf(NEW_RUNS, length));
    }
  }

  private static void assertRefused(String cause, String header, int... data) {
    assertThatThrownBy(() -> read(header, data))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("a.hdr")
        .hasMessageContaining(cause);
  }

  private static HdrImage read(String header, int... data) {
    byte[] bytes = Arrays.copyOf(header.getBytes(ISO_8859_1), header.length() + data.length);
    for (int i = 0; i < data.length; i++) {
      bytes[header.length() + i] = (byte) data[i];
    }
    return HdrReader.read(bytes, "a.hdr");
  }

  private static float[] channel(HdrImage image, int channel) {
    float[] values = new float[image.width() * image.height()];
    for (int i = 0; i < values.length; i++) {
      values[i] = image.rgb()[3 * i + channel];
    }
    return values;
  }
}
