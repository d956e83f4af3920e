package dev.rasterizer.render.texture;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.Srgb;

/** Fills a mip chain from an image, averaging in linear light. */
final class MipBuilder {
  private static final int TEXELS_PER_TASK = 1 << 17;
  private static final int[] CHANNELS = {MipChain.RED, MipChain.GREEN, MipChain.BLUE};

  private final Image image;
  private final Form form;
  private final MipChain chain;
  private final int[] codes = new int[3 * 256];

  /** What a chain's contents depend on, besides the image. */
  record Form(boolean srgb, boolean halved, boolean withAlpha, boolean repeatU, boolean repeatV) {
    int code() {
      return (srgb ? 1 : 0)
          | (halved ? 2 : 0)
          | (withAlpha ? 4 : 0)
          | (repeatU ? 8 : 0)
          | (repeatV ? 16 : 0);
    }
  }

  private MipBuilder(Image image, Form form) {
    this.image = image;
    this.form = form;
    this.chain = new MipChain(image.width(), image.height(), form.halved(), form.withAlpha());
    for (int i = 0; i < codes.length; i++) {
      codes[i] =
          MipChain.encode(form.srgb() ? Srgb.decode(i & 255) : (i & 255) / 255f, CHANNELS[i >> 8]);
    }
  }

  static MipChain build(Image image, Form form, Workers workers) {
    MipBuilder builder = new MipBuilder(image, form);
    for (int level = 0; level < builder.chain.levels; level++) {
      builder.fillLevel(level, workers);
    }
    return builder.chain;
  }

  private void fillLevel(int level, Workers workers) {
    int height = chain.heights[level];
    int rows = Math.max(1, TEXELS_PER_TASK / chain.widths[level]);
    workers.forEach(
        (height + rows - 1) / rows,
        (worker, task) -> {
          for (int y = task * rows; y < Math.min(height, (task + 1) * rows); y++) {
            fillRow(level, y);
          }
        });
    int length = chain.widths[level] + 2;
    copy(
        chain.index(level, -1, form.repeatV() ? height - 1 : 0),
        chain.index(level, -1, -1),
        length);
    copy(
        chain.index(level, -1, form.repeatV() ? 0 : height - 1),
        chain.index(level, -1, height),
        length);
  }

  private void fillRow(int level, int y) {
    int width = chain.widths[level];
    int first = chain.index(level, 0, y);
    if (level == 0) {
      convertRow(y, first);
    } else if (!form.withAlpha()
        && ((chain.widths[level - 1] | chain.heights[level - 1]) & 1) == 0) {
      halveEvenRow(chain.index(level - 1, 0, 2 * y), chain.widths[level - 1] + 2, first, width);
    } else {
      for (int x = 0; x < width; x++) {
        averageArea(level, x, y);
      }
    }
    int last = first + width - 1;
    copy(form.repeatU() ? last : first, first - 1, 1);
    copy(form.repeatU() ? first : last, last + 1, 1);
  }

  private void convertRow(int y, int to) {
    int[] argb = image.argb();
    int[] texels = chain.texels;
    int width = image.width();
    int from = y * width;
    for (int x = 0; x < width; x++) {
      int pixel = argb[from + x];
      texels[to + x] =
          codes[(pixel >> 16) & 255]
              | codes[256 + ((pixel >> 8) & 255)]
              | codes[512 + (pixel & 255)];
    }
    if (form.withAlpha()) {
      for (int x = 0; x < width; x++) {
        chain.alphas[to + x] = (byte) (argb[from + x] >> 24);
      }
    }
  }

  private void halveEvenRow(int from, int stride, int to, int width) {
    int[] texels = chain.texels;
    for (int x = 0; x < width; x++) {
      int a = texels[from + 2 * x];
      int b = texels[from + 2 * x + 1];
      int c = texels[from + stride + 2 * x];
      int d = texels[from + stride + 2 * x + 1];
      texels[to + x] =
          rootMeanSquare(a & 1023, b & 1023, c & 1023, d & 1023)
              | (rootMeanSquare(
                      (a >> 10) & 2047, (b >> 10) & 2047, (c >> 10) & 2047, (d >> 10) & 2047)
                  << 10)
              | (rootMeanSquare(a >> 21, b >> 21, c >> 21, d >> 21) << 21);
    }
  }

  private static int rootMeanSquare(int a, int b, int c, int d) {
    return ((int) Math.sqrt(a * a + b * b + c * c + d * d) + 1) >> 1;
  }

  /**
   * Box-filters the exact area under one texel. Colours are weighted by alpha, so that invisible
   * ones do not bleed.
   */
  private void averageArea(int level, int x, int y) {
    float red = 0;
    float green = 0;
    float blue = 0;
    float total = 0;
    float alpha = 0;
    for (int tap = 0; tap < 9; tap++) {
      float area =
          share(chain.widths[level - 1], x, tap % 3) * share(chain.heights[level - 1], y, tap / 3);
      if (area > 0) {
        int from = chain.index(level - 1, 2 * x + tap % 3, 2 * y + tap / 3);
        int opacity = form.withAlpha() ? chain.alphas[from] & 255 : 255;
        // The 0.01 keeps a colour where all the texels are transparent.
        float weight = area * (opacity + 0.01f);
        red += weight * linear(from, MipChain.RED);
        green += weight * linear(from, MipChain.GREEN);
        blue += weight * linear(from, MipChain.BLUE);
        total += weight;
        alpha += area * opacity;
      }
    }
    int to = chain.index(level, x, y);
    chain.texels[to] =
        MipChain.encode(red / total, MipChain.RED)
            | MipChain.encode(green / total, MipChain.GREEN)
            | MipChain.encode(blue / total, MipChain.BLUE);
    if (form.withAlpha()) {
      chain.alphas[to] = (byte) (int) (alpha + 0.5f);
    }
  }

  private float linear(int index, int channel) {
    float root = (float) (chain.texels[index] & channel) / channel;
    return root * root;
  }

  /**
   * Returns the share of texel {@code 2 × halved + tap} in texel {@code halved} of the next level.
   */
  private static float share(int size, int halved, int tap) {
    int half = size / 2;
    if (size == 1) {
      return tap == 0 ? 1 : 0;
    }
    if (size % 2 == 0) {
      return tap < 2 ? 0.5f : 0;
    }
    return (float) (tap == 0 ? half - halved : tap == 1 ? half : halved + 1) / size;
  }

  private void copy(int from, int to, int length) {
    System.arraycopy(chain.texels, from, chain.texels, to, length);
    if (form.withAlpha()) {
      System.arraycopy(chain.alphas, from, chain.alphas, to, length);
    }
  }
}
