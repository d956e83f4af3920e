package dev.rasterizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pictures of 16 bits, which the JDK's encoders write. */
class DeepPictureTest {
  @TempDir Path folder;

  private static BufferedImage greys(int... samples) {
    BufferedImage image = new BufferedImage(samples.length, 1, BufferedImage.TYPE_USHORT_GRAY);
    image.getRaster().setPixels(0, 0, samples.length, 1, samples);
    return image;
  }

  private Path file(String name, String format, int... samples) throws IOException {
    Path file = folder.resolve(name + "." + format);
    assertThat(ImageIO.write(greys(samples), format, file.toFile())).isTrue();
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "tiff"})
  void filesThatRoundToTheSamePixelsStillDiffer(String format) throws IOException {
    Picture first = Picture.read(file("a", format, 1000, 2000));
    Picture second = Picture.read(file("b", format, 1000, 2001));

    assertThat(second.pixels()).isEqualTo(first.pixels());
    assertThat(Comparison.of(first, second).differentPixels()).isEqualTo(1);
    assertThat(Comparison.of(first, second, Tolerance.EXACT.toleranceLevels(1)).matches()).isTrue();
    assertThat(Comparison.of(first, Picture.from(greys(1000, 2000)))).hasToString("identical");
  }

  @Test
  void anEightBitLevelIs257Steps() {
    Picture plain = Picture.of(2, 1, 0xff040404, 0xff040404);

    assertThat(Comparison.of(plain, Picture.from(greys(1028, 1029))).differentPixels())
        .isEqualTo(1);
  }

  @Test
  void aDeepPictureMatchesItsOwnFileAndTheGoldenThatAnUpdateWrites() throws IOException {
    Path own = file("a", "png", 1000, 2000);
    Picture picture = Picture.read(own);
    Path written = folder.resolve("written.png");
    picture.write(written);

    assertThatCode(() -> Golden.assertMatches(picture, own)).doesNotThrowAnyException();
    assertThatCode(() -> Golden.assertMatches(picture, written)).doesNotThrowAnyException();
  }

  @Test
  void hiddenColourCountsUnlessItIsIgnored() {
    Picture black = Picture.of(1, 1, 0);
    Picture red = Picture.of(1, 1, 0x00ff0000);

    assertThat(Comparison.of(black, red).matches()).isFalse();
    assertThat(Comparison.of(black, red, Tolerance.EXACT.ignoreHiddenColor(true)).matches())
        .isTrue();
  }
}
