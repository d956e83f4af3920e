package dev.rasterizer.io.model.collada;

import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.xml.XmlReader;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Lists of indices, kept end to end because a file may have a {@code <p>} for every polygon. */
final class ColladaIndices {
  private static final int QUOTED_LENGTH = 40;

  private final IntArrayList values = new IntArrayList();
  private final IntArrayList ends = new IntArrayList();
  private final IntArrayList holes = new IntArrayList();

  /** Appends one list; a hole belongs to the last list that was not one. */
  void append(String text, boolean hole, XmlReader xml) {
    for (int at = 0; at < text.length(); ) {
      at = isSeparator(text.charAt(at)) ? at + 1 : appendNumber(text, at, xml);
    }
    if (hole) {
      holes.add(ends.size());
    }
    ends.add(values.size());
  }

  int size() {
    return values.size();
  }

  int get(int at) {
    return values.getInt(at);
  }

  int lists() {
    return ends.size();
  }

  int holes() {
    return holes.size();
  }

  int start(int list) {
    return list == 0 ? 0 : ends.getInt(list - 1);
  }

  int end(int list) {
    return ends.getInt(list);
  }

  boolean isHole(int list) {
    return Arrays.binarySearch(holes.elements(), 0, holes.size(), list) >= 0;
  }

  /** Returns the position after the number. Any that is negative or vast is kept as -1. */
  private int appendNumber(String text, int start, XmlReader xml) {
    char sign = text.charAt(start);
    int first = sign == '-' || sign == '+' ? start + 1 : start;
    int at = first;
    long value = 0;
    for (int digit;
        at < text.length() && (digit = text.charAt(at) - '0') >= 0 && digit <= 9;
        at++) {
      value = Math.min(10 * value + digit, 1L << 31);
    }
    if (at == first || (at < text.length() && !isSeparator(text.charAt(at)))) {
      throw xml.error("expected a whole number, but found " + quotedWord(text, start));
    }
    values.add(value > Integer.MAX_VALUE || (sign == '-' && value > 0) ? -1 : (int) value);
    return at;
  }

  static String quotedWord(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) > ' ' && end - start < QUOTED_LENGTH) {
      end++;
    }
    return Texts.quoted(text.substring(start, end));
  }

  private static boolean isSeparator(char c) {
    return c <= ' ' || c == ',';
  }
}
