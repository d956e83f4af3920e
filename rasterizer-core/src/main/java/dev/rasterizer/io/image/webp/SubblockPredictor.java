package dev.rasterizer.io.image.webp;

import static dev.rasterizer.io.image.webp.SampleLanes.BYTES;
import static dev.rasterizer.io.image.webp.SampleLanes.EACH;
import static dev.rasterizer.io.image.webp.SampleLanes.clamp;
import static dev.rasterizer.io.image.webp.SampleLanes.lane;
import static dev.rasterizer.io.image.webp.SampleLanes.window;
import static dev.rasterizer.io.image.webp.Vp8Plane.STRIP;

/**
 * Predicts 4×4 luma samples (RFC 6386, section 12.3). The samples around them form one line: up the
 * left side, through the corner and along the top. Each slanting mode smooths that line, and its
 * rows are windows on the result.
 */
final class SubblockPredictor {
  private final long[] samples;
  private int at;

  SubblockPredictor(Vp8Plane luma) {
    this.samples = luma.unfiltered;
  }

  /** The four samples that continue the row above are at {@code aboveRightAt}. */
  void predict(int mode, int subblockAt, int aboveRightAt) {
    at = subblockAt;
    long above = samples[at - 1];
    long corner = samples[at - STRIP - 1] >>> 48;
    long left = SampleLanes.of(left(3), left(2), left(1), left(0));
    switch (mode) {
      case MacroblockModes.DC -> fill(((SampleLanes.sum(above + left) + 4) >> 3) * EACH);
      case MacroblockModes.TRUE_MOTION -> addToLeft(left, above - corner * EACH);
      case MacroblockModes.VERTICAL ->
          fill(smooth((above << 16) | corner, above, window(above, samples[aboveRightAt], 1)));
      case MacroblockModes.HORIZONTAL -> addToLeft(smoothLeft(left, corner), 0);
      case MacroblockModes.HORIZONTAL_UP -> slantUp(left, smoothLeft(left, corner));
      case MacroblockModes.LEFT_DOWN, MacroblockModes.VERTICAL_LEFT ->
          slantLeft(mode, above, samples[aboveRightAt]);
      default -> slantRight(mode, left, (above << 16) | corner, above);
    }
  }

  private void addToLeft(long left, long change) {
    store(
        clamp(lane(left, 3) * EACH + change),
        clamp(lane(left, 2) * EACH + change),
        clamp(lane(left, 1) * EACH + change),
        clamp(lane(left, 0) * EACH + change));
  }

  private void slantLeft(int mode, long above, long right) {
    long near = smooth(above, window(above, right, 1), window(above, right, 2));
    long far = smooth(right, right >>> 16, window(right, right >>> 48, 2));
    if (mode == MacroblockModes.LEFT_DOWN) {
      store(near, window(near, far, 1), window(near, far, 2), window(near, far, 3));
    } else {
      long halves = mean(above, window(above, right, 1));
      store(halves, near, window(halves, far, 1), window(near, far >>> 16, 1));
    }
  }

  private void slantRight(int mode, long left, long fromCorner, long above) {
    long side = smooth(left, window(left, fromCorner, 1), window(left, fromCorner, 2));
    long top = smooth(window(left, fromCorner, 3), fromCorner, above);
    if (mode == MacroblockModes.RIGHT_DOWN) {
      store(top, window(side, top >>> 16, 2), window(side, top >>> 16, 1), side);
    } else if (mode == MacroblockModes.VERTICAL_RIGHT) {
      long halves = mean(fromCorner, above);
      store(halves, top, (halves << 16) | lane(side, 2), (top << 16) | lane(side, 1));
    } else {
      long halves = mean(left, window(left, fromCorner, 1));
      long low = SampleLanes.of(lane(halves, 0), lane(side, 0), lane(halves, 1), lane(side, 1));
      long high = SampleLanes.of(lane(halves, 2), lane(side, 2), lane(halves, 3), lane(side, 3));
      store(window(high, top >>> 16, 2), high, window(low, high, 2), low);
    }
  }

  private void slantUp(long left, long side) {
    long halves = mean(left, left >>> 16);
    long bottom = lane(left, 0);
    long high = SampleLanes.of(lane(halves, 2), lane(side, 2), lane(halves, 1), lane(side, 1));
    long low = SampleLanes.of(lane(halves, 0), lane(side, 0), bottom, bottom);
    store(high, window(high, low, 2), low, bottom * EACH);
  }

  private static long smoothLeft(long left, long corner) {
    return smooth((left << 16) | lane(left, 0), left, window(left, corner, 1));
  }

  private static long smooth(long before, long middle, long after) {
    return ((before + middle + middle + after + 2 * EACH) >>> 2) & BYTES;
  }

  private static long mean(long a, long b) {
    return ((a + b + EACH) >>> 1) & BYTES;
  }

  private long left(int y) {
    return samples[at - STRIP + y] >>> 48;
  }

  private void fill(long row) {
    store(row, row, row, row);
  }

  private void store(long first, long second, long third, long fourth) {
    samples[at] = first;
    samples[at + 1] = second;
    samples[at + 2] = third;
    samples[at + 3] = fourth;
  }
}
