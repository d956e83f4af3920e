package dev.rasterizer.io.image.png;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.image.BufferedImages;
import dev.rasterizer.model.image.DeepPixels;
import dev.rasterizer.model.image.Image;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PngReaderTest {
  private static final Path SUITE = Path.of("../../shared/data/pngsuite");
  private static final Image NOISE = new Image(8, 8, new Random(1).ints(64).toArray());

  @Test
  void pngSuiteDecodesToItsExpectedPixelsWholeAndRowByRow() throws IOException {
    assumeTrue(Files.isDirectory(SUITE));
    List<Path> files;
    try (Stream<Path> listing = Files.list(SUITE.resolve("png"))) {
      files = listing.toList();
    }
    assertThat(files).hasSizeGreaterThan(150);
    for (Path file : files) {
      try (PngReader reader = PngReader.open(file)) {
        int[] expected = expectedPixels(file, reader.bitDepth());
        int[] rows = new int[expected.length];
        for (int y = 0; y < reader.height(); y++) {
          reader.readRow(rows, y * reader.width());
        }
        assertThat(rows).as("%s", file).isEqualTo(expected);
        assertThat(PngReader.decode(Files.readAllBytes(file), "f").argb()).isEqualTo(expected);
      }
    }
  }

  @Test
  void pngSuitesSixteenBitSamplesAreThoseOfImageIo() throws IOException {
    assumeTrue(Files.isDirectory(SUITE));
    int deepFiles = 0;
    try (DirectoryStream<Path> files = Files.newDirectoryStream(SUITE.resolve("png"), "*16.png")) {
      for (Path file : files) {
        Image ours = PngReader.decodeInFull(Files.readAllBytes(file), "f");
        Image theirs = BufferedImages.storedSamples(ImageIO.read(file.toFile()));
        assertThat(samplesOf(ours)).as("%s", file).isEqualTo(samplesOf(theirs));
        deepFiles += ours.isDeep() ? 1 : 0;
      }
    }
    assertThat(deepFiles).isGreaterThan(25);
  }

  private static double[] samplesOf(Image image) {
    DeepPixels pixels = image.deepPixels();
    double[] samples = new double[4 * image.argb().length];
    Arrays.setAll(samples, i -> pixels.sample(i / 4, i % 4));
    return samples;
  }

  @Test
  void paethAgreesWithItsDefinition() {
    for (int i = 0; i < 1 << 24; i += 7) {
      int a = i >> 16;
      int b = (i >> 8) & 0xff;
      int c = i & 0xff;
      int pa = Math.abs(a + b - c - a);
      int pb = Math.abs(a + b - c - b);
      int pc = Math.abs(a + b - c - c);
      int expected = pa <= pb && pa <= pc ? a : pb <= pc ? b : c;
      if (RowFilters.paeth(a, b, c) != expected) {
        throw new AssertionError("wrong neighbour of " + a + ", " + b + " and " + c);
      }
    }
  }

  @Test
  void everyTruncationAndEveryChangedByteIsRefused() {
    byte[] file = PngWriter.encode(NOISE, Map.of(), Workers.SERIAL);
    for (int at = 0; at < file.length; at++) {
      byte[] changed = file.clone();
      changed[at] ^= 0x10;
      for (byte[] bad : List.of(Arrays.copyOf(file, at), changed)) {
        assertThatThrownBy(() -> PngReader.decode(bad, "bad.png"))
            .isInstanceOf(InputException.class)
            .hasMessageStartingWith("bad.png: ");
      }
    }
  }

  @Test
  void aSizeThatTheFileCannotHoldIsRefusedOnOpening() {
    assertThatThrownBy(() -> PngReader.open(claiming(16_000, 16_000), "f"))
        .hasMessageContaining("16000x16000 cannot fit in");
    assertThatThrownBy(() -> PngReader.open(claiming(-1, 1), "f"))
        .hasMessageContaining("4294967295x1 is over the limit");
    assertThatThrownBy(() -> PngReader.open(claiming(0, 1), "f"))
        .hasMessageContaining("has no pixels");
  }

  @Test
  void aSlightlyLyingSizeIsFoundWhenTheRowsRunOut() {
    assertThatThrownBy(() -> PngReader.decode(claiming(8, 9), "f"))
        .hasMessageContaining("before the last row");
  }

  private static byte[] claiming(int width, int height) {
    byte[] file = PngWriter.encode(NOISE, Map.of(), Workers.SERIAL);
    byte[] header = Chunks.frame(Chunks.HEADER, PngHeader.eightBit(width, height, false).toBytes());
    System.arraycopy(header, 0, file, 8, header.length);
    return file;
  }

  /** The suite lists red, green, blue and alpha, in 16 bits for a 16-bit file. */
  private static int[] expectedPixels(Path file, int bitDepth) throws IOException {
    String name = file.getFileName().toString().replace(".png", ".json");
    int[] samples =
        Pattern.compile("\\d+")
            .matcher(Files.readString(SUITE.resolve("json").resolve(name)))
            .results()
            .mapToInt(number -> Integer.parseInt(number.group()))
            .map(sample -> bitDepth == 16 ? (int) Math.round(sample * 255 / 65535.0) : sample)
            .toArray();
    int[] argb = new int[samples.length / 4];
    for (int i = 0; i < samples.length; i += 4) {
      argb[i / 4] =
          (samples[i + 3] << 24) | (samples[i] << 16) | (samples[i + 1] << 8) | samples[i + 2];
    }
    return argb;
  }
}
