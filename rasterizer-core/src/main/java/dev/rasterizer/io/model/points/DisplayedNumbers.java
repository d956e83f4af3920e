package dev.rasterizer.io.model.points;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as a spreadsheet shows and saves them: 1,234.5, 1.234,5, 1'234.5, −2.5 and (2.5). */
final class DisplayedNumbers {
  /** No such number is longer. */
  static final int MOST_BYTES = 48;

  private static final Pattern FORM =
      Pattern.compile(
          "(?<sign>[-+\u2212(]?)"
              + "(?<whole>\\d+|\\d{1,3}(?<group>[.,'\u2019\u00a0\u202f ])\\d{3}(\\k<group>\\d{3})*)"
              + "((?<mark>[.,])(?<fraction>\\d+))?(?<exponent>[eE][-+\u2212]?\\d{1,3})?\\)?");

  /** A value, and the decimal mark that it shows or implies, or 0. */
  record Reading(double value, int mark) {
    static final Reading NONE = new Reading(Double.NaN, 0);
  }

  private DisplayedNumbers() {}

  static Reading read(String cell) {
    Matcher form = FORM.matcher(cell.replace("\"", ""));
    if (!form.matches()) {
      return Reading.NONE;
    }
    String sign = form.group("sign");
    String group = part(form, "group");
    String mark = part(form, "mark");
    // A whole number in brackets is as likely to be a label.
    if (mark.isEmpty() ? sign.equals("(") : mark.equals(group)) {
      return Reading.NONE;
    }
    String digits = form.group("whole").replaceAll("\\D", "") + "." + part(form, "fraction");
    double size = Double.parseDouble(digits + part(form, "exponent").replace('\u2212', '-'));
    int implied = group.equals(",") ? '.' : group.equals(".") ? ',' : 0;
    return new Reading(
        sign.isEmpty() || sign.equals("+") ? size : -size,
        mark.isEmpty() ? implied : mark.charAt(0));
  }

  private static String part(Matcher form, String name) {
    String part = form.group(name);
    return part == null ? "" : part;
  }
}
