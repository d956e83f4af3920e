package dev.rasterizer.fuzz;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.image.png.PngReader;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.io.image.png.RenderStamp;
import dev.rasterizer.model.image.Image;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.CRC32;

/** Any bytes are either refused, or give a picture that survives being written and read again. */
public final class PngFuzzer {
  private PngFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    Image image;
    try (PngReader reader = PngReader.open(withChecksums(data), "fuzz.png")) {
      RenderStamp.of(reader);
      image = reader.readImage();
    } catch (InputException refused) {
      return;
    }
    byte[] written = PngWriter.encode(image, Map.of(), Workers.SERIAL);
    if (!Arrays.equals(PngReader.decode(written, "written.png").argb(), image.argb())) {
      throw new AssertionError("the picture changed on being written");
    }
  }

  /** Without this, nearly every mutation would stop at a checksum. */
  private static byte[] withChecksums(byte[] data) {
    ByteBuffer file = ByteBuffer.wrap(data.clone());
    for (int at = 8; at + 12 <= data.length; ) {
      int length = file.getInt(at);
      if (length < 0 || length > data.length - at - 12) {
        break;
      }
      CRC32 checksum = new CRC32();
      checksum.update(data, at + 4, length + 4);
      file.putInt(at + 8 + length, (int) checksum.getValue());
      at += length + 12;
    }
    return file.array();
  }
}
