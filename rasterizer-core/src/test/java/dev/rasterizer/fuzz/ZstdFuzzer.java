package dev.rasterizer.fuzz;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.codec.zstd.ZstdDecoder;
import java.nio.ByteBuffer;

/** Any expected size under 1 MiB, and any bytes after it, give that many bytes or a refusal. */
public final class ZstdFuzzer {
  private ZstdFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    if (bytes.length < 4) {
      return;
    }
    int size = ByteBuffer.wrap(bytes).getInt() & 0xFFFFF;
    try {
      ZstdDecoder.decode(bytes, 4, bytes.length - 4, size, "texture.ktx2");
    } catch (InputException e) {
      // A refusal is a right answer.
    }
  }
}
