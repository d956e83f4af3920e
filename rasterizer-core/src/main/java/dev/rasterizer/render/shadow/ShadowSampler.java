package dev.rasterizer.render.shadow;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The second pass: compares batches of fragments with shadow maps, with or without
 * percentage-closer filtering (Reeves, Salesin and Cook 1987). One thread owns it.
 */
public final class ShadowSampler {
  private static final int RECENT_BITS = 7;
  private static final int STRIDE = PagePainter.STRIDE;
  private static final int PAGE_BITS = ShadowLookups.FRACTION_BITS + PagePainter.SIDE_BITS;
  private static final long NO_KEY = -1;

  /** 2^64 over the golden ratio, which spreads neighbouring keys apart (Knuth, TAOCP 6.4). */
  private static final long FIBONACCI_HASH = 0x9e37_79b9_7f4a_7c15L;

  private final ShadowLookups lookups;

  /** The index, in its page, of the texel that each fragment falls in. */
  private final int[] centres;

  private final PagePainter painter = new PagePainter();

  /**
   * Recently used pages, by a hash of their keys. Most look-ups end here, without locking the
   * shared cache.
   */
  private final long[] recentKeys = new long[1 << RECENT_BITS];

  private final int[][] recentTexels = new int[1 << RECENT_BITS][];
  private final ShadowPageCache.@Nullable Page[] pinned =
      new ShadowPageCache.Page[1 << RECENT_BITS];
  private @Nullable ShadowPageCache pages;

  public ShadowSampler(int capacity) {
    lookups = new ShadowLookups(capacity);
    centres = new int[capacity];
    end();
  }

  /** Starts on the maps of one frame. */
  public void begin(ShadowPageCache cache) {
    pages = cache;
  }

  /** Releases the frame's pages. */
  public void end() {
    for (int slot = 0; slot < pinned.length; slot++) {
      release(slot);
    }
    pages = null;
  }

  /** Multiplies each fragment's {@code light} by the share of it that no caster stops. */
  public void attenuate(int count, ShadowMap map, Receivers receivers, float[] light) {
    map.layout.locate(count, receivers, lookups);
    findCentres(count, lookups.x, lookups.y);
    int i = 0;
    while (i < count) {
      if (light[i] > 0 && lookups.layer[i] != ShadowLookups.NO_LAYER) {
        int end = endOfPage(i, count);
        int[] page =
            page(map, lookups.layer[i], lookups.x[i] >> PAGE_BITS, lookups.y[i] >> PAGE_BITS);
        if (page.length > 0 && map.filtered) {
          attenuateFiltered(i, end, page, light);
        } else if (page.length > 0) {
          attenuateHard(i, end, page, light);
        }
        i = end;
      } else {
        i++;
      }
    }
  }

  private void findCentres(int count, int[] xs, int[] ys) {
    for (int i = 0; i < count; i++) {
      centres[i] = (withinPage(ys[i]) + 1) * STRIDE + withinPage(xs[i]) + 1;
    }
  }

  private static int withinPage(int subtexels) {
    return (subtexels >> ShadowLookups.FRACTION_BITS) & (PagePainter.SIDE - 1);
  }

  /** Returns the first fragment after {@code first} that lies in another page. */
  private int endOfPage(int first, int count) {
    int[] xs = lookups.x;
    int[] ys = lookups.y;
    int[] layers = lookups.layer;
    int x = xs[first];
    int y = ys[first];
    int layer = layers[first];
    int i = first + 1;
    while (i < count && ((((xs[i] ^ x) | (ys[i] ^ y)) >> PAGE_BITS) | (layers[i] ^ layer)) == 0) {
      i++;
    }
    return i;
  }

  /**
   * Clamps at the far plane, so that a fragment beyond it is behind every caster but not behind an
   * empty texel.
   */
  private int nearnessOf(int fragment) {
    return Math.max(0, Float.floatToRawIntBits(lookups.nearness[fragment]));
  }

  private void attenuateHard(int from, int to, int[] page, float[] light) {
    for (int i = from; i < to; i++) {
      light[i] *= 1 - blocks(page[centres[i]], nearnessOf(i));
    }
  }

  /**
   * Filters over 3 × 3 texels. The weights are computed only where those disagree, at a shadow's
   * edge.
   */
  private void attenuateFiltered(int from, int to, int[] page, float[] light) {
    for (int i = from; i < to; i++) {
      int centre = centres[i];
      int nearness = nearnessOf(i);
      int blockers =
          blockersInRow(page, centre - STRIDE, nearness)
              + blockersInRow(page, centre + STRIDE, nearness)
              + blockersInRow(page, centre, nearness);
      if (blockers == 9) {
        light[i] = 0;
      } else if (blockers > 0) {
        light[i] *= filter(page, centre, nearness, lookups.x[i], lookups.y[i]);
      }
    }
  }

  private static int blockersInRow(int[] page, int centre, int nearness) {
    return blocks(page[centre - 1], nearness)
        + blocks(page[centre + 1], nearness)
        + blocks(page[centre], nearness);
  }

  /**
   * Weights the nine texels as four bilinear comparisons would, each half a texel from the point.
   */
  private static float filter(int[] page, int centre, int nearness, int x, int y) {
    int across = x & (ShadowLookups.SUBTEXELS - 1);
    int down = y & (ShadowLookups.SUBTEXELS - 1);
    int blocked =
        blockedInRow(page, centre - STRIDE, nearness, across) * (ShadowLookups.SUBTEXELS - down)
            + blockedInRow(page, centre, nearness, across) * ShadowLookups.SUBTEXELS
            + blockedInRow(page, centre + STRIDE, nearness, across) * down;
    return 1 - blocked * (0.25f / ShadowLookups.SUBTEXELS / ShadowLookups.SUBTEXELS);
  }

  private static int blockedInRow(int[] page, int centre, int nearness, int across) {
    return (-blocks(page[centre - 1], nearness) & (ShadowLookups.SUBTEXELS - across))
        + (-blocks(page[centre], nearness) & ShadowLookups.SUBTEXELS)
        + (-blocks(page[centre + 1], nearness) & across);
  }

  /** Returns 1 if the texel is nearer to the light, and otherwise 0. */
  private static int blocks(int texel, int nearness) {
    return (nearness - texel) >>> 31;
  }

  private int[] page(ShadowMap map, int layer, int column, int row) {
    long place = ShadowPageCache.place(layer, column, row);
    long key = ((long) map.number << ShadowPageCache.KEY_BITS) | place;
    int slot = (int) ((key * FIBONACCI_HASH) >>> (64 - RECENT_BITS));
    if (recentKeys[slot] != key) {
      release(slot);
      ShadowPageCache cache = Objects.requireNonNull(pages);
      ShadowPageCache.Page page = cache.pin(map, place);
      pinned[slot] = page;
      int x = column << PagePainter.SIDE_BITS;
      int y = row << PagePainter.SIDE_BITS;
      recentTexels[slot] = cache.texels(page, map, layer, x, y, painter);
      recentKeys[slot] = key;
    }
    return recentTexels[slot];
  }

  private void release(int slot) {
    ShadowPageCache.Page page = pinned[slot];
    if (page != null) {
      Objects.requireNonNull(pages).unpin(page);
    }
    pinned[slot] = null;
    recentKeys[slot] = NO_KEY;
    recentTexels[slot] = PagePainter.EMPTY;
  }
}
