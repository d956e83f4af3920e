package dev.rasterizer.render.view;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.math.Vec3;
import java.util.Optional;

/** The angle from the view axis is proportional to the distance from the image's middle. */
final class FisheyeProjection extends CurvedProjection {
  private final double radiusPixels;
  private final double turnsPerPixel;

  FisheyeProjection(Camera.Fisheye camera, ImageSize size) {
    super(Axes.of(camera.pose()), size, camera.range());
    radiusPixels = Math.min(size.width(), size.height()) / 2.0;
    turnsPerPixel = camera.fov() / 720 / radiusPixels;
  }

  @Override
  public double pixelAngle() {
    return 2 * Math.PI * turnsPerPixel;
  }

  @Override
  public boolean trace(int segment, double x, double y, RaySegment out) {
    double across = x - size.width() / 2.0;
    double above = size.height() / 2.0 - y;
    double pixels = Math.sqrt(across * across + above * above);
    if (pixels > radiusPixels) {
      return false;
    }
    double turns = pixels * turnsPerPixel;
    double scale = pixels == 0 ? 0 : Trig.sin(turns) / pixels;
    axes.aim(across * scale, above * scale, Trig.cos(turns), out);
    return span(1, out);
  }

  @Override
  public Optional<Vec3> project(Vec3 world) {
    Vec3 p = axes.local(world);
    double offAxis = Math.sqrt(p.x() * p.x() + p.y() * p.y());
    double pixels = Trig.turns(offAxis, p.z()) / turnsPerPixel;
    if (p.length() == 0 || pixels > radiusPixels * (1 + 1e-9)) {
      return Optional.empty();
    }
    // The point straight behind is the whole rim of a 360° picture; any place on it will do.
    Vec3 way = offAxis == 0 ? new Vec3(1, 0, 0) : p.times(1 / offAxis);
    return Optional.of(
        new Vec3(
            size.width() / 2.0 + pixels * way.x(),
            size.height() / 2.0 - pixels * way.y(),
            p.length()));
  }
}
