package dev.rasterizer.shadow;

import dev.rasterizer.geometry.InstanceBvh;
import dev.rasterizer.light.Shadow;

/**
 * One light's shadow map: what its pages would hold. The pages themselves are in {@link
 * ShadowPageCache}.
 */
public final class ShadowMap {
  /** Sets it apart from the frame's other maps. */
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
