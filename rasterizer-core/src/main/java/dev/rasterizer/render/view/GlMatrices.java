package dev.rasterizer.render.view;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;

/** OpenGL's matrices, taken apart into a lens and the D of clip space. */
record GlMatrices(Lens lens, Row nearness) {
  static GlMatrices of(Camera.Matrix camera, ImageSize size) {
    Mat4 view = affine(camera.view());
    Mat4 clipFromWorld = camera.projection().times(view);
    Row w = Row.of(clipFromWorld, 3);
    Row x = w.plus(1, Row.of(clipFromWorld, 0)).times(size.width() / 2.0);
    Row y = w.plus(-1, Row.of(clipFromWorld, 1)).times(size.height() / 2.0);
    Row z = Row.of(clipFromWorld, 2);
    boolean parallel = w.gradient().length() == 0;
    // The eye of a central projection is taken from the product, which may all be in one matrix.
    Vec3 eye =
        parallel
            ? Row.meeting(Row.of(view, 0), Row.of(view, 1), Row.of(view, 2))
            : Row.meeting(x, y, w);
    Vec3 forward = (parallel ? z : w).gradient();
    Axes axes = Axes.of(eye, forward, Row.of(clipFromWorld, 1).gradient());
    double scale = 1 / (parallel ? w.offset() : forward.length());
    // A reversed depth buffer has its near plane at z = +w.
    double sign = !parallel && z.at(eye) > 0 ? 1 : -1;
    return new GlMatrices(
        new Lens(axes, x.times(scale), y.times(scale), parallel), w.plus(sign, z).times(scale / 2));
  }

  /** Returns the depths of a parallel projection's planes, where nearness is 1 and 0. */
  DepthRange parallelRange() {
    double atEye = nearness.at(lens.axes().eye());
    double fall = nearness.gradient().length();
    return DepthRange.of((atEye - 1) / fall, atEye / fall);
  }

  /** Clears the rounding noise that inverting a matrix leaves in its last row. */
  private static Mat4 affine(Mat4 m) {
    double scale = 1 / m.get(3, 3);
    return Row.matrix(
        Row.of(m, 0).times(scale), Row.of(m, 1).times(scale), Row.of(m, 2).times(scale), Row.ONE);
  }
}
