package dev.rasterizer.tool.golden;

import dev.rasterizer.Renderer;
import dev.rasterizer.Scene;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.render.pipeline.Picking;
import dev.rasterizer.tool.access.Internals;
import dev.rasterizer.tool.compare.Difference;
import dev.rasterizer.tool.compare.Extent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The different pixels that now show one object.
 *
 * @param id 0 for the background
 */
public record ChangedObject(int id, String name, long pixels, PixelRect bounds) {
  /** Returns what the different pixels show at their centres, the most pixels first. */
  static List<ChangedObject> of(
      Difference difference, PixelRect bounds, Scene scene, Renderer renderer) {
    int[] ids = Picking.surfaces(Internals.get().frame(renderer, scene), bounds).ids();
    @Nullable Extent[] extents = difference.byLabel(bounds, ids, scene.objects().size() + 1);
    List<ChangedObject> sightings = new ArrayList<>();
    for (int id = 0; id < extents.length; id++) {
      Extent extent = extents[id];
      if (extent != null) {
        String name = id == 0 ? "background" : scene.objects().get(id - 1).name();
        sightings.add(
            new ChangedObject(id, name, extent.pixels(), Objects.requireNonNull(extent.bounds())));
      }
    }
    sightings.sort((a, b) -> Long.compare(b.pixels, a.pixels));
    return sightings;
  }
}
