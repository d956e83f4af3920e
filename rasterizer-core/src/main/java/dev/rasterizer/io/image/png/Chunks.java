package dev.rasterizer.io.image.png;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/** The framing of a PNG: a signature, then chunks of length, type, data and checksum. */
final class Chunks {
  static final long SIGNATURE = 0x89504e470d0a1a0aL;

  static final int HEADER = 0x49484452; // IHDR
  static final int PALETTE = 0x504c5445; // PLTE
  static final int TRANSPARENCY = 0x74524e53; // tRNS
  static final int TEXT = 0x74455874; // tEXt
  static final int DATA = 0x49444154; // IDAT
  static final int END = 0x49454e44; // IEND

  private Chunks() {}

  /** Returns a whole chunk. */
  static byte[] frame(int type, byte[] data) {
    int length = data.length;
    ByteBuffer chunk = ByteBuffer.allocate(length + 12);
    chunk.putInt(length).putInt(type).put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), 4, length + 4);
    return chunk.putInt((int) checksum.getValue()).array();
  }

  /** Returns whether a reader that does not know this type must give up: it starts in capitals. */
  static boolean isCritical(int type) {
    return (type & 0x20000000) == 0;
  }

  /** Returns a type's four letters, with a question mark for any that a damaged file has lost. */
  static String name(int type) {
    byte[] letters = ByteBuffer.allocate(4).putInt(type).array();
    for (int i = 0; i < letters.length; i++) {
      int lower = letters[i] | 0x20;
      letters[i] = lower >= 'a' && lower <= 'z' ? letters[i] : (byte) '?';
    }
    return new String(letters, StandardCharsets.US_ASCII);
  }
}
