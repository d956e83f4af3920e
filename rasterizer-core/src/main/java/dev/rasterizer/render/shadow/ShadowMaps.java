package dev.rasterizer.render.shadow;

import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fits one frame's shadow maps. Each method returns null when there is no shadow to cast. */
public final class ShadowMaps {
  /** A spot light wider than this, in degrees from its axis, gets a cube. */
  private static final double WIDEST_SINGLE_FACE = 75;

  private final ShadowCasters casters;
  private final Set<MapContent> contents = new HashSet<>();
  private int count;

  public ShadowMaps(ShadowCasters casters) {
    this.casters = casters;
  }

  ShadowCasters casters() {
    return casters;
  }

  /** Returns the contents of the maps that have been fitted. */
  Set<MapContent> contents() {
    return contents;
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
    ShadowCasters.Subset subset = castersOf(shadow, direction.times(-1), true);
    if (subset == null) {
      return null;
    }
    ShadowLayout layout =
        shadow.size() > 0
            ? new OrthographicLayout(direction, shadow.size(), subset.bvh(), viewer.origin())
            : new CascadeLayout(direction, subset.bvh(), viewer);
    return add(layout, 1, subset, shadow);
  }

  public @Nullable ShadowMap point(Vec3 position, Shadow shadow, Viewer viewer) {
    ShadowCasters.Subset subset = castersOf(shadow, position, false);
    if (subset == null) {
      return null;
    }
    ShadowLayout layout =
        new PerspectiveLayout(
            Mat4.translation(position.times(-1)), true, shadow.size() / 2.0, subset.bvh(), viewer);
    return add(layout, 6, subset, shadow);
  }

  private @Nullable ShadowMap spot(Light.Spot spot, Shadow shadow, Viewer viewer) {
    if (spot.outerAngle() > WIDEST_SINGLE_FACE) {
      return point(spot.position(), shadow, viewer);
    }
    ShadowCasters.Subset subset = castersOf(shadow, spot.position(), false);
    if (subset == null) {
      return null;
    }
    double focal = shadow.size() / 2.0 / StrictMath.tan(StrictMath.toRadians(spot.outerAngle()));
    ShadowLayout layout =
        new PerspectiveLayout(
            ShadowLayout.lightFromWorld(spot.position(), spot.direction()),
            false,
            focal,
            subset.bvh(),
            viewer);
    return add(layout, 1, subset, shadow);
  }

  private ShadowMap add(
      ShadowLayout layout, int faces, ShadowCasters.Subset subset, Shadow shadow) {
    ShadowMap map = new ShadowMap(count++, layout, faces, subset, shadow);
    contents.add(map.content);
    return map;
  }

  private ShadowCasters.@Nullable Subset castersOf(
      Shadow shadow, Vec3 place, boolean infinitelyFar) {
    if (shadow.filter() == Shadow.Filter.NONE) {
      return null;
    }
    ShadowCasters.Subset subset = casters.litFrom(place, infinitelyFar);
    return subset.bvh().isEmpty() ? null : subset;
  }
}
