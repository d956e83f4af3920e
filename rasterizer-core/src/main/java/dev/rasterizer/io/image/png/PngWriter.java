package dev.rasterizer.io.image.png;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.AtomicFiles;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.RowSink;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Writes PNGs on many threads. An opaque picture is stored without alpha, and a file appears whole
 * or not at all.
 */
public final class PngWriter {
  private PngWriter() {}

  /** Writes a whole rendered picture, stamped with this release's pixel revision. */
  public static void write(Image image, Path file, Workers workers) {
    write(image, file, RenderStamp.whole(image.width(), image.height()).text(), workers);
  }

  /** Writes a picture with just these Latin-1 text entries. */
  public static void write(Image image, Path file, Map<String, String> text, Workers workers) {
    AtomicFiles.write(file, out -> encode(image, out, text, workers));
  }

  /** Returns the bytes of a file that holds a picture and these text entries. */
  public static byte[] encode(Image image, Map<String, String> text, Workers workers) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      encode(image, out, text, workers);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /**
   * Writes a rendered picture, or a region of one, that is never in memory whole.
   *
   * @param opaque whether alpha may be left out
   * @param producer gives each row of the stamp's region to the sink that it is handed
   */
  public static void stream(
      Path file, RenderStamp stamp, boolean opaque, Workers workers, Consumer<RowSink> producer) {
    PngHeader header = PngHeader.eightBit(stamp.region().width(), stamp.region().height(), opaque);
    AtomicFiles.write(file, out -> PngStream.write(out, header, stamp.text(), workers, producer));
  }

  private static void encode(
      Image image, OutputStream out, Map<String, String> text, Workers workers) throws IOException {
    PngHeader header = PngHeader.eightBit(image.width(), image.height(), isOpaque(image));
    PngStream.write(out, header, text, workers, sink -> sink.accept(image.argb(), image.height()));
  }

  private static boolean isOpaque(Image image) {
    for (int y = 0; y < image.height(); y++) {
      if (commonBits(image.argb(), y * image.width(), image.width()) >>> 24 != 0xff) {
        return false;
      }
    }
    return true;
  }

  private static int commonBits(int[] pixels, int from, int count) {
    int bits = -1;
    for (int i = from; i < from + count; i++) {
      bits &= pixels[i];
    }
    return bits;
  }
}
