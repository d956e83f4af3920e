package dev.rasterizer.camera;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A way of mapping the world to an image. */
public sealed interface Camera {
  /** Central projection with square pixels. */
  record Perspective(Pose pose, double fovY, DepthRange range) implements Camera {}

  /** Parallel projection; {@code height} world units span the image's height. */
  record Orthographic(Pose pose, double height, DepthRange range) implements Camera {}

  /** An off-centre window on the near plane, which {@code range} must give. */
  record Frustum(Pose pose, Window window, DepthRange range) implements Camera {}

  /** Parallel projection that shears depth into the picture. */
  record Oblique(Pose pose, double height, double angle, double depthScale, DepthRange range)
      implements Camera {}

  /** The PHIGS camera. {@code front} and {@code back} are fitted to the scene when null. */
  record ViewReference(
      Vec3 vrp,
      Vec3 vpn,
      Vec3 vup,
      Vec3 prp,
      Window window,
      @Nullable Double front,
      @Nullable Double back,
      boolean parallel)
      implements Camera {}

  /**
   * OpenCV's camera: K and R are 9 numbers by rows; distortion is k1, k2, p1, p2[, k3[, k4, k5,
   * k6]] or empty.
   */
  record Calibrated(
      List<Double> k, List<Double> r, Vec3 t, List<Double> distortion, DepthRange range)
      implements Camera {}

  /** OpenGL's view and projection matrices. */
  record Matrix(Mat4 view, Mat4 projection) implements Camera {}

  /** An equidistant fisheye whose circle touches the image's shorter sides. */
  record Fisheye(Pose pose, double fov, DepthRange range) implements Camera {}

  /** The whole sphere, by longitude and latitude. */
  record Equirectangular(Pose pose, DepthRange range) implements Camera {}

  /** A panorama on a cylinder. */
  record Cylindrical(Pose pose, double fovX, double fovY, DepthRange range) implements Camera {}

  /** Perspective rays that change direction at each bend's plane in turn. */
  record MultiPerspective(Pose pose, double fovY, List<Bend> bends, DepthRange range)
      implements Camera {}

  /** A rectangle on a camera's image plane. */
  record Window(double left, double right, double bottom, double top) {}

  /** A plane past which rays go on directly away from {@code eye}. */
  record Bend(Vec3 point, Vec3 normal, Vec3 eye) {}
}
