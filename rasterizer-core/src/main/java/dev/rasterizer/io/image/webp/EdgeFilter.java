package dev.rasterizer.io.image.webp;

import static dev.rasterizer.io.image.webp.SampleLanes.BYTES;
import static dev.rasterizer.io.image.webp.SampleLanes.EACH;
import static dev.rasterizer.io.image.webp.SampleLanes.SIGNS;
import static dev.rasterizer.io.image.webp.SampleLanes.clamp;
import static dev.rasterizer.io.image.webp.SampleLanes.maskOf;
import static dev.rasterizer.io.image.webp.SampleLanes.select;

/**
 * The loop filters at one strength (RFC 6386, section 15), on four places along an edge at once.
 * Across the edge lie p3 to p0 and then q0 to q3; q0 is at {@code at}. Signed bytes are held with
 * 128 added.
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
    int interior =
        sharpness == 0 ? level : Math.min(level >> (sharpness > 4 ? 2 : 1), 9 - sharpness);
    interior = Math.max(1, interior);
    isOff = level == 0;
    macroblockLimit = SIGNS + (2 * (2 * level + interior + 4) + 1) * EACH;
    subblockLimit = SIGNS + (2 * (2 * level + interior) + 1) * EACH;
    interiorLimit = SIGNS + interior * EACH;
    varianceLimit = SIGNS + (level >= 40 ? 2 : level >= 15 ? 1 : 0) * EACH;
  }

  void simple(long[] samples, int at, boolean betweenMacroblocks) {
    long p0 = samples[at - 1];
    long q0 = samples[at];
    long step = q0 - p0;
    long outer = samples[at - 2] - samples[at + 1];
    long filtered =
        maskOf(isGentle(step, outer, betweenMacroblocks ? macroblockLimit : subblockLimit));
    long amount = select(filtered, clamp(clamp(outer + ZERO) + 3 * step), ZERO);
    samples[at - 1] = clamp(p0 + eighth(amount + 3 * EACH) - 16 * EACH);
    samples[at] = clamp(q0 - eighth(amount + 4 * EACH) + 16 * EACH);
  }

  void betweenSubblocks(long[] samples, int at) {
    long p1 = samples[at - 2];
    long q1 = samples[at + 1];
    long p0 = samples[at - 1];
    long q0 = samples[at];
    long step = q0 - p0;
    long outer = p1 - q1;
    if (roundsToNothing(3 * step, 3 * step + outer, 3)) {
      return;
    }
    long smooth = isSmooth(samples, at) & within(p1 - p0, q1 - q0, interiorLimit);
    long filtered = maskOf(smooth & isGentle(step, outer, subblockLimit));
    long calm = maskOf(within(p1 - p0, q1 - q0, varianceLimit));
    long amount = select(filtered, clamp(select(calm, ZERO, clamp(outer + ZERO)) + 3 * step), ZERO);
    long near = eighth(amount + 4 * EACH);
    long far = select(calm, ((near + EACH) >>> 1) & BYTES, 8 * EACH) - 8 * EACH;
    long newP0 = p0 + eighth(amount + 3 * EACH) - 16 * EACH;
    SampleLanes.storeClamped(samples, at - 2, p1 + far, newP0, q0 - near + 16 * EACH, q1 - far);
  }

  void betweenMacroblocks(long[] samples, int at) {
    long p1 = samples[at - 2];
    long q1 = samples[at + 1];
    long p0 = samples[at - 1];
    long q0 = samples[at];
    long step = q0 - p0;
    long outer = p1 - q1;
    if (roundsToNothing(3 * step + outer, 0, 2)) {
      return;
    }
    long smooth = isSmooth(samples, at) & within(p1 - p0, q1 - q0, interiorLimit);
    long filtered = maskOf(smooth & isGentle(step, outer, macroblockLimit));
    long calm = maskOf(within(p1 - p0, q1 - q0, varianceLimit));
    long amount = clamp(clamp(outer + ZERO) + 3 * step);
    long narrow = select(filtered & ~calm, amount, ZERO);
    long wide = select(filtered & calm, amount, ZERO);
    long near = share(27 * wide) - (27 + 16) * EACH; // One of the two amounts is zero in each lane.
    long middle = share(18 * wide) - 18 * EACH;
    long far = share(9 * wide) - 9 * EACH;
    long newP0 = p0 + near + eighth(narrow + 3 * EACH);
    long newQ0 = q0 - near - eighth(narrow + 4 * EACH);
    samples[at - 3] = clamp(samples[at - 3] + far);
    samples[at + 2] = clamp(samples[at + 2] - far);
    SampleLanes.storeClamped(samples, at - 2, p1 + middle, newP0, newQ0, q1 - middle);
  }

  /**
   * Says whether two amounts are at most {@code most} in every lane: too small to move a sample.
   */
  private static boolean roundsToNothing(long first, long second, int most) {
    return (within(first, second, SIGNS + most * EACH) & SIGNS) == SIGNS;
  }

  /** Sets the top bit of the lanes in which p3 to p1, and q1 to q3, change little. */
  private long isSmooth(long[] samples, int at) {
    long p3 = samples[at - 4];
    long q3 = samples[at + 3];
    long p2 = samples[at - 3];
    long q2 = samples[at + 2];
    return within(p3 - p2, samples[at - 2] - p2, interiorLimit)
        & within(q3 - q2, samples[at + 1] - q2, interiorLimit);
  }

  /** Sets the top bit of the lanes in which neither difference is beyond the limit. */
  private static long within(long first, long second, long limit) {
    return (limit - first) & (limit + first) & (limit - second) & (limit + second);
  }

  /**
   * Tests 4|step| + |outer| against twice the edge's limit plus one, which is the specification's
   * test without its halving. Such a sum is the larger of |4 step + outer| and |4 step - outer|.
   */
  private static long isGentle(long step, long outer, long limit) {
    return within(4 * step + outer, 4 * step - outer, limit);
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
