package dev.rasterizer.math;

import java.util.HexFormat;

/**
 * A colour in linear light, with straight alpha.
 *
 * @param red 0 for none and 1 for full; lights and emission may exceed 1
 * @param green as red
 * @param blue as red
 * @param alpha 0 for transparent and 1 for opaque
 */
public record Color(double red, double green, double blue, double alpha) {
  /** Opaque white. */
  public static final Color WHITE = new Color(1, 1, 1, 1);

  /** Opaque black. */
  public static final Color BLACK = new Color(0, 0, 0, 1);

  /** Nothing at all. */
  public static final Color TRANSPARENT = new Color(0, 0, 0, 0);

  /** Checks that the channels are finite and not negative, and that alpha is at most 1. */
  public Color {
    if (!(red >= 0 && green >= 0 && blue >= 0 && Double.isFinite(red + green + blue))) {
      throw new IllegalArgumentException("a colour's channels must be finite and not negative");
    }
    if (!(alpha >= 0 && alpha <= 1)) {
      throw new IllegalArgumentException("a colour's alpha must be from 0 to 1, not " + alpha);
    }
  }

  /** Returns an opaque colour from linear channels. */
  public static Color linear(double red, double green, double blue) {
    return new Color(red, green, blue, 1);
  }

  /** Returns the colour written in sRGB as {@code #rrggbb} or {@code #rrggbbaa}. */
  public static Color hex(String text) {
    boolean valid = (text.length() == 7 || text.length() == 9) && text.charAt(0) == '#';
    for (int i = 1; valid && i < text.length(); i++) {
      valid = HexFormat.isHexDigit(text.charAt(i));
    }
    if (!valid) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is not a colour like #rrggbb or #rrggbbaa");
    }
    return srgb(
        channel(text, 0),
        channel(text, 1),
        channel(text, 2),
        text.length() == 9 ? channel(text, 3) : 1);
  }

  /** Returns the colour with the given sRGB channels and alpha, each from 0 to 1. */
  public static Color srgb(double red, double green, double blue, double alpha) {
    return new Color(decode(red), decode(green), decode(blue), alpha);
  }

  private static double channel(String text, int index) {
    return Integer.parseInt(text, 1 + 2 * index, 3 + 2 * index, 16) / 255.0;
  }

  private static double decode(double encoded) {
    if (!(encoded >= 0 && encoded <= 1)) {
      throw new IllegalArgumentException("an sRGB channel must be from 0 to 1, not " + encoded);
    }
    return encoded <= 0.04045 ? encoded / 12.92 : StrictMath.pow((encoded + 0.055) / 1.055, 2.4);
  }
}
