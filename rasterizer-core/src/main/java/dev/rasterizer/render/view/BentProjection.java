package dev.rasterizer.render.view;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.math.Vec3;
import java.util.Optional;

/**
 * The multi-perspective camera: segment 0 leaves the eye, and segment n + 1 leaves bend n's plane.
 */
final class BentProjection extends CurvedProjection {
  private final double risePerPixel;
  private final Vec3[] centres;
  private final Row[] planes;

  BentProjection(Camera.MultiPerspective camera, ImageSize size) {
    super(Axes.of(camera.pose()), size, camera.range());
    risePerPixel = 2 * Trig.halfTangent(camera.fovY()) / size.height();
    planes = new Row[camera.bends().size()];
    centres = new Vec3[planes.length + 1];
    centres[0] = axes.eye();
    for (int i = 0; i < planes.length; i++) {
      Camera.Bend bend = camera.bends().get(i);
      planes[i] = Row.along(bend.normal().unit(), bend.point());
      centres[i + 1] = bend.eye();
    }
  }

  @Override
  public int segments() {
    return centres.length;
  }

  @Override
  public Vec3 centre(int segment) {
    return centres[segment];
  }

  @Override
  public double pixelAngle() {
    return risePerPixel;
  }

  @Override
  public boolean trace(int segment, double x, double y, RaySegment out) {
    return follow(segment, x, y, out) && cut(out);
  }

  private boolean follow(int segment, double x, double y, RaySegment out) {
    double across = (x - size.width() / 2.0) * risePerPixel;
    double above = (size.height() / 2.0 - y) * risePerPixel;
    double ahead = 1 / Math.sqrt(1 + across * across + above * above);
    axes.aim(across * ahead, above * ahead, ahead, out);
    out.start = 0;
    out.depthOffset = 0;
    out.depthScale = 1;
    out.end = end(0, out);
    for (int next = 1; next <= segment; next++) {
      if (out.end == Double.POSITIVE_INFINITY) {
        return false;
      }
      turn(centres[next - 1], centres[next], out);
      out.end = end(next, out);
    }
    return true;
  }

  /**
   * Returns the distance at which a segment reaches its bend, which is infinite if it never does.
   */
  private double end(int number, RaySegment segment) {
    if (number == planes.length) {
      return Double.POSITIVE_INFINITY;
    }
    Vec3 normal = planes[number].gradient();
    double closing = normal.x() * segment.x + normal.y() * segment.y + normal.z() * segment.z;
    double distance = -planes[number].at(centres[number]) / closing;
    return distance > segment.start ? distance : Double.POSITIVE_INFINITY;
  }

  /** Makes a segment from one centre into the segment that leaves its end, away from another. */
  private static void turn(Vec3 from, Vec3 to, RaySegment segment) {
    double x = from.x() - to.x() + segment.end * segment.x;
    double y = from.y() - to.y() + segment.end * segment.y;
    double z = from.z() - to.z() + segment.end * segment.z;
    segment.start = Math.sqrt(x * x + y * y + z * z);
    segment.depthOffset += segment.end - segment.start;
    segment.x = x / segment.start;
    segment.y = y / segment.start;
    segment.z = z / segment.start;
  }

  /**
   * Several segments may pass through one point: the first that does so within the image is taken.
   */
  @Override
  public Optional<Vec3> project(Vec3 world) {
    Optional<Vec3> outside = Optional.empty();
    for (int segment = 0; segment < centres.length; segment++) {
      Optional<Vec3> found = project(world, segment);
      if (found.isPresent() && inImage(found.get())) {
        return found;
      }
      outside = outside.isPresent() ? outside : found;
    }
    return outside;
  }

  /** Walks back from a point through the bends to a pixel, then checks that its ray gets there. */
  private Optional<Vec3> project(Vec3 world, int segment) {
    Vec3 point = world;
    for (int i = segment; i > 0; i--) {
      Vec3 way = point.minus(centres[i]);
      Row plane = planes[i - 1];
      point = centres[i].plus(way.times(-plane.at(centres[i]) / plane.gradient().dot(way)));
    }
    Vec3 p = axes.local(point);
    double x = size.width() / 2.0 + p.x() / p.z() / risePerPixel;
    double y = size.height() / 2.0 - p.y() / p.z() / risePerPixel;
    RaySegment ray = new RaySegment();
    if (!(p.z() > 0) || !follow(segment, x, y, ray)) {
      return Optional.empty();
    }
    double distance = world.minus(centres[segment]).dot(new Vec3(ray.x, ray.y, ray.z));
    return distance >= ray.start * (1 - 1e-9) && distance <= ray.end * (1 + 1e-9)
        ? Optional.of(new Vec3(x, y, ray.depthOffset + distance))
        : Optional.empty();
  }

  private boolean inImage(Vec3 at) {
    return at.x() >= 0 && at.x() <= size.width() && at.y() >= 0 && at.y() <= size.height();
  }
}
