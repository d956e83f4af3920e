package dev.rasterizer.shadow;

import dev.rasterizer.geometry.InstanceTree;
import dev.rasterizer.light.Shadow;

/** One light's shadow map: what its pages would hold. The pages themselves are in {@link Pages}. */
public final class ShadowMap {
  /** Sets it apart from the frame's other maps. */
  final int number;

  final MapContent content;
  final Layout layout;
  final InstanceTree casters;
  final boolean filtered;

  /** The number of faces, 1 or 6. */
  final int faces;

  ShadowMap(int number, Layout layout, int faces, Casters.Subset casters, Shadow shadow) {
    this.number = number;
    this.layout = layout;
    this.faces = faces;
    this.casters = casters.tree();
    this.filtered = shadow.filter() == Shadow.Filter.PCF;
    this.content = new MapContent(casters.placement(), casters.number(), filtered, layout.terms());
  }
}
