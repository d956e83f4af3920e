package dev.rasterizer.render.raster;

import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.render.geometry.Instance;
import dev.rasterizer.render.texture.MipmappedTexture;
import org.jspecify.annotations.Nullable;

/**
 * The alpha test. It runs for each sample, so the edges of holes are anti-aliased like any other.
 */
final class AlphaTest {
  private final Barycentrics weights = new Barycentrics();
  private @Nullable MipmappedTexture texture;
  private float[] uvs = {};
  private float[] colors = {};
  private double factor;
  private double cutoff;
  private int firstTag;
  private int selectedTag;

  /** Selects an instance, which is drawn only where its alpha reaches {@code newCutoff}. */
  void place(Viewport viewport, Instance instance, double newCutoff) {
    weights.place(viewport, instance, 0, 0);
    texture = instance.appearance.texture(MaterialSpec.Slot.BASE_COLOR);
    uvs = instance.mesh.values(texture == null ? Attribute.UV0 : texture.spec().uvSet());
    colors = instance.mesh.values(Attribute.COLOR);
    factor = instance.appearance.material.baseColor().alpha();
    cutoff = newCutoff;
    firstTag = instance.firstTag();
    selectedTag = 0;
  }

  /** Returns whether a primitive passes the test at a position in the view's sub-pixels. */
  boolean keeps(int tag, int x, int y) {
    if (tag != selectedTag) {
      weights.select(firstTag - tag);
      selectedTag = tag;
    }
    weights.moveTo((double) x / SamplePattern.SUBPIXELS, (double) y / SamplePattern.SUBPIXELS);
    double alpha = colors.length == 0 ? factor : factor * weights.attribute(colors, 4, 3);
    if (texture != null) {
      alpha *= texture.alpha(weights.attribute(uvs, 2, 0), weights.attribute(uvs, 2, 1));
    }
    return alpha >= cutoff;
  }
}
