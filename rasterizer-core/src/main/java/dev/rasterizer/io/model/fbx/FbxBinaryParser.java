package dev.rasterizer.io.model.fbx;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Texts;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Splits a binary file into records. Each starts with its end offset, the count and size of its
 * values, and its name; from version 7.5 the three numbers take 64 bits.
 */
final class FbxBinaryParser {
  private static final String MAGIC = "Kaydara FBX Binary";
  private static final int TERMINATOR_AT = 20;
  private static final int BYTE_ORDER_AT = 22;
  private static final int HEADER_BYTES = 27;

  private final FbxInput input;
  private final ByteBuffer data;
  private final Map<String, String> names = new HashMap<>();
  private boolean wide;
  private int at;

  private FbxBinaryParser(FbxInput input) {
    this.input = input;
    this.data = ByteBuffer.wrap(input.bytes);
  }

  static boolean recognises(byte[] bytes) {
    return bytes.length >= MAGIC.length() && Texts.decode(bytes, 0, MAGIC.length()).equals(MAGIC);
  }

  static FbxRecord parse(FbxInput input) {
    return new FbxBinaryParser(input).root();
  }

  private FbxRecord root() {
    int end = data.limit();
    take(HEADER_BYTES, end);
    if (data.get(TERMINATOR_AT) == ' ') {
      throw input.error(
          "it is damaged: its zero bytes have become spaces, as when a binary file is saved from a"
              + " text editor; get the original again");
    }
    data.order(data.get(BYTE_ORDER_AT) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    long version = Integer.toUnsignedLong(data.getInt(BYTE_ORDER_AT + 1));
    input.checkVersion(version);
    wide = version >= 7500;
    return new FbxRecord("", List.of(), records(end, 0), 0);
  }

  /** Reads records up to an offset, or to the record of zeros that closes a list. */
  private List<FbxRecord> records(int limit, int depth) {
    if (depth > Limits.NESTING) {
      throw input.error(at, "records are nested deeper than the limit of " + Limits.NESTING);
    }
    List<FbxRecord> records = new ArrayList<>();
    while (at < limit) {
      int start = at;
      long end = size(limit);
      if (end == 0) {
        break;
      }
      if (end <= at || end > limit) {
        throw overrun(start, end > data.limit());
      }
      FbxRecord record = record(start, (int) end, depth);
      if (record.exists()) {
        records.add(record);
      }
      at = (int) end;
    }
    return List.copyOf(records);
  }

  private FbxRecord record(int start, int end, int depth) {
    long count = size(end);
    long valueBytes = size(end);
    int nameBytes = data.get(take(1, end)) & 0xff;
    int nameAt = take(nameBytes, end);
    String name = names.computeIfAbsent(Texts.decode(input.bytes, nameAt, at), same -> same);
    if (FbxRecord.isUnused(name)) {
      return FbxRecord.NONE;
    }
    if (valueBytes < 0 || valueBytes > end - at || count < 0 || count > valueBytes) {
      throw input.error(start, Texts.quoted(name) + " claims more values than it has room for");
    }
    int valuesEnd = at + (int) valueBytes;
    List<Object> values = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      values.add(value(valuesEnd));
    }
    at = valuesEnd;
    return new FbxRecord(name, List.copyOf(values), records(end, depth + 1), start);
  }

  private Object value(int end) {
    char type = (char) (data.get(take(1, end)) & 0xff);
    return switch (type) {
      case 'B', 'C', 'Z' -> Long.valueOf(data.get(take(1, end)));
      case 'Y' -> Long.valueOf(data.getShort(take(2, end)));
      case 'I' -> Long.valueOf(data.getInt(take(4, end)));
      case 'L' -> Long.valueOf(data.getLong(take(8, end)));
      case 'F' -> Double.valueOf(data.getFloat(take(4, end)));
      case 'D' -> Double.valueOf(data.getDouble(take(8, end)));
      case 'S', 'R' -> bytes(end);
      case 'b', 'c', 'i', 'l', 'f', 'd' -> array(type, end);
      default ->
          throw input.error(
              at - 1, "a value has the unknown type " + Texts.quoted(String.valueOf(type)));
    };
  }

  private FbxArray array(char type, int end) {
    long count = unsigned(end);
    long encoding = unsigned(end);
    if (encoding > 1) {
      throw input.error(at - 4, "an array has the unknown encoding " + encoding);
    }
    return new FbxBinaryArray(type, count, encoding == 1, bytes(end), data.order());
  }

  private FbxBytes bytes(int end) {
    int from = take(unsigned(end), end);
    return new FbxBytes(input, from, at);
  }

  private long size(int end) {
    return wide ? data.getLong(take(8, end)) : unsigned(end);
  }

  private long unsigned(int end) {
    return Integer.toUnsignedLong(data.getInt(take(4, end)));
  }

  /** Steps over some bytes, and returns where they start. */
  private int take(long count, int end) {
    if (count > end - at) {
      throw overrun(at, end == data.limit());
    }
    int start = at;
    at += (int) count;
    return start;
  }

  private InputException overrun(int offset, boolean ofFile) {
    return input.error(
        offset,
        ofFile
            ? "a record runs past the end of the file, which is cut short or damaged"
            : "the size of a record does not fit its place, so the file is damaged");
  }
}
