package dev.rasterizer.render.shadow;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * The shadow-map pages that have been drawn, shared by threads and frames. Past a memory budget the
 * least recently used are dropped, and their memory serves new ones. A page depends on nothing but
 * its map's content and its place, so keeping it or drawing it again changes no pixel.
 */
public final class ShadowPageCache {
  private static final long MOST_BYTES = 256 << 20;

  /** About what the tables spend on a page, even an empty one. */
  private static final int ENTRY_BYTES = 160;

  private static final int PLACE_BITS = 17;

  /** The bits of a {@link #place}. */
  static final int KEY_BITS = 8 + 2 * PLACE_BITS;

  private final long budget;
  private final Map<MapContent, Long2ObjectMap<Page>> byMap = new HashMap<>();

  /** The pages that no thread is reading, least recently used first. */
  private final Set<Page> unpinned = new LinkedHashSet<>();

  private final Queue<int[]> spareArrays = new ConcurrentLinkedQueue<>();
  private long bytes;
  private long drawn;

  /**
   * One page. Its monitor is held while it is drawn, so a second thread waits instead of repeating
   * the work.
   */
  static final class Page {
    private final MapContent content;
    private final long place;
    private int @Nullable [] texels;
    private int pins;
    private boolean dropped;

    private Page(MapContent content, long place) {
      this.content = content;
      this.place = place;
    }
  }

  /** Makes a cache of at most 256 MB or a fifth of the heap, whichever is less. */
  public ShadowPageCache() {
    this(Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 5));
  }

  public ShadowPageCache(long budgetBytes) {
    this.budget = budgetBytes;
  }

  /** Packs a layer and a page's column and row; a texel position has 24 bits. */
  static long place(int layer, int column, int row) {
    long mask = (1 << PLACE_BITS) - 1;
    return ((long) layer << (2 * PLACE_BITS)) | ((column & mask) << PLACE_BITS) | (row & mask);
  }

  /** Returns a page, which may not be drawn yet. Its memory is not reused until it is unpinned. */
  synchronized Page pin(ShadowMap map, long place) {
    Long2ObjectMap<Page> pages = byMap.get(map.content);
    if (pages == null) {
      pages = new Long2ObjectOpenHashMap<>();
      byMap.put(map.content, pages);
    }
    Page page = pages.get(place);
    if (page == null) {
      page = new Page(map.content, place);
      pages.put(place, page);
      bytes += ENTRY_BYTES;
    }
    if (page.pins++ == 0) {
      unpinned.remove(page);
    }
    return page;
  }

  synchronized void unpin(Page page) {
    if (--page.pins > 0) {
      return;
    }
    if (page.dropped) {
      recycle(page);
    } else {
      unpinned.add(page);
      trim();
    }
  }

  /** Returns a pinned page's texels, drawing them if no thread has. */
  int[] texels(Page page, ShadowMap map, int layer, int x, int y, PagePainter painter) {
    synchronized (page) {
      int[] texels = page.texels;
      if (texels == null) {
        texels = painter.paint(map, layer, x, y, spareArrays);
        page.texels = texels;
        charge(texels);
      }
      return texels;
    }
  }

  private synchronized void charge(int[] texels) {
    drawn++;
    bytes += (long) Integer.BYTES * texels.length;
    trim();
  }

  private void trim() {
    while (bytes > budget && !unpinned.isEmpty()) {
      Page oldest = unpinned.iterator().next();
      Long2ObjectMap<Page> pages = Objects.requireNonNull(byMap.get(oldest.content));
      pages.remove(oldest.place);
      if (pages.isEmpty()) {
        byMap.remove(oldest.content);
      }
      drop(oldest);
    }
  }

  /**
   * Drops the pages of lights that have moved or gone since a placement's last frame. Without this
   * they would fill the budget before any of their memory was used again.
   */
  public void keepOnly(ShadowMaps current) {
    dropAllBut(current.casters().placement(), current.contents());
  }

  /** Drops the pages of a placement, given what {@link ShadowCasters#placement} returned. */
  public void forget(Object placement) {
    dropAllBut(placement, Set.of());
  }

  private synchronized void dropAllBut(Object placement, Set<MapContent> kept) {
    Iterator<Map.Entry<MapContent, Long2ObjectMap<Page>>> maps = byMap.entrySet().iterator();
    while (maps.hasNext()) {
      Map.Entry<MapContent, Long2ObjectMap<Page>> map = maps.next();
      if (map.getKey().placement == placement && !kept.contains(map.getKey())) {
        for (Page page : map.getValue().values()) {
          drop(page);
        }
        maps.remove();
      }
    }
  }

  private void drop(Page page) {
    page.dropped = true;
    if (page.pins == 0) {
      unpinned.remove(page);
      recycle(page);
    }
  }

  private void recycle(Page page) {
    int[] texels = page.texels == null ? PagePainter.EMPTY : page.texels;
    bytes -= ENTRY_BYTES + (long) Integer.BYTES * texels.length;
    if (texels.length > 0) {
      spareArrays.add(texels);
    }
  }

  /** Returns how many times a page has been drawn. */
  public synchronized long pagesDrawn() {
    return drawn;
  }

  /** Returns the memory that is held, in pages and in spare arrays. */
  public synchronized long heldBytes() {
    return bytes + (long) Integer.BYTES * PagePainter.LENGTH * spareArrays.size();
  }
}
