package dev.rasterizer.render.view;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.math.Vec3;
import java.util.Optional;

/** The angle round the up axis across the image, and the height on a unit cylinder up it. */
final class CylindricalProjection extends CurvedProjection {
  private final double turnsPerPixel;
  private final double risePerPixel;

  CylindricalProjection(Camera.Cylindrical camera, ImageSize size) {
    super(Axes.of(camera.pose()), size, camera.range());
    turnsPerPixel = camera.fovX() / 360 / size.width();
    risePerPixel = 2 * Trig.halfTangent(camera.fovY()) / size.height();
  }

  @Override
  public double pixelAngle() {
    return Math.min(2 * Math.PI * turnsPerPixel, risePerPixel);
  }

  @Override
  public boolean trace(int segment, double x, double y, RaySegment out) {
    double turns = (x - size.width() / 2.0) * turnsPerPixel;
    double rise = (size.height() / 2.0 - y) * risePerPixel;
    double level = 1 / Math.sqrt(1 + rise * rise);
    axes.aim(level * Trig.sin(turns), level * rise, level * Trig.cos(turns), out);
    return span(1, out);
  }

  @Override
  public Optional<Vec3> project(Vec3 world) {
    Vec3 p = axes.local(world);
    double level = Math.sqrt(p.x() * p.x() + p.z() * p.z());
    if (level == 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Vec3(
            size.width() / 2.0 + Trig.turns(p.x(), p.z()) / turnsPerPixel,
            size.height() / 2.0 - p.y() / level / risePerPixel,
            p.length()));
  }
}
