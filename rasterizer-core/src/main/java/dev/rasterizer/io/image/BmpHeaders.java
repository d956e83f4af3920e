package dev.rasterizer.io.image;

import dev.rasterizer.error.InputException;
import dev.rasterizer.model.image.DeclaredSize;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Checks a BMP's header, and rewrites the valid forms that TwelveMonkeys would misread. */
final class BmpHeaders {
  private static final int PIXEL_OFFSET_AT = 10;
  private static final int INFO_AT = 14;
  private static final int WIDTH_AT = 18;
  private static final int HEIGHT_AT = 22;
  private static final int DEPTH_AT = 28;
  private static final int COMPRESSION_AT = 30;
  private static final int MASKS_AT = 54;

  private static final int V1_INFO_BYTES = 40;
  private static final int V2_INFO_BYTES = 52;
  private static final int V3_INFO_BYTES = 56;
  private static final int V4_INFO_BYTES = 108;

  private static final int PLAIN = 0;
  private static final int RUNS_OF_8 = 1;
  private static final int RUNS_OF_4 = 2;
  private static final int HOLDS_JPEG = 4;
  private static final int HOLDS_PNG = 5;

  private BmpHeaders() {}

  /** Refuses a file that wraps another format, or is too short for the size that it claims. */
  static void check(byte[] bytes, String where, int maxSide) {
    ByteBuffer file = littleEndian(bytes);
    if (bytes.length < COMPRESSION_AT + 4 || file.getInt(INFO_AT) < V1_INFO_BYTES) {
      return;
    }
    int compression = file.getInt(COMPRESSION_AT);
    if (compression == HOLDS_JPEG || compression == HOLDS_PNG) {
      throw new InputException(where, "a BMP that wraps a JPEG or PNG is not supported");
    }
    if (compression != RUNS_OF_8 && compression != RUNS_OF_4) {
      DeclaredSize size =
          new DeclaredSize(file.getInt(WIDTH_AT), Math.abs(file.getInt(HEIGHT_AT)), where);
      size.checkSides(maxSide);
      long bits = (long) size.width() * size.height() * file.getChar(DEPTH_AT);
      size.checkFileHolds(bits / 8, bytes.length);
    }
  }

  /** Returns a file with the same pixels, whose colour masks the reader will take rightly. */
  static byte[] mended(byte[] bytes) {
    int infoBytes = bytes.length < INFO_AT + 4 ? 0 : littleEndian(bytes).getInt(INFO_AT);
    boolean old = infoBytes == V2_INFO_BYTES || infoBytes == V3_INFO_BYTES;
    if ((!old && infoBytes < V4_INFO_BYTES) || infoBytes > bytes.length - INFO_AT) {
      return bytes;
    }
    byte[] mended = old ? withV4Header(bytes, infoBytes) : bytes.clone();
    fillMasks(littleEndian(mended));
    return mended;
  }

  /**
   * Photoshop and GIMP write an alpha mask in a version 3 header, but the reader heeds it only from
   * version 4, which adds nothing but fields that may be zero.
   */
  private static byte[] withV4Header(byte[] bytes, int infoBytes) {
    int end = INFO_AT + infoBytes;
    int added = V4_INFO_BYTES - infoBytes;
    byte[] longer = new byte[bytes.length + added];
    littleEndian(longer)
        .put(0, bytes, 0, end)
        .put(end + added, bytes, end, bytes.length - end)
        .putInt(PIXEL_OFFSET_AT, littleEndian(bytes).getInt(PIXEL_OFFSET_AT) + added)
        .putInt(INFO_AT, V4_INFO_BYTES);
    return longer;
  }

  /** Plain pixels have fixed masks, so writers may leave the header's at zero. */
  private static void fillMasks(ByteBuffer file) {
    int depth = file.getChar(DEPTH_AT);
    if (file.getInt(COMPRESSION_AT) == PLAIN && (depth == 16 || depth == 32)) {
      int bits = depth == 16 ? 5 : 8;
      int blue = (1 << bits) - 1;
      file.position(MASKS_AT).putInt(blue << (2 * bits)).putInt(blue << bits).putInt(blue);
    }
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
