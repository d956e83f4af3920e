package dev.rasterizer.io.model.threemf;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.xml.XmlReader;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.image.Srgb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The simple types of 3MF's schemas, read from the attributes of the element just entered. */
final class ThreeMfValues {
  /** Stands for an ID or an index that is not given. */
  static final int NONE = -1;

  private static final int DIGITS_IN_A_LONG = 18;

  private static final int QUOTED_CHARACTERS = 40;

  private ThreeMfValues() {}

  /** Returns an attribute without the spaces round it, or "". */
  static String text(XmlReader xml, String name) {
    return Objects.requireNonNullElse(xml.attribute(name), "").strip();
  }

  static String required(XmlReader xml, String name) {
    String value = xml.attribute(name);
    if (value == null) {
      throw missing(xml, name);
    }
    return value;
  }

  static InputException missing(XmlReader xml, String name) {
    return xml.error("<" + Texts.printable(xml.name()) + "> lacks its attribute " + name);
  }

  static int id(XmlReader xml, String name) {
    return index(xml, required(xml, name));
  }

  static int optionalId(XmlReader xml, String name) {
    return optionalIndex(xml, text(xml, name));
  }

  /** Writers put nothing, -1 or its unsigned twin for a property that they do not have. */
  static int optionalIndex(XmlReader xml, String text) {
    return text.isEmpty() || text.equals("-1") || text.equals("4294967295")
        ? NONE
        : index(xml, text);
  }

  static int index(XmlReader xml, String text) {
    try {
      int index = Integer.parseInt(text.strip());
      if (index >= 0) {
        return index;
      }
    } catch (NumberFormatException e) {
      // It is refused below.
    }
    throw expected(xml, "a whole number from 0 to " + Integer.MAX_VALUE, text);
  }

  /** Returns a number, to within one unit in the last place. */
  static double number(XmlReader xml, String text) {
    boolean negative = text.startsWith("-");
    long mantissa = 0;
    int digits = 0;
    double divisor = 0;
    for (int at = negative ? 1 : 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c >= '0' && c <= '9' && digits++ < DIGITS_IN_A_LONG) {
        mantissa = 10 * mantissa + (c - '0');
        divisor *= 10;
      } else if (c == '.' && divisor == 0) {
        divisor = 1;
      } else {
        return unusualNumber(xml, text);
      }
    }
    if (digits == 0) {
      throw expected(xml, "a number", text);
    }
    return (negative ? -mantissa : mantissa) / Math.max(1, divisor);
  }

  /** A comma can only be the decimal mark of a writer that heeded its locale. */
  private static double unusualNumber(XmlReader xml, String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (word.contains("nan") || word.contains("inf")) {
      return Double.NaN;
    }
    try {
      // Java would also take its own hexadecimal form, and the suffixes "d" and "f".
      if (!word.contains("x") && !word.endsWith("d") && !word.endsWith("f")) {
        return Double.parseDouble(word.replace(',', '.'));
      }
    } catch (NumberFormatException e) {
      // It is refused below.
    }
    throw expected(xml, "a number", text);
  }

  /** Returns an attribute that runs from 0 to 1. */
  static double share(XmlReader xml, String name, double absent) {
    String text = text(xml, name);
    double value = text.isEmpty() ? absent : number(xml, text);
    return value > 0 ? Math.min(1, value) : 0;
  }

  static List<String> words(XmlReader xml, String name) {
    String text = text(xml, name);
    List<String> words = new ArrayList<>();
    for (int at = 0, end; at < text.length(); at = end + 1) {
      end = text.indexOf(' ', at);
      end = end < 0 ? text.length() : end;
      if (end > at) {
        words.add(text.substring(at, end));
      }
    }
    return words;
  }

  static double[] numbers(XmlReader xml, String name) {
    return words(xml, name).stream().mapToDouble(word -> number(xml, word)).toArray();
  }

  static int[] indices(XmlReader xml, String name) {
    return words(xml, name).stream().mapToInt(word -> index(xml, word)).toArray();
  }

  /** The file's matrices multiply row vectors, so its rows are our columns. */
  static Mat4 transform(XmlReader xml) {
    double[] m = numbers(xml, "transform");
    if (m.length == 0) {
      return Mat4.IDENTITY;
    } else if (m.length != 12 || !Double.isFinite(Arrays.stream(m).sum())) {
      throw expected(xml, "a transform of 12 finite numbers", text(xml, "transform"));
    }
    return Mat4.ofRows(
        m[0], m[3], m[6], m[9], m[1], m[4], m[7], m[10], m[2], m[5], m[8], m[11], 0, 0, 0, 1);
  }

  /** Returns a colour as 0xAARRGGBB. */
  static int argb(XmlReader xml, String name, int absent) {
    String text = text(xml, name);
    if (!text.isEmpty() && !isColor(text)) {
      throw expected(xml, "a colour like #RRGGBB or #RRGGBBAA", text);
    }
    return text.isEmpty() ? absent : argb(text);
  }

  static boolean isColor(String text) {
    int start = text.startsWith("#") ? 1 : 0;
    boolean valid = text.length() - start == 6 || text.length() - start == 8;
    for (int at = start; valid && at < text.length(); at++) {
      valid = HexFormat.isHexDigit(text.charAt(at));
    }
    return valid;
  }

  static int argb(String color) {
    int start = color.startsWith("#") ? 1 : 0;
    int digits = HexFormat.fromHexDigits(color, start, color.length());
    return color.length() - start == 6 ? 0xff000000 | digits : Integer.rotateRight(digits, 8);
  }

  /** Returns the linear light of an sRGB colour, without its alpha. */
  static Color opaque(int argb) {
    return Color.linear(
        Srgb.decode(argb >> 16 & 0xff), Srgb.decode(argb >> 8 & 0xff), Srgb.decode(argb & 0xff));
  }

  /** Returns linear light as 0x00RRGGBB in sRGB. */
  static int rgb(double red, double green, double blue) {
    return Srgb.encode((float) red) << 16
        | Srgb.encode((float) green) << 8
        | Srgb.encode((float) blue);
  }

  /** Returns the 8-bit level of a linear share. */
  static int level(double share) {
    return (int) (255 * Math.max(0, Math.min(1, share)) + 0.5);
  }

  static String quoted(String text) {
    return Texts.quoted(text.substring(0, Math.min(text.length(), QUOTED_CHARACTERS)));
  }

  static InputException expected(XmlReader xml, String what, String found) {
    return xml.error(
        "expected "
            + what
            + " in <"
            + Texts.printable(xml.name())
            + ">, but found "
            + quoted(found));
  }
}
