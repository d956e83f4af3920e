package dev.rasterizer.io.image.webp;

import static dev.rasterizer.io.image.webp.SampleLanes.BYTES;
import static dev.rasterizer.io.image.webp.SampleLanes.EACH;
import static dev.rasterizer.io.image.webp.SampleLanes.window;
import static dev.rasterizer.io.image.webp.Vp8Plane.STRIP;

import dev.rasterizer.model.image.DeclaredSize;

/**
 * Brings a chroma channel to full size with weights of 3:1 along each axis, which libwebp calls
 * fancy upsampling. A row is held as {@link SampleLanes}: the even pixels, and then the odd ones.
 */
final class ChromaUpsampler {
  private final Vp8Plane plane;
  private final int lastColumn;
  private final int lastRow;

  /** The last even row of chroma and the last odd one, at full width and four times their level. */
  private final long[][] widened;

  ChromaUpsampler(Vp8Plane plane, DeclaredSize size) {
    this.plane = plane;
    lastColumn = (size.width() - 1) / 2;
    lastRow = (size.height() - 1) / 2;
    widened = new long[2][2 * (lastColumn / 4 + 1)];
  }

  /** Fills {@code samples} with a row of the picture. Rows must be asked for in order. */
  void upsampleRow(int y, long[] samples) {
    int near = y / 2;
    int far = Math.max(0, Math.min(lastRow, near + 2 * (y & 1) - 1));
    if (y == 0 || far > near) {
      widen(plane.filtered, plane.filteredRow(far), widened[far & 1]);
    }
    blend(widened[near & 1], widened[far & 1], samples);
  }

  private void widen(long[] samples, int at, long[] wide) {
    int half = wide.length / 2;
    long current = samples[at];
    long before = current << 48;
    for (int i = 1; i < half; i++) {
      long after = samples[at + i * STRIP];
      wide[i - 1] = 3 * current + window(before, current, 3);
      wide[half + i - 1] = 3 * current + window(current, after, 1);
      before = current;
      current = after;
    }
    // The last sample in the picture is its own right neighbour.
    long inside = (1L << (16 * (lastColumn & 3))) - 1;
    wide[half - 1] = 3 * current + window(before, current, 3);
    wide[2 * half - 1] = 3 * current + SampleLanes.select(inside, current >>> 16, current);
  }

  private static void blend(long[] near, long[] far, long[] samples) {
    for (int i = 0; i < samples.length; i++) {
      samples[i] = ((3 * near[i] + far[i] + 8 * EACH) >>> 4) & BYTES;
    }
  }
}
