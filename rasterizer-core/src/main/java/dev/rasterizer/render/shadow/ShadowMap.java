package dev.rasterizer.render.shadow;

import dev.rasterizer.light.Shadow;
import dev.rasterizer.render.geometry.InstanceBvh;

/** Describes one light's shadow map. Its texels are in the pages of {@link ShadowPageCache}. */
public final class ShadowMap {
  /** Its number among the frame's maps. */
  final int number;

  final MapContent content;
  final ShadowLayout layout;
  final InstanceBvh casters;
  final boolean filtered;

  /** The number of faces, 1 or 6. */
  final int faces;

  ShadowMap(
      int number, ShadowLayout layout, int faces, ShadowCasters.Subset casters, Shadow shadow) {
    this.number = number;
    this.layout = layout;
    this.faces = faces;
    this.casters = casters.bvh();
    this.filtered = shadow.filter() == Shadow.Filter.PCF;
    this.content = new MapContent(casters.placement(), casters.number(), filtered, layout.terms());
  }
}
