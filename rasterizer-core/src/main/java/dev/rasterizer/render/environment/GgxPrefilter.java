package dev.rasterizer.render.environment;

import dev.rasterizer.base.parallel.Workers;

/**
 * The first factor of the split sum (Karis 2013): a panorama convolved with GGX lobes. Alpha, the
 * square of the roughness, halves from each level to the next.
 *
 * <p>Wide lobes are summed directly on a small copy. That would be too slow for a narrow lobe,
 * whose tail still covers the whole sphere. But that tail is a quarter of the tail of the lobe
 * twice as wide, and the rest is close to two bell curves that reach only a few texels.
 */
final class GgxPrefilter {
  /** Levels in all: alpha runs from 1 to 1/128. */
  static final int LEVELS = 8;

  private static final int DIRECT_LEVELS = 4;
  private static final int DIRECT_WIDTH = 64;

  /**
   * A narrow lobe is this share of its own bell, {@link #WIDER_BELL} of the wider bell, and a
   * quarter of the wider lobe. The quarter follows from GGX's tail. The other two are empirical;
   * {@code EnvironmentLightTest} holds the mean error below 10% for roughness from 0.2.
   */
  private static final float CORE = 0.35f;

  private static final float WIDER_BELL = 0.4f;

  private GgxPrefilter() {}

  /** Returns the levels, widest lobe first. None of them shares the source's array. */
  static Panorama[] levels(Panorama source, Workers workers) {
    Panorama[] copies = copies(source, workers);
    Panorama[] levels = new Panorama[LEVELS];
    Panorama small = copies[DIRECT_LEVELS - 1];
    // Each level is kept at twice the size it is summed at, so that its texels do not show.
    for (int level = 0; level < DIRECT_LEVELS; level++) {
      levels[level] = doubled(Convolution.ggx(small, 1.0 / (1 << level), workers), workers);
    }
    Panorama widerBell = doubled(Convolution.bell(small, workers), workers);
    for (int level = DIRECT_LEVELS; level < LEVELS - 1; level++) {
      Panorama bell = Convolution.bell(copies[level], workers);
      levels[level] = doubled(lobe(bell, widerBell, levels[level - 1]), workers);
      widerBell = doubled(bell, workers);
    }
    // The narrowest bell is about as wide as a bilinearly filtered texel, so it needs no blur.
    levels[LEVELS - 1] = lobe(copies[LEVELS - 1], widerBell, levels[LEVELS - 2]);
    return levels;
  }

  /** Returns, by level, copies whose texels are a little narrower than the level's alpha. */
  private static Panorama[] copies(Panorama source, Workers workers) {
    Panorama[] copies = new Panorama[LEVELS];
    Panorama larger = source;
    for (int level = LEVELS - 1; level >= DIRECT_LEVELS - 1; level--) {
      copies[level] = larger.resized(DIRECT_WIDTH << (level - DIRECT_LEVELS + 1), workers);
      larger = copies[level];
    }
    return copies;
  }

  private static Panorama lobe(Panorama bell, Panorama widerBell, Panorama widerLobe) {
    return widerLobe.blendedWith(widerBell, WIDER_BELL / (1 - CORE)).blendedWith(bell, CORE);
  }

  private static Panorama doubled(Panorama panorama, Workers workers) {
    return panorama.enlarged(2 * panorama.width(), workers);
  }
}
