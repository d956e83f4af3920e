package dev.rasterizer.render.view;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import java.util.Optional;

/** A camera as the pipeline sees it. Image coordinates are those of {@link View}. */
public sealed interface Projection {
  /** Returns the camera's position, from which depth is measured. */
  Vec3 eye();

  /** Returns the unit direction in which the camera looks. */
  Vec3 forward();

  /** Returns the camera's unit up direction, at right angles to {@link #forward}. */
  Vec3 up();

  /** Returns a point's image position (x, y) and depth (z), if the camera can see that way. */
  Optional<Vec3> project(Vec3 world);

  /** A projection drawn through one view. A point's depth is {@code (point - eye) · forward}. */
  record Linear(View view, Vec3 eye, Vec3 forward, Vec3 up) implements Projection {
    @Override
    public Optional<Vec3> project(Vec3 world) {
      Mat4 m = view.clipFromWorld();
      double w =
          m.get(3, 0) * world.x() + m.get(3, 1) * world.y() + m.get(3, 2) * world.z() + m.get(3, 3);
      Vec3 image = m.point(world);
      return w > 0
          ? Optional.of(new Vec3(image.x(), image.y(), world.minus(eye).dot(forward)))
          : Optional.empty();
    }
  }

  /**
   * A projection known only by its rays. Each ray has up to {@link #segments} straight segments,
   * and all rays' segments of one number point away from one centre.
   */
  non-sealed interface Curved extends Projection {
    int segments();

    Vec3 centre(int segment);

    /** Returns about how many radians one pixel spans in the middle of the image. */
    double pixelAngle();

    /**
     * Fills {@code out} with a segment of the ray through (x, y), or returns false if there is
     * none.
     */
    boolean trace(int segment, double x, double y, RaySegment out);
  }
}
