package dev.rasterizer.tool.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers for people, the same in every locale. */
public final class Figures {
  private Figures() {}

  /** Returns, for instance, "1 pixel" or "12,345 pixels". */
  public static String count(long count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  public static String grouped(long count) {
    StringBuilder text = new StringBuilder(Long.toString(count));
    for (int at = text.length() - 3; at > 0; at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  /** Returns a number with exactly so many decimals. */
  public static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** Returns a share to three significant digits, so that a small one does not read as 0%. */
  public static String percent(long part, long whole) {
    return BigDecimal.valueOf(100.0 * part / whole)
            .round(new MathContext(3))
            .stripTrailingZeros()
            .toPlainString()
        + "%";
  }

  /** Returns a finite number to so many digits, with an exponent if it is very large or small. */
  static String significant(double value, int digits) {
    BigDecimal number = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = number.precision() - number.scale() - 1;
    return exponent >= -5 && exponent < 15
        ? number.toPlainString()
        : number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Returns the fewest digits that tell a value from all other doubles, or all other floats. */
  static String shortest(double value, boolean asFloat) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "inf" : "-inf";
    }
    for (int digits = 1; ; digits++) {
      String text = significant(value, digits);
      if ((asFloat ? Float.parseFloat(text) : Double.parseDouble(text)) == value) {
        return text;
      }
    }
  }

  static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
