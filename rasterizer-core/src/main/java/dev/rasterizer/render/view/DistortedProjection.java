package dev.rasterizer.render.view;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import java.util.List;
import java.util.Optional;

/** A calibrated camera with lens distortion. Its depth is still along the view axis. */
final class DistortedProjection extends CurvedProjection {
  private final Distortion distortion;

  /** R·X + t and K, with the principal point moved to where whole numbers are pixels' corners. */
  private final Mat4 cameraFromWorld;

  private final Mat4 pixelFromSensor;
  private final Row planeX;
  private final Row planeY;

  /** Gives 1 unless the sensor is tilted. */
  private final Row planeZ;

  private final Mat4 sensorFromPlane;

  /** The columns of the inverse of R, which is not quite a rotation when it has been rounded. */
  private final Axes rays;

  DistortedProjection(Camera.Calibrated camera, ImageSize size) {
    super(Lenses.of(camera).axes(), size, camera.range());
    distortion = new Distortion(camera.distortion());
    cameraFromWorld = Mat4.translation(camera.t()).times(matrix(camera.r(), 1));
    pixelFromSensor =
        Mat4.translation(new Vec3(0.5, 0.5, 0)).times(matrix(camera.k(), 1 / camera.k().get(8)));
    List<Double> terms = camera.distortion();
    sensorFromPlane =
        terms.size() < 14
            ? Mat4.IDENTITY
            : SensorTilt.sensorFromPlane(terms.get(12), terms.get(13));
    Mat4 planeFromPixel = sensorFromPlane.inverse().times(pixelFromSensor.inverse());
    planeZ = Row.of(planeFromPixel, 2);
    planeX = Row.of(planeFromPixel, 0);
    planeY = Row.of(planeFromPixel, 1);
    Mat4 back = matrix(camera.r(), 1).inverse();
    rays =
        new Axes(
            axes.eye(),
            back.direction(new Vec3(1, 0, 0)),
            back.direction(new Vec3(0, 1, 0)),
            back.direction(new Vec3(0, 0, 1)));
  }

  private static Mat4 matrix(List<Double> threeByThree, double scale) {
    double[] rows = Mat4.IDENTITY.toRows();
    for (int i = 0; i < 9; i++) {
      rows[i / 3 * 4 + i % 3] = threeByThree.get(i) * scale;
    }
    return Mat4.ofRows(rows);
  }

  @Override
  public double pixelAngle() {
    return Math.sqrt(1 / Math.abs(pixelFromSensor.determinant()));
  }

  @Override
  public boolean trace(int segment, double x, double y, RaySegment out) {
    double z = at(planeZ, x, y);
    if (z <= 0 || !distortion.undo(at(planeX, x, y) / z, at(planeY, x, y) / z, out)) {
      return false;
    }
    rays.aim(out.x, out.y, 1, out);
    double scale = 1 / Math.sqrt(out.x * out.x + out.y * out.y + out.z * out.z);
    out.x *= scale;
    out.y *= scale;
    out.z *= scale;
    Vec3 forward = axes.forward();
    return span(out.x * forward.x() + out.y * forward.y() + out.z * forward.z(), out);
  }

  private static double at(Row row, double x, double y) {
    return row.gradient().x() * x + row.gradient().y() * y + row.gradient().z() + row.offset();
  }

  @Override
  public Optional<Vec3> project(Vec3 world) {
    Vec3 p = cameraFromWorld.point(world);
    Optional<Vec3> seen =
        p.z() > 0 ? distortion.apply(p.x() / p.z(), p.y() / p.z()) : Optional.empty();
    return seen.map(sensorFromPlane::point)
        .filter(onSensor -> onSensor.z() > 0)
        .map(onSensor -> pixelFromSensor.point(onSensor.times(1 / onSensor.z())))
        .map(pixel -> new Vec3(pixel.x(), pixel.y(), axes.local(world).z()));
  }
}
