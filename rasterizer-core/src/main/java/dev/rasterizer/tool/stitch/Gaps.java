package dev.rasterizer.tool.stitch;

import dev.rasterizer.model.image.PixelRect;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** Finds the parts of a picture that no region covers. */
final class Gaps {
  private final List<PixelRect> found = new ArrayList<>();

  /** For the lowest gap that starts in each column, its place in {@link #found}. */
  private final Map<Integer, Integer> lowest = new HashMap<>();

  private Gaps() {}

  /** Returns rectangles that do not overlap, from the top. */
  static List<PixelRect> in(int width, int height, List<PixelRect> regions) {
    TreeSet<Integer> edges = new TreeSet<>(List.of(height));
    for (PixelRect region : regions) {
      edges.add(region.y());
      edges.add(region.bottom());
    }
    Gaps gaps = new Gaps();
    int top = 0;
    for (int bottom : edges.tailSet(1)) {
      BitSet bare = bareColumns(width, top, regions);
      for (int x = bare.nextSetBit(0); x >= 0; x = bare.nextSetBit(bare.nextClearBit(x))) {
        gaps.add(new PixelRect(x, top, bare.nextClearBit(x) - x, bottom - top));
      }
      top = bottom;
    }
    return gaps.found;
  }

  private static BitSet bareColumns(int width, int y, List<PixelRect> regions) {
    BitSet bare = new BitSet(width);
    bare.set(0, width);
    for (PixelRect region : regions) {
      if (region.y() <= y && y < region.bottom()) {
        bare.clear(region.x(), region.right());
      }
    }
    return bare;
  }

  private void add(PixelRect gap) {
    Integer index = lowest.get(gap.x());
    if (index != null) {
      PixelRect above = found.get(index);
      if (above.bottom() == gap.y() && above.width() == gap.width()) {
        found.set(index, new PixelRect(gap.x(), above.y(), gap.width(), gap.bottom() - above.y()));
        return;
      }
    }
    lowest.put(gap.x(), found.size());
    found.add(gap);
  }
}
