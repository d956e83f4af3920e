package dev.rasterizer.shadow;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The shadow-map pages drawn so far for one picture, shared by its threads. Past a memory budget
 * the least recently used are dropped. A page depends on nothing but its key, so drawing it again,
 * or on another thread, changes no pixel.
 */
public final class Pages {
  private static final long MOST_BYTES = 256 << 20;
  private static final int ENTRY_BYTES = 64;
  private static final int PLACE_BITS = 17;

  private final long budget = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 5);
  private final Long2ObjectLinkedOpenHashMap<Page> pages = new Long2ObjectLinkedOpenHashMap<>();
  private final Queue<int[]> spareArrays;
  private long bytes;

  /**
   * Its monitor is held while it is drawn, so a second thread waits instead of repeating the work.
   */
  private static final class Page {
    int @Nullable [] texels;
    int bytes = ENTRY_BYTES;
  }

  /** Starts with no pages, and takes memory from {@code spareArrays} while that lasts. */
  public Pages(Queue<int[]> spareArrays) {
    this.spareArrays = spareArrays;
  }

  /** Packs a map's number, a layer and a page's place; a texel position has 24 bits. */
  static long key(ShadowMap map, int layer, int column, int row) {
    long place = (1 << PLACE_BITS) - 1;
    return ((((long) map.number << 8) | layer) << (2 * PLACE_BITS))
        | ((column & place) << PLACE_BITS)
        | (row & place);
  }

  int[] get(ShadowMap map, int layer, int column, int row, PagePainter painter) {
    long key = key(map, layer, column, row);
    Page page = find(key);
    synchronized (page) {
      int[] texels = page.texels;
      if (texels == null) {
        texels =
            painter.paint(
                map,
                layer,
                column << PagePainter.SIDE_BITS,
                row << PagePainter.SIDE_BITS,
                spareArrays);
        page.texels = texels;
        charge(key, page, Integer.BYTES * texels.length);
      }
      return texels;
    }
  }

  private synchronized Page find(long key) {
    Page page = pages.getAndMoveToLast(key);
    if (page == null) {
      page = new Page();
      pages.putAndMoveToLast(key, page);
      bytes += page.bytes;
    }
    return page;
  }

  private synchronized void charge(long key, Page page, int more) {
    if (pages.get(key) == page) {
      page.bytes += more;
      bytes += more;
    }
    while (bytes > budget && !pages.isEmpty()) {
      // Another thread may still be reading it, so its memory is left to the collector.
      bytes -= pages.removeFirst().bytes;
    }
  }

  /**
   * Forgets every page and keeps their memory for the next picture. No thread may be reading one.
   */
  public synchronized void recycle() {
    for (Page page : pages.values()) {
      if (page.texels != null && page.texels.length > 0) {
        spareArrays.add(page.texels);
      }
    }
    pages.clear();
    bytes = 0;
  }
}
