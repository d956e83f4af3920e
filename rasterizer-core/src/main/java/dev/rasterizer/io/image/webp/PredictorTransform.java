package dev.rasterizer.io.image.webp;

/** Adds to each pixel its prediction from those before it (RFC 9649, section 3.5.1). */
final class PredictorTransform {
  private static final int BLACK = 0xff000000;
  private static final int EVEN_BYTES = 0x00ff00ff;

  private final int[] pixels;
  private final int width;

  PredictorTransform(int[] pixels, int width) {
    this.pixels = pixels;
    this.width = width;
  }

  /** Adds two pixels channel by channel, modulo 256. */
  static int add(int a, int b) {
    return ((a & 0x7f7f7f7f) + (b & 0x7f7f7f7f)) ^ ((a ^ b) & 0x80808080);
  }

  void undo(TileMap modes, int height) {
    addBlack(0, 1);
    addLeft(1, width);
    for (int y = 1; y < height; y++) {
      undoRow(modes, y);
    }
  }

  private void undoRow(TileMap modes, int y) {
    int at = y * width;
    addEarlier(at, at + 1, width);
    for (int x = 1, end; x < width; x = end) {
      end = Math.min(width, modes.endOfTile(x));
      undoSpan((modes.valueAt(x, y) >> 8) & 15, at + x, at + end);
    }
  }

  /** Above and to the right of a row's last pixel is that row's first, as it is in the array. */
  private void undoSpan(int mode, int from, int end) {
    switch (mode) {
      case 1 -> addLeft(from, end);
      case 2 -> addEarlier(from, end, width);
      case 3 -> addEarlier(from, end, width - 1);
      case 4 -> addEarlier(from, end, width + 1);
      case 5 -> addMeanOfThree(from, end);
      case 6 -> addMeanWithLeft(from, end, width + 1);
      case 7 -> addMeanWithLeft(from, end, width);
      case 8 -> addMeanWithTop(from, end, width + 1);
      case 9 -> addMeanWithTop(from, end, width - 1);
      case 10 -> addMeanOfFour(from, end);
      case 11 -> addSelected(from, end);
      case 12 -> addGradient(from, end);
      case 13 -> addHalfGradient(from, end);
      default -> addBlack(from, end);
    }
  }

  private void addBlack(int from, int end) {
    for (int i = from; i < end; i++) {
      pixels[i] += BLACK;
    }
  }

  private void addLeft(int from, int end) {
    for (int i = from, left = pixels[i - 1]; i < end; i++) {
      left = restore(i, left);
    }
  }

  private void addEarlier(int from, int end, int back) {
    for (int i = from; i < end; i++) {
      restore(i, pixels[i - back]);
    }
  }

  private void addMeanWithLeft(int from, int end, int back) {
    for (int i = from, left = pixels[i - 1]; i < end; i++) {
      left = restore(i, mean(left, pixels[i - back]));
    }
  }

  private void addMeanWithTop(int from, int end, int back) {
    for (int i = from; i < end; i++) {
      restore(i, mean(pixels[i - width], pixels[i - back]));
    }
  }

  private void addMeanOfThree(int from, int end) {
    for (int i = from, left = pixels[i - 1]; i < end; i++) {
      left = restore(i, mean(mean(left, pixels[i - width + 1]), pixels[i - width]));
    }
  }

  private void addMeanOfFour(int from, int end) {
    for (int i = from, left = pixels[i - 1]; i < end; i++) {
      int top = i - width;
      left = restore(i, mean(mean(left, pixels[top - 1]), mean(pixels[top], pixels[top + 1])));
    }
  }

  /** Takes whichever of the left and top pixels differs more from the one diagonally above. */
  private void addSelected(int from, int end) {
    long corner = spread(pixels[from - width - 1]);
    for (int i = from, left = pixels[i - 1]; i < end; i++) {
      int top = pixels[i - width];
      long topLanes = spread(top);
      int leftChange = SampleLanes.sum(SampleLanes.distance(spread(left), corner));
      int topChange = SampleLanes.sum(SampleLanes.distance(topLanes, corner));
      left = restore(i, top ^ ((top ^ left) & ((topChange - leftChange) >> 31)));
      corner = topLanes;
    }
  }

  private void addGradient(int from, int end) {
    long corner = spread(pixels[from - width - 1]);
    for (int i = from, left = pixels[i - 1]; i < end; i++) {
      long top = spread(pixels[i - width]);
      left = restore(i, gather(SampleLanes.clamp(spread(left) + top - corner)));
      corner = top;
    }
  }

  private void addHalfGradient(int from, int end) {
    long each = SampleLanes.EACH;
    for (int i = from, left = pixels[i - 1]; i < end; i++) {
      long middle = spread(mean(left, pixels[i - width]));
      long change = middle - spread(pixels[i - width - 1]) + 256 * each;
      long towardsZero = change + ((~change >>> 8) & each);
      long half = ((towardsZero >>> 1) & SampleLanes.BYTES) - 128 * each;
      left = restore(i, gather(SampleLanes.clamp(middle + half)));
    }
  }

  private int restore(int at, int prediction) {
    int pixel = add(pixels[at], prediction);
    pixels[at] = pixel;
    return pixel;
  }

  private static int mean(int a, int b) {
    return (a & b) + (((a ^ b) & 0xfefefefe) >>> 1);
  }

  /** Puts each channel in one of the {@link SampleLanes}. */
  private static long spread(int pixel) {
    return (pixel & EVEN_BYTES) | ((long) ((pixel >> 8) & EVEN_BYTES) << 32);
  }

  private static int gather(long lanes) {
    return (int) (lanes | (lanes >>> 24));
  }
}
