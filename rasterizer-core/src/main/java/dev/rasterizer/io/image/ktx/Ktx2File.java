package dev.rasterizer.io.image.ktx;

import dev.rasterizer.error.InputException;
import dev.rasterizer.model.image.DeclaredSize;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** The header, and the sections that it points at: KTX 2.0, "File Structure". */
final class Ktx2File {
  private static final int VK_FORMAT = 12;
  private static final int WIDTH = 20;
  private static final int HEIGHT = 24;
  private static final int DEPTH = 28;
  private static final int LAYERS = 32;
  private static final int FACES = 36;
  private static final int LEVELS = 40;
  private static final int SUPERCOMPRESSION = 44;
  private static final int DESCRIPTOR = 48;
  private static final int KEY_VALUES = 56;
  private static final int GLOBAL_DATA = 64;
  private static final int LEVEL_0 = 80;
  private static final int HEADER_BYTES = LEVEL_0 + 24;

  /** Places in the data format descriptor. */
  private static final int COLOR_MODEL = 12;

  private static final int FIRST_SAMPLE = 28;
  private static final int SAMPLE_BYTES = 16;

  private static final String SWIZZLE_KEY = "KTXswizzle\0";

  private final ByteBuffer bytes;
  private final String where;

  Ktx2File(byte[] file, String where) {
    this.bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    this.where = where;
    if (file.length < HEADER_BYTES) {
      throw damaged("it ends within its header");
    }
    if (count(LEVELS) > 32 || (count(FACES) != 1 && count(FACES) != 6)) {
      throw damaged("it declares " + count(LEVELS) + " levels and " + count(FACES) + " faces");
    }
    if (count(LAYERS) > Integer.MAX_VALUE / count(FACES) / count(DEPTH)) {
      throw damaged("it declares " + count(LAYERS) + " layers and a depth of " + count(DEPTH));
    }
  }

  String where() {
    return where;
  }

  int length() {
    return bytes.limit();
  }

  int vkFormat() {
    return bytes.getInt(VK_FORMAT);
  }

  int supercompression() {
    return bytes.getInt(SUPERCOMPRESSION);
  }

  DeclaredSize size() {
    return new DeclaredSize(bytes.getInt(WIDTH), (int) count(HEIGHT), where);
  }

  long imagesInLevel(int level) {
    return count(LAYERS) * count(FACES) * Math.max(1, count(DEPTH) >> level);
  }

  long allImages() {
    long images = 0;
    for (int level = 0; level < count(LEVELS); level++) {
      images += imagesInLevel(level);
    }
    return images;
  }

  /** Returns level 0 as it is stored. */
  ByteBuffer level() {
    return section(bytes.getLong(LEVEL_0), bytes.getLong(LEVEL_0 + 8), "level 0");
  }

  ByteBuffer globalData() {
    return section(bytes.getLong(GLOBAL_DATA), bytes.getLong(GLOBAL_DATA + 8), "global data");
  }

  int colorModel() {
    return descriptor().get(COLOR_MODEL) & 0xFF;
  }

  int samples() {
    ByteBuffer descriptor = descriptor();
    int end = Math.min(descriptor.limit(), 4 + descriptor.getChar(10));
    return (end - FIRST_SAMPLE) / SAMPLE_BYTES;
  }

  /** Returns the number of the channel that a sample holds. Sample 0 is always there. */
  int channel(int sample) {
    return descriptor().get(FIRST_SAMPLE + SAMPLE_BYTES * sample + 3) & 15;
  }

  /** Returns where red, green, blue and alpha are each taken from: one of {@code rgba01}. */
  String swizzle() {
    ByteBuffer entries = section(number(KEY_VALUES), number(KEY_VALUES + 4), "key/value data");
    for (long at = 0; at + 4 + SWIZZLE_KEY.length() + 4 <= entries.limit(); ) {
      ByteBuffer start = entries.slice((int) at + 4, SWIZZLE_KEY.length() + 4);
      String entry = StandardCharsets.ISO_8859_1.decode(start).toString();
      if (entry.startsWith(SWIZZLE_KEY)) {
        String swizzle = entry.substring(SWIZZLE_KEY.length());
        if (!swizzle.matches("[rgba01]{4}")) {
          throw damaged("its KTXswizzle is not four of r, g, b, a, 0 and 1");
        }
        return swizzle;
      }
      at += 4 + ((Integer.toUnsignedLong(entries.getInt((int) at)) + 3) & ~3);
    }
    return "rgba";
  }

  InputException damaged(String reason) {
    return new InputException(where, "the KTX2 texture is truncated or damaged: " + reason);
  }

  private ByteBuffer descriptor() {
    ByteBuffer descriptor =
        section(number(DESCRIPTOR), number(DESCRIPTOR + 4), "format descriptor");
    if (descriptor.limit() < FIRST_SAMPLE + SAMPLE_BYTES) {
      throw damaged("its format descriptor is too short");
    }
    return descriptor;
  }

  private ByteBuffer section(long start, long length, String name) {
    if (start < 0 || length < 0 || length > bytes.limit() - start) {
      throw damaged("its " + name + " lies past the end of the file");
    }
    return bytes.slice((int) start, (int) length).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** A count of 0 means that the texture lacks that dimension, which is as good as 1. */
  private long count(int field) {
    return Math.max(1, number(field));
  }

  private long number(int field) {
    return Integer.toUnsignedLong(bytes.getInt(field));
  }
}
