package dev.rasterizer.render.view;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.math.Vec3;
import java.util.Optional;

/** Longitude across the image and latitude up it. */
final class EquirectangularProjection extends CurvedProjection {
  EquirectangularProjection(Camera.Equirectangular camera, ImageSize size) {
    super(Axes.of(camera.pose()), size, camera.range());
  }

  @Override
  public double pixelAngle() {
    return Math.min(2 * Math.PI / size.width(), Math.PI / size.height());
  }

  @Override
  public boolean trace(int segment, double x, double y, RaySegment out) {
    double longitude = x / size.width() - 0.5;
    double latitude = 0.25 - 0.5 * y / size.height();
    double level = Trig.cos(latitude);
    axes.aim(level * Trig.sin(longitude), Trig.sin(latitude), level * Trig.cos(longitude), out);
    return span(1, out);
  }

  @Override
  public Optional<Vec3> project(Vec3 world) {
    Vec3 p = axes.local(world);
    if (p.length() == 0) {
      return Optional.empty();
    }
    double longitude = Trig.turns(p.x(), p.z());
    double latitude = Trig.turns(p.y(), Math.sqrt(p.x() * p.x() + p.z() * p.z()));
    double x = (longitude + 0.5) * size.width() % size.width();
    return Optional.of(new Vec3(x, (0.5 - 2 * latitude) * size.height(), p.length()));
  }
}
