package dev.rasterizer.tool.data;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Texts;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a .npy file says of its array, in a Python dictionary after the magic string.
 *
 * @param dataStart where in the file the values begin
 */
record NpyHeader(
    NpyType type, ByteOrder order, boolean fortranOrder, List<Integer> shape, int dataStart) {
  private static final String MAGIC = "\u0093NUMPY";

  /** NumPy 2's own limit. */
  private static final int MOST_AXES = 64;

  static NpyHeader parse(byte[] bytes, String where) {
    checkMagic(bytes, where);
    int version = bytes.length > 6 ? bytes[6] & 0xff : 1;
    if (version < 1 || version > 3) {
      throw new InputException(where, "this is version " + version + " of .npy; 1 to 3 are read");
    }
    int start = version == 1 ? 10 : 12;
    if (bytes.length >= start) {
      ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
      long length = version == 1 ? file.getChar(8) : Integer.toUnsignedLong(file.getInt(8));
      if (length <= bytes.length - start) {
        return new DictionaryParser(bytes, start, start + (int) length, where).header();
      }
    }
    throw new InputException(where, "the file ends within its .npy header");
  }

  private static void checkMagic(byte[] bytes, String where) {
    String start = new String(bytes, 0, Math.min(bytes.length, 32), StandardCharsets.ISO_8859_1);
    if (start.startsWith(MAGIC)) {
      return;
    }
    String reason = "this is not a NumPy .npy file";
    if (start.isEmpty()) {
      reason = "the file is empty";
    } else if (start.startsWith("version https://git-lfs")) {
      reason = "this is a Git LFS pointer, not the array itself; run `git lfs pull`";
    } else if (start.startsWith("PK")) {
      reason = "this is a ZIP archive, as an .npz file is; unzip it and use the .npy files in it";
    }
    throw new InputException(where, reason);
  }

  /** Reads the little of Python's syntax that a header of plain numbers can hold. */
  private static final class DictionaryParser {
    private static final int LONGEST_STRING = 32;
    private static final String READ_TYPES = "floats of 16 to 64 bits, integers and bool are read";

    private final byte[] bytes;
    private final int end;
    private final String where;
    private int at;
    private @Nullable String descr;
    private @Nullable Boolean fortranOrder;
    private @Nullable List<Integer> shape;

    DictionaryParser(byte[] bytes, int start, int end, String where) {
      this.bytes = bytes;
      this.at = start;
      this.end = end;
      this.where = where;
    }

    NpyHeader header() {
      expect("{");
      boolean more = !takes("}");
      while (more) {
        entry();
        more = goesOnBefore("}");
      }
      skipSpace();
      if (at < end) {
        throw expected("the end of the header");
      }
      if (descr == null || fortranOrder == null || shape == null) {
        throw new InputException(where, "the .npy header needs descr, fortran_order and shape");
      }
      boolean marked = !descr.isEmpty() && "<>|=".indexOf(descr.charAt(0)) >= 0;
      NpyType type = NpyType.withCode(descr.substring(marked ? 1 : 0));
      if (type == null) {
        throw new InputException(where, "the dtype is " + Texts.quoted(descr) + "; " + READ_TYPES);
      }
      ByteOrder order = descr.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
      return new NpyHeader(type, order, fortranOrder, shape, end);
    }

    private void entry() {
      String key = string();
      expect(":");
      switch (key) {
        case "descr" -> descr = descr();
        case "fortran_order" -> fortranOrder = bool();
        case "shape" -> shape = tuple();
        default ->
            throw new InputException(
                where, "the .npy header has the unknown key " + Texts.quoted(key));
      }
    }

    private String descr() {
      if (takes("[") || takes("(")) {
        throw new InputException(where, "the dtype is a structured one; " + READ_TYPES);
      }
      return string();
    }

    private boolean bool() {
      if (takes("True")) {
        return true;
      }
      if (takes("False")) {
        return false;
      }
      throw expected("True or False");
    }

    private List<Integer> tuple() {
      expect("(");
      List<Integer> lengths = new ArrayList<>();
      boolean more = !takes(")");
      while (more) {
        if (lengths.size() == MOST_AXES) {
          throw new InputException(where, "the shape has more than " + MOST_AXES + " axes");
        }
        lengths.add(length());
        more = goesOnBefore(")");
      }
      return List.copyOf(lengths);
    }

    private int length() {
      skipSpace();
      int start = at;
      long length = 0;
      while (at < end && bytes[at] >= '0' && bytes[at] <= '9' && length <= Integer.MAX_VALUE) {
        length = 10 * length + (bytes[at++] - '0');
      }
      if (at == start || length > Integer.MAX_VALUE) {
        at = start;
        throw expected("a length from 0 to " + Integer.MAX_VALUE);
      }
      takes("L"); // Python 2 marked its long integers.
      return (int) length;
    }

    private String string() {
      if (!takes("'") && !takes("\"")) {
        throw expected("a string");
      }
      int start = at;
      for (; at < end && at - start <= LONGEST_STRING; at++) {
        if (bytes[at] == bytes[start - 1]) {
          return new String(bytes, start, at++ - start, StandardCharsets.ISO_8859_1);
        }
      }
      throw expected("the end of a string");
    }

    /** Reads what follows an element, and returns whether another comes before the bracket. */
    private boolean goesOnBefore(String bracket) {
      if (takes(",")) {
        return !takes(bracket);
      }
      expect(bracket);
      return false;
    }

    private void expect(String token) {
      if (!takes(token)) {
        throw expected('"' + token + '"');
      }
    }

    private boolean takes(String token) {
      skipSpace();
      for (int i = 0; i < token.length(); i++) {
        if (i >= end - at || bytes[at + i] != token.charAt(i)) {
          return false;
        }
      }
      at += token.length();
      return true;
    }

    private void skipSpace() {
      while (at < end && " \t\r\n".indexOf(bytes[at]) >= 0) {
        at++;
      }
    }

    private InputException expected(String what) {
      return new InputException(
          where, "the .npy header is damaged at byte " + at + ": expected " + what);
    }
  }
}
