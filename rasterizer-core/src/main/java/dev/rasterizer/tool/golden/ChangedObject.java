package dev.rasterizer.tool.golden;

import dev.rasterizer.Renderer;
import dev.rasterizer.Scene;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.render.pipeline.GBuffer;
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
 * @param parts the named pieces of its model that they show, the most pixels first
 */
public record ChangedObject(
    int id, String name, long pixels, PixelRect bounds, List<ChangedPart> parts) {
  public ChangedObject {
    parts = List.copyOf(parts);
  }

  /** Returns what the different pixels show at their centres, the most pixels first. */
  static List<ChangedObject> of(
      Difference difference, PixelRect bounds, Scene scene, Renderer renderer) {
    GBuffer surfaces = Picking.surfaces(Internals.get().frame(renderer, scene), bounds);
    List<ObjectSpec> objects = Internals.get().spec(scene).objects();
    @Nullable Extent[] extents = difference.byLabel(bounds, surfaces.ids(), objects.size() + 1);
    PartTally parts = new PartTally(objects, surfaces, difference);
    List<ChangedObject> sightings = new ArrayList<>();
    for (int id = 0; id < extents.length; id++) {
      Extent extent = extents[id];
      if (extent != null) {
        String name = id == 0 ? "background" : objects.get(id - 1).name();
        PixelRect place = Objects.requireNonNull(extent.bounds());
        sightings.add(new ChangedObject(id, name, extent.pixels(), place, parts.of(id)));
      }
    }
    sightings.sort((a, b) -> Long.compare(b.pixels, a.pixels));
    return sightings;
  }
}
