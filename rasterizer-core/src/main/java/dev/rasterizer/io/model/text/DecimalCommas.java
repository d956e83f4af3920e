package dev.rasterizer.io.model.text;

import org.jspecify.annotations.Nullable;

/**
 * Decides whether a comma between two digits is a decimal one, as programs write in many languages.
 * One that could also set off thousands, as in 1,250, is so only if the text has one that could
 * not.
 */
final class DecimalCommas {
  private static final int GROUP = 3;

  private final byte[] text;
  private @Nullable Boolean hasPlainOne;

  DecimalCommas(byte[] text) {
    this.text = text;
  }

  /** Returns whether the comma at a position is a decimal one. */
  boolean isDecimal(int comma) {
    if (!isOnlyMark(comma)) {
      return false;
    }
    if (!maySetOffThousands(comma)) {
      return true;
    }
    if (hasPlainOne == null) {
      hasPlainOne = findPlainOne();
    }
    return hasPlainOne;
  }

  private boolean findPlainOne() {
    boolean comment = false;
    for (int at = 0; at < text.length; at++) {
      comment = text[at] == '#' || (comment && text[at] != '\n' && text[at] != '\r');
      if (text[at] == ',' && !comment && isOnlyMark(at) && !maySetOffThousands(at)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the comma has digits on both sides, and they make up a word or a mantissa. */
  private boolean isOnlyMark(int comma) {
    int before = digits(comma, -1);
    int after = digits(comma, 1);
    int first = byteAt(comma - before - 1);
    int last = byteAt(comma + after + 1);
    return before > 0
        && after > 0
        && (first <= ' ' || first == '-' || first == '+')
        && (last <= ' ' || last == '#' || (last | 0x20) == 'e');
  }

  private boolean maySetOffThousands(int comma) {
    int before = digits(comma, -1);
    return digits(comma, 1) == GROUP
        && before <= GROUP
        && text[comma - before] != '0'
        && (byteAt(comma + GROUP + 1) | 0x20) != 'e';
  }

  private int digits(int comma, int step) {
    int count = 0;
    for (int at = comma + step; byteAt(at) >= '0' && byteAt(at) <= '9'; at += step) {
      count++;
    }
    return count;
  }

  private int byteAt(int at) {
    return at >= 0 && at < text.length ? text[at] & 0xff : '\n';
  }
}
