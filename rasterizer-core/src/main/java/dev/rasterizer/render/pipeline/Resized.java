package dev.rasterizer.render.pipeline;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.render.view.Projection;
import dev.rasterizer.render.view.RaySegment;
import dev.rasterizer.render.view.View;
import java.util.Optional;

/** A curved projection whose image has been scaled. */
record Resized(Projection.Curved source, double scaleX, double scaleY)
    implements Projection.Curved {
  /** Returns any projection with its image scaled, and the same field of view. */
  static Projection of(Projection projection, double scaleX, double scaleY) {
    if (projection instanceof Projection.Linear linear) {
      View view =
          new View(Mat4.scaling(new Vec3(scaleX, scaleY, 1)).times(linear.view().clipFromWorld()));
      return new Projection.Linear(view, linear.eye(), linear.forward(), linear.up());
    }
    return new Resized((Projection.Curved) projection, scaleX, scaleY);
  }

  @Override
  public Vec3 eye() {
    return source.eye();
  }

  @Override
  public Vec3 forward() {
    return source.forward();
  }

  @Override
  public Vec3 up() {
    return source.up();
  }

  @Override
  public Optional<Vec3> project(Vec3 world) {
    return source
        .project(world)
        .map(image -> new Vec3(image.x() * scaleX, image.y() * scaleY, image.z()));
  }

  @Override
  public int segments() {
    return source.segments();
  }

  @Override
  public Vec3 centre(int segment) {
    return source.centre(segment);
  }

  @Override
  public double pixelAngle() {
    return source.pixelAngle() / scaleY;
  }

  @Override
  public boolean trace(int segment, double x, double y, RaySegment out) {
    return source.trace(segment, x / scaleX, y / scaleY, out);
  }
}
