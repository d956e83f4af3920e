package dev.rasterizer.render.view;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.Camera.Window;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import java.util.List;
import java.util.Objects;

/** The lens of each camera that keeps lines straight. */
final class Lenses {
  private Lenses() {}

  static Lens perspective(Pose pose, double fovY, ImageSize size) {
    double top = Trig.halfTangent(fovY);
    return Lens.central(Axes.of(pose), centred(0, 0, top, size), size);
  }

  static Lens of(Camera.Frustum camera, ImageSize size) {
    return Lens.central(Axes.of(camera.pose()), unitWindow(camera), size);
  }

  static Lens of(Camera.Orthographic camera, ImageSize size) {
    return parallel(camera.pose(), camera.height(), Vec3.ZERO, size);
  }

  static Lens of(Camera.Oblique camera, ImageSize size) {
    return parallel(camera.pose(), camera.height(), slope(camera), size);
  }

  static Lens of(Camera.ViewReference camera, ImageSize size) {
    Vec3 prp = camera.prp();
    Window w = camera.window();
    Axes plane = Axes.of(camera.vrp(), camera.vpn().times(-1), camera.vup());
    Axes axes = plane.at(plane.world(prp.x(), prp.y(), -prp.z()));
    Window seen =
        new Window(
            (w.left() - prp.x()) / prp.z(),
            (w.right() - prp.x()) / prp.z(),
            (w.bottom() - prp.y()) / prp.z(),
            (w.top() - prp.y()) / prp.z());
    if (!camera.parallel()) {
      return Lens.central(axes, seen, size);
    }
    double right = (w.right() - w.left()) / 2;
    double top = (w.top() - w.bottom()) / 2;
    return Lens.parallel(axes, new Window(-right, right, -top, top), middle(seen), size);
  }

  /** Returns the lens of K(R·X + t), leaving distortion out. */
  static Lens of(Camera.Calibrated camera) {
    Row[] seen = {
      new Row(row(camera.r(), 0), camera.t().x()),
      new Row(row(camera.r(), 1), camera.t().y()),
      new Row(row(camera.r(), 2), camera.t().z()),
      Row.ONE
    };
    Mat4 cameraFromWorld = Row.matrix(seen);
    Row w = seen[2].times(camera.k().get(8));
    // OpenCV puts whole numbers at the centres of pixels, and a View at their corners.
    Row x = new Row(row(camera.k(), 0), 0).after(cameraFromWorld).plus(0.5, w);
    Row y = new Row(row(camera.k(), 1), 0).after(cameraFromWorld).plus(0.5, w);
    Vec3 eye = Row.meeting(seen[0], seen[1], seen[2]);
    Axes axes = Axes.of(eye, seen[2].gradient(), seen[1].gradient().times(-1));
    double scale = 1 / w.gradient().dot(axes.forward());
    return new Lens(axes, x.times(scale), y.times(scale), false);
  }

  /** Returns a frustum's window as it would be at depth 1. */
  static Window unitWindow(Camera.Frustum camera) {
    double near = Objects.requireNonNull(camera.range().near());
    Window w = camera.window();
    return new Window(w.left() / near, w.right() / near, w.bottom() / near, w.top() / near);
  }

  /** Returns how far an oblique camera's rays move right (x) and up (y) per unit of depth. */
  static Vec3 slope(Camera.Oblique camera) {
    return Mat4.rotation(new Vec3(0, 0, camera.angle()))
        .direction(new Vec3(-camera.depthScale(), 0, 0));
  }

  static Vec3 middle(Window window) {
    return new Vec3((window.left() + window.right()) / 2, (window.bottom() + window.top()) / 2, 0);
  }

  /** Returns the window with square pixels round a point. */
  static Window centred(double x, double y, double halfHeight, ImageSize size) {
    double halfWidth = halfHeight * size.aspect();
    return new Window(x - halfWidth, x + halfWidth, y - halfHeight, y + halfHeight);
  }

  /** Returns the parallel lens that has the target in the middle of the picture. */
  static Lens parallel(Pose pose, double height, Vec3 slope, ImageSize size) {
    Vec3 start = slope.times(-pose.target().minus(pose.eye()).length());
    return Lens.parallel(
        Axes.of(pose), centred(start.x(), start.y(), height / 2, size), slope, size);
  }

  private static Vec3 row(List<Double> matrix, int row) {
    return new Vec3(matrix.get(3 * row), matrix.get(3 * row + 1), matrix.get(3 * row + 2));
  }
}
