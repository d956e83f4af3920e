package dev.rasterizer.shadow;

import java.util.ArrayDeque;
import java.util.Arrays;

/** The second pass: compares batches of fragments with shadow maps. One thread owns it. */
public final class ShadowSampler {
  private static final int RECENT_BITS = 7;
  private static final int STRIDE = PagePainter.STRIDE;
  private static final int PAGE_BITS = Lookups.FRACTION_BITS + PagePainter.SIDE_BITS;
  private static final long NO_KEY = -1;

  private final Lookups lookups;
  private final PagePainter painter = new PagePainter();

  /** Pages used lately, by a hash of their keys, which spares most trips to the shared table. */
  private final long[] recentKeys = new long[1 << RECENT_BITS];

  private final int[][] recentPages = new int[1 << RECENT_BITS][];
  private Pages pages = new Pages(new ArrayDeque<>());

  public ShadowSampler(int capacity) {
    lookups = new Lookups(capacity);
  }

  /** Turns to the pages of a new picture. */
  public void use(Pages newPages) {
    pages = newPages;
    Arrays.fill(recentKeys, NO_KEY);
    Arrays.fill(recentPages, PagePainter.EMPTY);
  }

  /** Multiplies each fragment's {@code light} by the share of it that no caster stops. */
  public void attenuate(int count, ShadowMap map, Receivers receivers, float[] light) {
    map.layout.locate(count, receivers, lookups);
    int i = 0;
    while (i < count) {
      i =
          light[i] > 0 && lookups.layer[i] != Lookups.NO_LAYER
              ? attenuateWithinPage(i, count, map, light)
              : i + 1;
    }
  }

  /**
   * Handles fragments from {@code first} on while they stay in its page, and returns the next one.
   */
  private int attenuateWithinPage(int first, int count, ShadowMap map, float[] light) {
    int[] xs = lookups.x;
    int[] ys = lookups.y;
    int[] layers = lookups.layer;
    int layer = layers[first];
    int column = xs[first] >> PAGE_BITS;
    int row = ys[first] >> PAGE_BITS;
    int[] page = page(map, layer, column, row);
    int i = first;
    for (;
        i < count
            && (((xs[i] >> PAGE_BITS) ^ column)
                    | ((ys[i] >> PAGE_BITS) ^ row)
                    | (layers[i] ^ layer))
                == 0;
        i++) {
      if (page.length > 0 && light[i] > 0) {
        // What lies beyond the far plane is behind every caster, but not behind an empty texel.
        int nearness = Math.max(0, Float.floatToRawIntBits(lookups.nearness[i]));
        int centre = (withinPage(ys[i]) + 1) * STRIDE + withinPage(xs[i]) + 1;
        light[i] *=
            map.filtered
                ? filter(page, centre, nearness, xs[i], ys[i])
                : 1 - blocks(page[centre], nearness);
      }
    }
    return i;
  }

  private static int withinPage(int subtexels) {
    return (subtexels >> Lookups.FRACTION_BITS) & (PagePainter.SIDE - 1);
  }

  /** Four bilinear comparisons half a texel from the point come to these weights on nine texels. */
  private static float filter(int[] page, int centre, int nearness, int x, int y) {
    int across = x & (Lookups.SUBTEXELS - 1);
    int down = y & (Lookups.SUBTEXELS - 1);
    int blocked =
        blockedInRow(page, centre - STRIDE, nearness, across) * (Lookups.SUBTEXELS - down)
            + blockedInRow(page, centre, nearness, across) * Lookups.SUBTEXELS
            + blockedInRow(page, centre + STRIDE, nearness, across) * down;
    return 1 - blocked * (0.25f / Lookups.SUBTEXELS / Lookups.SUBTEXELS);
  }

  private static int blockedInRow(int[] page, int centre, int nearness, int across) {
    return (-blocks(page[centre - 1], nearness) & (Lookups.SUBTEXELS - across))
        + (-blocks(page[centre], nearness) & Lookups.SUBTEXELS)
        + (-blocks(page[centre + 1], nearness) & across);
  }

  /** Returns 1 if the texel is nearer to the light, and otherwise 0. */
  private static int blocks(int texel, int nearness) {
    return (nearness - texel) >>> 31;
  }

  private int[] page(ShadowMap map, int layer, int column, int row) {
    long key = Pages.key(map, layer, column, row);
    int slot = (int) ((key * 0x9e37_79b9_7f4a_7c15L) >>> (64 - RECENT_BITS));
    if (recentKeys[slot] != key) {
      recentPages[slot] = pages.get(map, layer, column, row, painter);
      recentKeys[slot] = key;
    }
    return recentPages[slot];
  }
}
