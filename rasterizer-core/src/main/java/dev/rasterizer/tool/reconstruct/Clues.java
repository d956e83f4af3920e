package dev.rasterizer.tool.reconstruct;

import dev.rasterizer.model.image.Image;

/**
 * What one exposure says about each pixel, taken by itself.
 *
 * @param lit pixels that look like the empty floor, where a shadow would have shown
 * @param brighter pixels brighter than the empty floor, as no shadow can make them
 * @param dimmed pixels darker than the empty floor but brighter than its shadow
 * @param edges pixels that differ from a neighbour
 */
record Clues(Mask lit, Mask brighter, Mask dimmed, Mask edges) {
  static Clues of(CarvingJob.Exposure exposure, Image shadowed, int tolerance) {
    int[] picture = exposure.picture().argb();
    int[] empty = exposure.empty().argb();
    int[] dark = shadowed.argb();
    int width = shadowed.width();
    int height = shadowed.height();
    Mask brighter = Mask.of(width, height, i -> excess(picture[i], empty[i]) > tolerance);
    Mask darker = Mask.of(width, height, i -> excess(empty[i], picture[i]) > tolerance);
    Mask aboveShadow = Mask.of(width, height, i -> excess(picture[i], dark[i]) > tolerance + 1);
    // Lit and shadowed floor may each be off by the tolerance, and by one more for rounding.
    Mask reached = Mask.of(width, height, i -> excess(empty[i], dark[i]) > 2 * (tolerance + 1));
    Mask edges =
        Mask.of(width, height, i -> steepest(picture, i, reached) > Math.max(1, tolerance));
    return new Clues(
        reached.minus(brighter).minus(darker), brighter, darker.and(aboveShadow), edges);
  }

  /** Returns the most that a pixel differs from one beside it, in a picture of a mask's size. */
  private static int steepest(int[] picture, int pixel, Mask shape) {
    int most = 0;
    for (int side = 0; side < 4; side++) {
      int next = picture[shape.neighbour(pixel, side)];
      most = Math.max(most, Math.max(excess(picture[pixel], next), excess(next, picture[pixel])));
    }
    return most;
  }

  /** Returns the most levels by which red, green or blue exceeds that of another pixel. */
  private static int excess(int rgb, int other) {
    int red = ((rgb >> 16) & 255) - ((other >> 16) & 255);
    int green = ((rgb >> 8) & 255) - ((other >> 8) & 255);
    return Math.max(red, Math.max(green, (rgb & 255) - (other & 255)));
  }
}
