package dev.rasterizer.io.image;

import dev.rasterizer.model.image.DeepPixels;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.SixteenBitPixels;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;

/** Converts to and from AWT's pictures. Nothing else on the common path loads AWT. */
public final class BufferedImages {
  private BufferedImages() {}

  /** Returns a copy of a picture. */
  public static BufferedImage of(Image image) {
    BufferedImage copy =
        new BufferedImage(image.width(), image.height(), BufferedImage.TYPE_INT_ARGB);
    copy.getRaster().setDataElements(0, 0, image.width(), image.height(), image.argb());
    return copy;
  }

  /** Returns a picture's samples as they are stored: {@code getRGB} would turn grey 128 to 188. */
  public static Image storedSamples(BufferedImage source) {
    int width = source.getWidth();
    int height = source.getHeight();
    if (!hasPlainSamples(source.getColorModel())) {
      return new Image(width, height, source.getRGB(0, 0, width, height, null, 0, width));
    }
    int[] argb = new int[Math.multiplyExact(width, height)];
    int[] samples = new int[width * source.getRaster().getNumBands()];
    for (int y = 0; y < height; y++) {
      source.getRaster().getPixels(0, y, width, 1, samples);
      packRow(samples, source.getColorModel(), argb, y * width);
    }
    Image image = new Image(width, height, argb);
    ColorModel model = source.getColorModel();
    if (model.getPixelSize() != 16 * model.getNumComponents()) {
      return image;
    }
    DeepPixels deep = sixteenBits(source.getRaster());
    return image.roundedFrom(() -> deep);
  }

  private static DeepPixels sixteenBits(Raster raster) {
    int[] row = new int[raster.getWidth() * raster.getNumBands()];
    char[] samples = new char[Math.multiplyExact(row.length, raster.getHeight())];
    for (int y = 0; y < raster.getHeight(); y++) {
      raster.getPixels(0, y, raster.getWidth(), 1, row);
      for (int i = 0; i < row.length; i++) {
        samples[y * row.length + i] = (char) row[i];
      }
    }
    return new SixteenBitPixels(samples, raster.getNumBands());
  }

  private static boolean hasPlainSamples(ColorModel model) {
    int space = model.getColorSpace().getType();
    return (space == ColorSpace.TYPE_GRAY || space == ColorSpace.TYPE_RGB)
        && !(model instanceof IndexColorModel)
        && !model.isAlphaPremultiplied()
        && model.getComponentSize(0) <= 16;
  }

  private static void packRow(int[] samples, ColorModel model, int[] argb, int at) {
    int[] bits = model.getComponentSize();
    int bands = bits.length;
    int green = bands >= 3 ? 1 : 0;
    int blue = 2 * green;
    for (int i = 0, x = at; i < samples.length; i += bands, x++) {
      int alpha = model.hasAlpha() ? level(samples[i + bands - 1], bits[bands - 1]) : 0xff;
      argb[x] =
          (alpha << 24)
              | (level(samples[i], bits[0]) << 16)
              | (level(samples[i + green], bits[green]) << 8)
              | level(samples[i + blue], bits[blue]);
    }
  }

  private static int level(int sample, int bits) {
    int full = (1 << bits) - 1;
    return bits == 8 ? sample : (sample * 255 + full / 2) / full;
  }
}
