package dev.rasterizer.io.image.ktx;

import dev.rasterizer.model.image.DeclaredSize;
import dev.rasterizer.model.image.Image;
import java.nio.ByteBuffer;

/** Texels of one byte for each channel. As in Vulkan, an absent colour is 0 and absent alpha 1. */
final class PlainTexels {
  /** Where red, green, blue and alpha lie in 0xAARRGGBB. */
  private static final int[] SHIFTS = {16, 8, 0, 24};

  /** For each byte of a texel, the factor that copies it to the channels that take it. */
  private final int[] factors;

  private final int constant;

  /** Takes the channels in their stored order, such as {@code bgr}, and the file's swizzle. */
  PlainTexels(String layout, String swizzle) {
    factors = new int[layout.length()];
    int ones = 0;
    for (int channel = 0; channel < SHIFTS.length; channel++) {
      char source = swizzle.charAt(channel);
      int stored = layout.indexOf(source);
      if (stored >= 0) {
        factors[stored] |= 1 << SHIFTS[channel];
      } else if (source == '1' || source == 'a') {
        ones |= 0xFF << SHIFTS[channel];
      }
    }
    constant = ones;
  }

  Image decode(ByteBuffer texels, DeclaredSize size) {
    int[] pixels = size.newPixels();
    byte[] row = new byte[size.width() * factors.length];
    for (int at = 0; at < pixels.length; at += size.width()) {
      texels.get(row);
      decodeRow(row, pixels, at);
    }
    return new Image(size.width(), size.height(), pixels);
  }

  private void decodeRow(byte[] row, int[] pixels, int at) {
    for (int i = 0; i < row.length; ) {
      int argb = constant;
      for (int factor : factors) {
        argb |= factor * (row[i++] & 0xFF);
      }
      pixels[at++] = argb;
    }
  }
}
