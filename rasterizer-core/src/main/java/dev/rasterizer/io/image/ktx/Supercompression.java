package dev.rasterizer.io.image.ktx;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.codec.zstd.ZstdDecoder;
import dev.rasterizer.io.file.Expansion;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Undoes the general-purpose compression of a level: KTX 2.0, "supercompressionScheme". */
final class Supercompression {
  static final int BASIS_LZ = 1;
  private static final int NONE = 0;
  private static final int ZSTANDARD = 2;
  private static final int ZLIB = 3;
  private static final long GREATEST_DEFLATE_RATIO = 1032;

  private Supercompression() {}

  /** Returns level 0, which starts with the first image's {@code imageBytes}. */
  static ByteBuffer expand(Ktx2File file, long imageBytes) {
    ByteBuffer level = file.level();
    int scheme = file.supercompression();
    if (scheme == NONE) {
      file.size().checkFileHolds(imageBytes, level.limit());
      return level;
    }
    if (scheme != ZSTANDARD && scheme != ZLIB) {
      throw new InputException(
          file.where(),
          "KTX2 supercompression scheme " + scheme + " is not supported for its format");
    }
    // Layers and faces after the first are not wanted, so only they are held to a proportion.
    long unwantedBytes = file.size().arrayLength(imageBytes) * (file.imagesInLevel(0) - 1);
    new Expansion(file.length()).charge(unwantedBytes, file.where());
    long levelBytes = imageBytes + unwantedBytes;
    return ByteBuffer.wrap(
        scheme == ZLIB
            ? inflate(level, levelBytes, file)
            : ZstdDecoder.decode(
                level.array(), level.arrayOffset(), level.limit(), levelBytes, file.where()));
  }

  private static byte[] inflate(ByteBuffer level, long levelBytes, Ktx2File file) {
    file.size().checkFileHolds(levelBytes / GREATEST_DEFLATE_RATIO, level.limit());
    byte[] expanded = Expansion.allocate(levelBytes, file.where());
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(level);
      // The second call reaches the checksum, unless there is more data than there should be.
      int length = inflater.inflate(expanded) + inflater.inflate(new byte[1]);
      if (length != expanded.length || !inflater.finished()) {
        throw file.damaged("its zlib data does not expand to " + levelBytes + " bytes");
      }
      return expanded;
    } catch (DataFormatException e) {
      throw new InputException(file.where(), "the zlib data of the KTX2 texture is damaged", e);
    } finally {
      inflater.end();
    }
  }
}
