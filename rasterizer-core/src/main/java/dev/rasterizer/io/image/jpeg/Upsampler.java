package dev.rasterizer.io.image.jpeg;

/**
 * Gives a component's rows at the picture's full size. A halved axis is interpolated with weights
 * of 3:1, rounding up and down by turns as libjpeg-turbo does; rarer ratios repeat their samples.
 */
final class Upsampler {
  private final JpegComponent component;
  private final Sampling finest;
  private final boolean halfWide;
  private final boolean halfHigh;
  private final boolean interpolates;

  /** Four times each column's value at the current row, with the end ones repeated outside. */
  private final int[] columns;

  private final int[] row;

  Upsampler(JpegComponent component, JpegFrame frame) {
    this.component = component;
    this.finest = frame.finest();
    Sampling own = component.sampling;
    halfWide = finest.across() == 2 * own.across();
    halfHigh = finest.down() == 2 * own.down();
    interpolates =
        (halfWide || halfHigh)
            && (halfWide ? component.width > 2 : finest.across() == own.across())
            && (halfHigh || finest.down() == own.down());
    columns = new int[component.width + 2];
    row = new int[frame.size().width() + 1];
  }

  /** Returns a row of samples, in an array that is reused. */
  int[] row(int y) {
    int nearRow = y * component.sampling.down() / finest.down();
    int near = nearRow * component.stride();
    if (!interpolates) {
      repeat(near);
      return row;
    }
    int farRow = halfHigh ? nearRow + 2 * (y & 1) - 1 : nearRow;
    blendRows(near, Math.max(0, Math.min(component.height - 1, farRow)) * component.stride());
    if (halfWide) {
      widen(halfHigh ? 8 : 4, halfHigh ? 7 : 8);
    } else {
      round(1 + (y & 1));
    }
    return row;
  }

  private void repeat(int at) {
    byte[] samples = component.samples;
    int across = component.sampling.across();
    boolean full = across == finest.across();
    for (int x = 0; x < row.length - 1; x++) {
      row[x] = samples[at + (full ? x : x * across / finest.across())] & 0xff;
    }
  }

  private void blendRows(int near, int far) {
    byte[] samples = component.samples;
    for (int x = 0; x < component.width; x++) {
      columns[x + 1] = 3 * (samples[near + x] & 0xff) + (samples[far + x] & 0xff);
    }
    columns[0] = columns[1];
    columns[component.width + 1] = columns[component.width];
  }

  private void widen(int evenBias, int oddBias) {
    for (int x = 0; x < component.width; x++) {
      row[2 * x] = (3 * columns[x + 1] + columns[x] + evenBias) >> 4;
      row[2 * x + 1] = (3 * columns[x + 1] + columns[x + 2] + oddBias) >> 4;
    }
  }

  private void round(int bias) {
    for (int x = 0; x < component.width; x++) {
      row[x] = (columns[x + 1] + bias) >> 2;
    }
  }
}
