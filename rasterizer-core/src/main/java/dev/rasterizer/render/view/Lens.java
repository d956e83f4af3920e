package dev.rasterizer.render.view;

import dev.rasterizer.camera.Camera.Window;
import dev.rasterizer.math.Vec3;

/**
 * A projection that keeps lines straight, before it is given a depth range. Pixels are {@code x /
 * w()} and {@code y / w()}.
 */
record Lens(Axes axes, Row x, Row y, boolean parallel) {
  /** The line of sight through a pixel; the point at depth d is {@code origin + d × step}. */
  record Sight(Vec3 origin, Vec3 step) {}

  /** Returns the central projection through a window at depth 1. */
  static Lens central(Axes axes, Window window, ImageSize size) {
    return new Lens(
            axes, Row.along(axes.right(), axes.eye()), Row.along(axes.up(), axes.eye()), false)
        .through(window, size);
  }

  /** Returns the parallel projection whose rays move by a slope right and up per unit of depth. */
  static Lens parallel(Axes axes, Window window, Vec3 slope, ImageSize size) {
    Row depth = Row.along(axes.forward(), axes.eye());
    Row across = Row.along(axes.right(), axes.eye()).plus(-slope.x(), depth);
    Row above = Row.along(axes.up(), axes.eye()).plus(-slope.y(), depth);
    return new Lens(axes, across, above, true).through(window, size);
  }

  private Lens through(Window window, ImageSize size) {
    double pixelsAcross = size.width() / (window.right() - window.left());
    double pixelsUp = size.height() / (window.top() - window.bottom());
    return new Lens(
        axes,
        x.plus(-window.left(), w()).times(pixelsAcross),
        y.plus(-window.top(), w()).times(-pixelsUp),
        parallel);
  }

  Row depth() {
    return Row.along(axes.forward(), axes.eye());
  }

  Row w() {
    return parallel ? Row.ONE : depth();
  }

  Sight sight(double pixelX, double pixelY) {
    Row column = x.plus(-pixelX, w());
    Row row = y.plus(-pixelY, w());
    Vec3 direction = column.gradient().cross(row.gradient());
    Vec3 origin = parallel ? Row.meeting(column, row, depth()) : axes.eye();
    return new Sight(origin, direction.times(1 / direction.dot(axes.forward())));
  }

  /** Returns the lens with its picture moved to the right. */
  Lens panned(double pixels) {
    return new Lens(axes, x.plus(pixels, w()), y, parallel);
  }

  /**
   * Returns the off-axis lens of an eye moved to the right, with no parallax at the depth of
   * convergence.
   */
  Lens displaced(double distance, double convergence) {
    // Shearing the world about the plane of convergence takes the new eye to the old one.
    Row shear = Row.ONE.plus(-1 / convergence, depth()).times(-distance);
    return new Lens(
        axes.at(axes.world(distance, 0, 0)),
        x.plus(x.gradient().dot(axes.right()), shear),
        y.plus(y.gradient().dot(axes.right()), shear),
        parallel);
  }

  /** Returns the D of clip space between two depths; a central lens may have an infinite far. */
  Row nearness(double near, double far) {
    if (parallel) {
      return Row.ONE.times(far).plus(-1, depth()).times(1 / (far - near));
    }
    return Row.ONE.plus(-1 / far, depth()).times(near / (1 - near / far));
  }

  Projection.Linear with(Row nearness) {
    View view = new View(Row.matrix(x, y, nearness, w()));
    return new Projection.Linear(view, axes.eye(), axes.forward(), axes.up());
  }
}
