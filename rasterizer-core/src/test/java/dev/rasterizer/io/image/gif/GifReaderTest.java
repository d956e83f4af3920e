package dev.rasterizer.io.image.gif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.error.InputException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class GifReaderTest {
  private static final int RED = 0xffff0000;
  private static final int BLUE = 0xff0000ff;

  /** A palette of red and blue, with blue for the background. */
  private static final String PALETTE = "800100" + "ff0000" + "0000ff";

  private static final String SCREEN = "02000100" + PALETTE;
  private static final String FRAME = "2c" + "00000000" + "02000100" + "00";

  /** The 3-bit codes clear, 0, 1 and end. */
  private static final String PIXELS = "02" + "02440a";

  @Test
  void theFileMayEndWithItsPixels() {
    assertThat(decode(SCREEN + FRAME + PIXELS)).containsExactly(RED, BLUE);
  }

  @Test
  void strayBytesBetweenBlocksAreSkipped() {
    assertThat(decode(SCREEN + "0000" + FRAME + PIXELS + "003b")).containsExactly(RED, BLUE);
  }

  @Test
  void aScreenThatIsTooSmallGrowsToHoldTheFrame() {
    assertThat(decode("00000000" + PALETTE + FRAME + PIXELS)).containsExactly(RED, BLUE);
  }

  @Test
  void theScreenAroundAFrameIsTheBackgroundOrTransparent() {
    String screen = "03000100" + PALETTE;

    assertThat(decode(screen + FRAME + PIXELS)).containsExactly(RED, BLUE, BLUE);
    assertThat(decode(screen + "21f9040100000000" + FRAME + PIXELS))
        .containsExactly(0x00ff0000, BLUE, 0x00ff0000);
  }

  @Test
  void withNoPaletteAnIndexIsAGreyLevel() {
    assertThat(decode("02000100" + "000000" + FRAME + PIXELS))
        .containsExactly(0xff000000, 0xff010101);
  }

  @Test
  void aFaultIsNamed() {
    assertRefused(SCREEN + "3b", "ends before its first frame");
    assertRefused(SCREEN + FRAME + "0c", "have 12 bits");
    assertRefused(SCREEN + FRAME + "02" + "024401" + "00", "pixels end too soon");
    assertRefused(SCREEN + FRAME + "02" + "013c" + "00", "LZW data is damaged");
    assertRefused(SCREEN + FRAME + "02" + "0944", "truncated");
    assertRefused("803e803e" + PALETTE + FRAME + PIXELS, "16000x16000 cannot fit in");
  }

  private static void assertRefused(String hex, String message) {
    assertThatThrownBy(() -> decode(hex))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("a.gif: ", message);
  }

  private static int[] decode(String hex) {
    return GifReader.decode(HexFormat.of().parseHex("474946383961" + hex), "a.gif", 16_384).argb();
  }
}
