package dev.rasterizer.format.webp;

import static dev.rasterizer.format.webp.SampleLanes.BYTES;
import static dev.rasterizer.format.webp.SampleLanes.EACH;
import static dev.rasterizer.format.webp.SampleLanes.SIGNS;
import static dev.rasterizer.format.webp.SampleLanes.clamp;
import static dev.rasterizer.format.webp.SampleLanes.distance;
import static dev.rasterizer.format.webp.SampleLanes.maskOf;
import static dev.rasterizer.format.webp.SampleLanes.select;

/**
 * The loop filters at one strength (RFC 6386, section 15), on four places along an edge at once.
 * Across the edge lie p3 to p0 and then q0 to q3; q0 is at {@code at}, and they are {@code step}
 * apart. Signed bytes are held with 128 added.
 */
final class EdgeFilter {
  private static final long ZERO = 128 * EACH;

  final boolean isOff;

  /** Each limit is held with a lane's top bit set, which survives subtracting no more than it. */
  private final long macroblockLimit;

  private final long subblockLimit;
  private final long interiorLimit;
  private final long varianceLimit;

  EdgeFilter(int level, int sharpness) {
    int interior = sharpness == 0 ? level : Math.min(level >> (sharpness > 4 ? 2 : 1), 9 - sharpness);
    interior = Math.max(1, interior);
    isOff = level == 0;
    macroblockLimit = SIGNS + (2 * level + interior + 4) * EACH;
    subblockLimit = SIGNS + (2 * level + interior) * EACH;
    interiorLimit = SIGNS + interior * EACH;
    varianceLimit = SIGNS + (level >= 40 ? 2 : level >= 15 ? 1 : 0) * EACH;
  }

  void simple(long[] samples, int at, int step, boolean betweenMacroblocks) {
    long p1 = samples[at - 2 * step];
    long p0 = samples[at - step];
    long q0 = samples[at];
    long q1 = samples[at + step];
    long limit = betweenMacroblocks ? macroblockLimit : subblockLimit;
    long filtered = maskOf(limit - jump(p1, p0, q0, q1));
    long amount = select(filtered, clamp(clamp(p1 - q1 + ZERO) + 3 * (q0 - p0)), ZERO);
    samples[at - step] = clamp(p0 + eighth(amount + 3 * EACH) - 16 * EACH);
    samples[at] = clamp(q0 - eighth(amount + 4 * EACH) + 16 * EACH);
  }

  void betweenSubblocks(long[] samples, int at, int step) {
    long p1 = samples[at - 2 * step];
    long p0 = samples[at - step];
    long q0 = samples[at];
    long q1 = samples[at + step];
    if (((p0 ^ q0) | (p1 ^ q1)) == 0) {
      return;
    }
    long smooth = isSmooth(samples, at, step) & within(p1 - p0, q1 - q0, interiorLimit);
    long filtered = maskOf(smooth & (subblockLimit - jump(p1, p0, q0, q1)));
    long calm = maskOf(within(p1 - p0, q1 - q0, varianceLimit));
    long outer = select(calm, ZERO, clamp(p1 - q1 + ZERO));
    long amount = select(filtered, clamp(outer + 3 * (q0 - p0)), ZERO);
    long near = eighth(amount + 4 * EACH);
    long far = select(calm, ((near + EACH) >>> 1) & BYTES, 8 * EACH) - 8 * EACH;
    samples[at - 2 * step] = clamp(p1 + far);
    samples[at - step] = clamp(p0 + eighth(amount + 3 * EACH) - 16 * EACH);
    samples[at] = clamp(q0 - near + 16 * EACH);
    samples[at + step] = clamp(q1 - far);
  }

  void betweenMacroblocks(long[] samples, int at, int step) {
    long p1 = samples[at - 2 * step];
    long p0 = samples[at - step];
    long q0 = samples[at];
    long q1 = samples[at + step];
    if (((p0 ^ q0) | (p1 ^ q1)) == 0) {
      return;
    }
    long smooth = isSmooth(samples, at, step) & within(p1 - p0, q1 - q0, interiorLimit);
    long filtered = maskOf(smooth & (macroblockLimit - jump(p1, p0, q0, q1)));
    long calm = maskOf(within(p1 - p0, q1 - q0, varianceLimit));
    long amount = clamp(clamp(p1 - q1 + ZERO) + 3 * (q0 - p0));
    long narrow = select(filtered & ~calm, amount, ZERO);
    long wide = select(filtered & calm, amount, ZERO);
    long near = share(27 * wide) - (27 + 16) * EACH; // One of the two amounts is zero in each lane.
    long middle = share(18 * wide) - 18 * EACH;
    long far = share(9 * wide) - 9 * EACH;
    samples[at - 3 * step] = clamp(samples[at - 3 * step] + far);
    samples[at - 2 * step] = clamp(p1 + middle);
    samples[at - step] = clamp(p0 + near + eighth(narrow + 3 * EACH));
    samples[at] = clamp(q0 - near - eighth(narrow + 4 * EACH));
    samples[at + step] = clamp(q1 - middle);
    samples[at + 2 * step] = clamp(samples[at + 2 * step] - far);
  }

  /** Sets the top bit of the lanes in which p3 to p1, and q1 to q3, change little. */
  private long isSmooth(long[] samples, int at, int step) {
    long p2 = samples[at - 3 * step];
    long q2 = samples[at + 2 * step];
    return within(samples[at - 4 * step] - p2, samples[at - 2 * step] - p2, interiorLimit)
        & within(samples[at + 3 * step] - q2, samples[at + step] - q2, interiorLimit);
  }

  /** Sets the top bit of the lanes in which neither difference is beyond the limit. */
  private static long within(long first, long second, long limit) {
    return (limit - first) & (limit + first) & (limit - second) & (limit + second);
  }

  private static long jump(long p1, long p0, long q0, long q1) {
    return 2 * distance(p0, q0) + ((distance(p1, q1) >>> 1) & BYTES);
  }

  /** Returns an eighth of an amount, at most 15, with 16 added. */
  private static long eighth(long amount) {
    return ((amount >>> 3) & BYTES) - ((amount >>> 8) & EACH);
  }

  /** Divides by 128, to the nearest. */
  private static long share(long weighted) {
    return ((weighted + 63 * EACH) >>> 7) & BYTES;
  }
}
