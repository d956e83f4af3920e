package dev.rasterizer.io.image.png;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.image.PixelRevision;
import dev.rasterizer.model.image.RowSink;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PngWriterTest {
  private static final int OPAQUE = 0xff000000;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1,1", "2,3", "1,5000", "87,9", "700,400", "10922,10", "65536,9"})
  void imageIoReadsBackEveryKindOfPicture(int width, int height) throws IOException {
    Random random = new Random(width);
    IntBinaryOperator[] kinds = {
      (x, y) -> 0,
      (x, y) -> OPAQUE | 0x20242b,
      (x, y) -> random.nextInt(),
      (x, y) -> OPAQUE | (random.nextInt(3) * 0x304050),
      (x, y) -> OPAQUE | (Integer.numberOfTrailingZeros(random.nextInt()) * 0x010203),
      (x, y) -> ((x + y / 3) / 7) * 0x01030507,
      PngWriterTest::litFloor
    };
    for (IntBinaryOperator kind : kinds) {
      Image image = paint(width, height, kind);
      byte[] file = PngWriter.encode(image, Map.of(), Workers.of(2));
      BufferedImage read = ImageIO.read(new ByteArrayInputStream(file));
      assertThat(Arrays.mismatch(read.getRGB(0, 0, width, height, null, 0, width), image.argb()))
          .isEqualTo(-1);
      assertThat(inflateWithChecksum(file))
          .isEqualTo(height * (1 + (long) width * read.getRaster().getNumBands()));
    }
  }

  @Test
  void alphaIsStoredOnlyWhenSomePixelNeedsIt() {
    Image image = paint(9, 9, PngWriterTest::litFloor);
    assertThat(PngWriter.encode(image, Map.of(), Workers.SERIAL)[25]).isEqualTo((byte) 2);
    image.argb()[80] &= 0xfeffffff;
    assertThat(PngWriter.encode(image, Map.of(), Workers.SERIAL)[25]).isEqualTo((byte) 6);
  }

  @Test
  void bytesDependNeitherOnThreadsNorOnHowRowsArrive() throws IOException {
    Image image = paint(1500, 900, PngWriterTest::litFloor);
    RenderStamp stamp = RenderStamp.whole(1500, 900);
    byte[] expected = PngWriter.encode(image, stamp.text(), Workers.SERIAL);
    Path file = folder.resolve("streamed.png");
    for (int[] run : new int[][] {{1, 1}, {2, 37}, {7, 899}, {7, 900}}) {
      PngWriter.stream(file, stamp, true, Workers.of(run[0]), sink -> feed(image, run[1], sink));
      assertThat(Arrays.mismatch(Files.readAllBytes(file), expected)).isEqualTo(-1);
    }
  }

  @Test
  void aSmoothPictureIsAboutAsSmallAsImageIoMakesIt() throws IOException {
    Image image = paint(960, 540, PngWriterTest::litFloor);
    BufferedImage copy = new BufferedImage(960, 540, BufferedImage.TYPE_INT_RGB);
    copy.setRGB(0, 0, 960, 540, image.argb(), 0, 960);
    ByteArrayOutputStream theirs = new ByteArrayOutputStream();
    ImageIO.write(copy, "png", theirs);
    assertThat(PngWriter.encode(image, Map.of(), Workers.SERIAL).length)
        .isLessThan(theirs.size() * 115 / 100);
  }

  @Test
  void aRenderRecordsItsRevisionAndARegionItsPlace() throws IOException {
    Image image = paint(4, 3, PngWriterTest::litFloor);
    Path file = folder.resolve("stamped.png");
    PngWriter.write(image, file, Workers.SERIAL);
    assertThat(RenderStamp.revisionOf(Files.readAllBytes(file), "f"))
        .hasValue(PixelRevision.CURRENT);
    RenderStamp stamp = RenderStamp.of(new PixelRect(10, 20, 4, 3), 100, 50);
    PngWriter.write(image, file, stamp.text(), Workers.SERIAL);
    try (PngReader reader = PngReader.open(file)) {
      assertThat(RenderStamp.of(reader)).hasValue(stamp);
    }
  }

  @Test
  void aStreamThatEndsEarlyLeavesNoFile() {
    Path file = folder.resolve("short.png");
    RenderStamp stamp = RenderStamp.whole(2, 2);
    assertThatThrownBy(
            () ->
                PngWriter.stream(
                    file, stamp, true, Workers.SERIAL, sink -> sink.accept(new int[2], 1)))
        .isInstanceOf(IllegalStateException.class);
    assertThat(folder).isEmptyDirectory();
  }

  private static int litFloor(int x, int y) {
    double light = 1 / (1 + ((x - 400.0) * (x - 400) + 3.0 * (y - 250) * (y - 250)) / 200_000);
    return OPAQUE | ((int) (230 * light) << 16) | ((int) (200 * light) << 8) | (int) (160 * light);
  }

  private static Image paint(int width, int height, IntBinaryOperator pixel) {
    int[] argb = new int[width * height];
    Arrays.setAll(argb, i -> pixel.applyAsInt(i % width, i / width));
    return new Image(width, height, argb);
  }

  private static void feed(Image image, int rowsAtOnce, RowSink sink) {
    for (int y = 0; y < image.height(); y += rowsAtOnce) {
      int rows = Math.min(rowsAtOnce, image.height() - y);
      sink.accept(
          Arrays.copyOfRange(image.argb(), y * image.width(), (y + rows) * image.width()), rows);
    }
  }

  /** Readers stop at the last row, so only this reaches the stream's end and its Adler sum. */
  private static long inflateWithChecksum(byte[] file) throws IOException {
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    ByteBuffer chunks = ByteBuffer.wrap(file);
    for (int at = 8; at < file.length; at += 12 + chunks.getInt(at)) {
      if (chunks.getInt(at + 4) == Chunks.DATA) {
        stream.write(file, at + 8, chunks.getInt(at));
      }
    }
    return new InflaterInputStream(new ByteArrayInputStream(stream.toByteArray()))
        .transferTo(OutputStream.nullOutputStream());
  }
}
