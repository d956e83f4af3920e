package dev.rasterizer.io.image.tiff;

import dev.rasterizer.error.InputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;

/**
 * The first image file directory of a TIFF or BigTIFF. A field is checked only when it is read, so
 * damaged metadata does no harm.
 */
final class TiffDirectory {
  private static final int BIG_TIFF = 43;
  private static final int RATIONAL = 5;
  private static final int SIGNED_RATIONAL = 10;
  private static final int FLOAT = 11;
  private static final int DOUBLE = 12;

  /** The size of a value, by its field's type; 0 for a type that is not defined. */
  private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

  private final ByteBuffer file;
  private final String where;

  /** The size of an offset and of a count of values. */
  private final int wordBytes;

  /** Where each tag's entry starts. */
  private final Map<Integer, Long> entries = new HashMap<>();

  TiffDirectory(byte[] bytes, String where) {
    boolean little = bytes.length > 0 && bytes[0] == 'I';
    this.file =
        ByteBuffer.wrap(bytes).order(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    this.where = where;
    wordBytes = unsigned(2, 2) == BIG_TIFF ? 8 : 4;
    long start = unsigned(wordBytes, wordBytes);
    int countBytes = wordBytes == 8 ? 8 : 2;
    long count = unsigned(start, countBytes);
    for (long i = 0; i < count; i++) {
      long entry = start + countBytes + i * (4 + 2L * wordBytes);
      entries.putIfAbsent((int) unsigned(entry, 2), entry);
    }
  }

  String where() {
    return where;
  }

  ByteOrder order() {
    return file.order();
  }

  int fileBytes() {
    return file.limit();
  }

  boolean has(TiffTag tag) {
    return count(tag) > 0;
  }

  /** Returns the number of a field's values, which is 0 if it is absent. */
  long count(TiffTag tag) {
    Long entry = entries.get(tag.number);
    return entry == null ? 0 : unsigned(entry + 4, wordBytes);
  }

  /** Returns a field's first value. One too large for an {@code int} becomes the largest. */
  int integer(TiffTag tag) {
    return (int) Math.min(Integer.MAX_VALUE, value(tag, 0));
  }

  int integerOr(TiffTag tag, int otherwise) {
    return has(tag) ? integer(tag) : otherwise;
  }

  /** Returns one of a field's whole numbers, which is never negative. */
  long value(TiffTag tag, long index) {
    return unsigned(place(tag, index), valueBytes(tag));
  }

  /** Returns a field's fractions, or {@code otherwise} if it has fewer than that has. */
  float[] fractionsOr(TiffTag tag, float[] otherwise) {
    if (count(tag) < otherwise.length) {
      return otherwise;
    }
    float[] values = new float[otherwise.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = fraction(tag, i);
    }
    return values;
  }

  /** Returns a field of bytes. */
  ByteBuffer bytes(TiffTag tag) {
    if (!has(tag)) {
      return ByteBuffer.allocate(0);
    }
    int length = (int) Math.min(Integer.MAX_VALUE, count(tag));
    return file.slice(checked(place(tag, 0), length), length);
  }

  /** Returns a stretch of the file, which stops at the file's end. */
  ByteBuffer slice(long offset, long length) {
    if (offset >= file.limit()) {
      throw truncated();
    }
    return file.slice((int) offset, (int) Math.min(length, file.limit() - offset));
  }

  InputException damaged(String fault) {
    return new InputException(where, "the TIFF is damaged: " + fault);
  }

  InputException unsupported(String feature) {
    return new InputException(
        where,
        "a TIFF with " + feature + " is not supported; save it as RGB with LZW, or as a PNG",
        new UnsupportedOperationException(feature));
  }

  InputException endsEarly() {
    return new InputException(where, "the TIFF is truncated or damaged: its pixels end too soon");
  }

  private InputException truncated() {
    return new InputException(where, "the TIFF is truncated");
  }

  private float fraction(TiffTag tag, int index) {
    long at = place(tag, index);
    return switch (type(tag)) {
      case RATIONAL, SIGNED_RATIONAL -> {
        long divisor = unsigned(at + 4, 4);
        yield divisor == 0 ? 0 : (float) ((double) unsigned(at, 4) / (double) divisor);
      }
      case FLOAT -> file.getFloat(checked(at, 4));
      case DOUBLE -> (float) file.getDouble(checked(at, 8));
      default -> (float) value(tag, index);
    };
  }

  private long place(TiffTag tag, long index) {
    long count = count(tag);
    if (index >= count) {
      throw damaged("its " + tag.title + " field is " + (count == 0 ? "missing" : "too short"));
    }
    int size = valueBytes(tag);
    long inline = entry(tag) + 4 + wordBytes;
    long start = count <= wordBytes / size ? inline : unsigned(inline, wordBytes);
    return checked(start, 0) + index * size;
  }

  private int valueBytes(TiffTag tag) {
    int type = type(tag);
    if (type >= TYPE_BYTES.length || TYPE_BYTES[type] == 0) {
      throw damaged("its " + tag.title + " field has the unknown type " + type);
    }
    return TYPE_BYTES[type];
  }

  private int type(TiffTag tag) {
    return (int) unsigned(entry(tag) + 2, 2);
  }

  private long entry(TiffTag tag) {
    return entries.getOrDefault(tag.number, 0L);
  }

  private long unsigned(long offset, int size) {
    int at = checked(offset, size);
    return switch (size) {
      case 1 -> file.get(at) & 0xff;
      case 2 -> file.getShort(at) & 0xffff;
      case 4 -> file.getInt(at) & 0xffffffffL;
      default -> file.getLong(at) < 0 ? Long.MAX_VALUE : file.getLong(at);
    };
  }

  private int checked(long offset, int size) {
    if (offset > file.limit() - size) {
      throw truncated();
    }
    return (int) offset;
  }
}
