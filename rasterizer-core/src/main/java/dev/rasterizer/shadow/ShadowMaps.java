package dev.rasterizer.shadow;

import dev.rasterizer.geometry.Geometry;
import dev.rasterizer.geometry.InstanceTree;
import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import org.jspecify.annotations.Nullable;

/** Fits shadow maps to one scene. Each method returns null when there is no shadow to cast. */
public final class ShadowMaps {
  /** A spot light wider than this, in degrees from its axis, gets a cube. */
  private static final double WIDEST_SINGLE_FACE = 75;

  private final Geometry geometry;
  private @Nullable Casters casters;
  private int count;

  public ShadowMaps(Geometry geometry) {
    this.geometry = geometry;
  }

  /** Returns any light's map under these settings. An area light's is seen from its centre. */
  public @Nullable ShadowMap of(Light light, Shadow shadow, Viewer viewer) {
    if (light instanceof Light.Directional sun) {
      return directional(sun.direction(), shadow, viewer);
    }
    if (light instanceof Light.Spot spot) {
      return spot(spot, shadow, viewer);
    }
    return point(
        light instanceof Light.Area area ? area.position() : ((Light.Point) light).position(),
        shadow,
        viewer);
  }

  private @Nullable ShadowMap directional(Vec3 direction, Shadow shadow, Viewer viewer) {
    InstanceTree tree = castersOf(shadow, direction.times(-1), true);
    if (tree == null) {
      return null;
    }
    Layout layout =
        shadow.size() > 0
            ? new FixedParallelLayout(direction, shadow.size(), tree, viewer.origin())
            : new CascadeLayout(direction, tree, viewer);
    return new ShadowMap(count++, layout, 1, tree, shadow);
  }

  public @Nullable ShadowMap point(Vec3 position, Shadow shadow, Viewer viewer) {
    InstanceTree tree = castersOf(shadow, position, false);
    if (tree == null) {
      return null;
    }
    Layout layout =
        new CentralLayout(
            Mat4.translation(position.times(-1)), true, shadow.size() / 2.0, tree, viewer);
    return new ShadowMap(count++, layout, 6, tree, shadow);
  }

  private @Nullable ShadowMap spot(Light.Spot spot, Shadow shadow, Viewer viewer) {
    if (spot.outerAngle() > WIDEST_SINGLE_FACE) {
      return point(spot.position(), shadow, viewer);
    }
    InstanceTree tree = castersOf(shadow, spot.position(), false);
    if (tree == null) {
      return null;
    }
    double focal = shadow.size() / 2.0 / StrictMath.tan(Math.toRadians(spot.outerAngle()));
    Layout layout =
        new CentralLayout(
            Layout.lightFromWorld(spot.position(), spot.direction()), false, focal, tree, viewer);
    return new ShadowMap(count++, layout, 1, tree, shadow);
  }

  private @Nullable InstanceTree castersOf(Shadow shadow, Vec3 place, boolean infinitelyFar) {
    if (shadow.filter() == Shadow.Filter.NONE) {
      return null;
    }
    if (casters == null) {
      casters = new Casters(geometry);
    }
    InstanceTree tree = casters.litFrom(place, infinitelyFar);
    return tree.isEmpty() ? null : tree;
  }
}
