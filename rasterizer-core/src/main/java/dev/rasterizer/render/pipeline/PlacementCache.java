package dev.rasterizer.render.pipeline;

import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.render.shadow.ShadowPageCache;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The placements that were drawn last, and their shadow pages. A placement keeps its models alive,
 * so only a few are kept, and Java may take any of them back when it is short of memory.
 * Thread-safe.
 */
final class PlacementCache {
  static final int MOST_PLACEMENTS = 4;

  /** The memory that the placements other than the latest may keep alive. */
  private static final long MOST_BYTES = Math.min(128 << 20, Runtime.getRuntime().maxMemory() / 10);

  /** The latest first. */
  private final List<Entry> entries = new ArrayList<>();

  private SoftReference<@Nullable ShadowPageCache> pages = new SoftReference<>(null);

  private static final class Entry {
    final SoftReference<Placement> placement;
    final Object owner;
    final long bytes;

    Entry(Placement placement) {
      this.placement = new SoftReference<>(placement);
      this.owner = placement.casters.placement();
      this.bytes = placement.geometry.estimatedBytes();
    }
  }

  /** Returns the placement of these objects, or makes room for it and returns null. */
  synchronized @Nullable Placement find(List<ObjectSpec> objects) {
    for (int i = 0; i < entries.size(); i++) {
      Placement placement = entries.get(i).placement.get();
      if (placement != null && placement.isOf(objects)) {
        entries.add(0, entries.remove(i));
        return placement;
      }
    }
    makeRoom();
    return null;
  }

  /** Keeps a new placement and returns it, or the same that another thread has just made. */
  synchronized Placement add(List<ObjectSpec> objects, Placement made) {
    Placement known = find(objects);
    if (known != null) {
      return known;
    }
    entries.add(0, new Entry(made));
    return made;
  }

  private void makeRoom() {
    long bytes = 0;
    int kept = 0;
    for (Iterator<Entry> each = entries.iterator(); each.hasNext(); ) {
      Entry entry = each.next();
      if (kept + 1 < MOST_PLACEMENTS
          && bytes + entry.bytes <= MOST_BYTES
          && !entry.placement.refersTo(null)) {
        kept++;
        bytes += entry.bytes;
      } else {
        each.remove();
        pages().forget(entry.owner);
      }
    }
  }

  /** Returns the one cache of shadow pages, whose budget all placements share. */
  synchronized ShadowPageCache pages() {
    ShadowPageCache held = pages.get();
    if (held == null) {
      held = new ShadowPageCache();
      pages = new SoftReference<>(held);
    }
    return held;
  }
}
