package dev.rasterizer.camera;

import static java.util.Objects.requireNonNull;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A way of mapping the world to an image. Angles are degrees.
 *
 * <p>Depth is the distance along the view axis, except for {@link Fisheye}, {@link
 * Equirectangular}, {@link Cylindrical} and {@link MultiPerspective}, where it is the distance
 * along the ray. A constructor throws {@link IllegalArgumentException}, naming the cause, if its
 * camera could not make a picture.
 */
public sealed interface Camera {
  /** Returns a perspective camera with +Y up and a fitted depth range. */
  static Perspective perspective(Vec3 eye, Vec3 target, double fovY) {
    return new Perspective(Pose.lookingAt(eye, target), fovY, DepthRange.FITTED);
  }

  /** Returns an orthographic camera with +Y up and a fitted depth range. */
  static Orthographic orthographic(Vec3 eye, Vec3 target, double height) {
    return new Orthographic(Pose.lookingAt(eye, target), height, DepthRange.FITTED);
  }

  /** Returns OpenCV's camera, without distortion, from 3×3 matrices given as arrays of rows. */
  static Calibrated calibrated(double[][] k, double[][] r, Vec3 t) {
    return new Calibrated(byRows("K", k), byRows("R", r), t, List.of(), DepthRange.FITTED);
  }

  private static List<Double> byRows(String name, double[][] rows) {
    List<Double> numbers = new ArrayList<>();
    for (double[] row : rows) {
      Checks.require(row.length == 3, name + " needs rows of 3 numbers");
      numbers.addAll(List.of(row[0], row[1], row[2]));
    }
    return numbers;
  }

  /**
   * Central projection with square pixels.
   *
   * @param pose where the camera is
   * @param fovY the angle from the image's top to its bottom, less than 180
   * @param range the depths drawn
   */
  record Perspective(Pose pose, double fovY, DepthRange range) implements Camera {
    /** Checks the angle and the range. */
    public Perspective {
      requireNonNull(pose, "pose");

      Checks.flatAngle("fovY", fovY);
      Checks.inFront(range);
    }
  }

  /**
   * Parallel projection along the view axis, with square pixels.
   *
   * @param pose where the camera is
   * @param height world units across the image's height; with {@link Pose#FRAMED}, 0 fits it
   * @param range the depths drawn
   */
  record Orthographic(Pose pose, double height, DepthRange range) implements Camera {
    /** Checks the height. */
    public Orthographic {
      requireNonNull(pose, "pose");
      requireNonNull(range, "range");

      Checks.height(height, pose);
    }
  }

  /**
   * Central projection through an off-centre window, as {@code glFrustum}.
   *
   * @param pose where the camera is
   * @param window the part of the near plane that fills the image, whatever its shape
   * @param range the depths drawn, which must give the near one
   */
  record Frustum(Pose pose, Window window, DepthRange range) implements Camera {
    /** Checks the range. */
    public Frustum {
      requireNonNull(pose, "pose");
      requireNonNull(window, "window");

      Checks.require(range.near() != null, "a frustum needs near, the depth of its window");
      Checks.inFront(range);
    }
  }

  /**
   * Parallel projection that shears depth into the picture. A point d behind the plane through the
   * target moves by d × depthScale × (cos angle, sin angle), right and up.
   *
   * @param pose where the camera is
   * @param height world units across the image's height; with {@link Pose#FRAMED}, 0 fits it
   * @param angle the direction in which lines recede, anticlockwise from the right
   * @param depthScale 1 for a cavalier drawing and 0.5 for a cabinet one
   * @param range the depths drawn
   */
  record Oblique(Pose pose, double height, double angle, double depthScale, DepthRange range)
      implements Camera {
    /** Checks the numbers. */
    public Oblique {
      requireNonNull(pose, "pose");
      requireNonNull(range, "range");

      Checks.height(height, pose);
      Checks.finite("angle", angle);
      Checks.finite("depthScale", depthScale);
    }
  }

  /**
   * The PHIGS camera. View-reference coordinates (u, v, n) start at {@code vrp}, with n along
   * {@code vpn}. Depth is measured from {@code prp}, against {@code vpn}.
   *
   * @param vrp the view reference point, in the world
   * @param vpn the view plane's normal, in the world, pointing to the viewer
   * @param vup the up direction, in the world
   * @param prp the projection reference point, as (u, v, n)
   * @param window the part of the plane n = 0 that fills the image
   * @param front the n of the front clipping plane, or null to fit it
   * @param back the n of the back clipping plane, or null to fit it
   * @param parallel whether all rays run the way from {@code prp} to the window's centre, and do
   *     not spread from {@code prp}
   */
  record ViewReference(
      Vec3 vrp,
      Vec3 vpn,
      Vec3 vup,
      Vec3 prp,
      Window window,
      @Nullable Double front,
      @Nullable Double back,
      boolean parallel)
      implements Camera {
    /** Checks the axes and the order of the planes. */
    public ViewReference {
      requireNonNull(window, "window");

      Checks.finite("vrp", vrp);
      Checks.direction("vpn", vpn);
      Checks.direction("vup", vup);
      Checks.finite("prp", prp);
      Checks.require(!Checks.inLine(vpn, vup), "vup is parallel to vpn; give a vup across it");
      Checks.require(
          prp.z() > 0, "prp must be in front of the view plane: its n must be more than 0");
      if (front != null) {
        Checks.finite("front", front);
        Checks.require(parallel || front < prp.z(), "front must be less than the n of prp");
      }
      if (back != null) {
        Checks.finite("back", back);
        Checks.require(front == null || back < front, "back must be less than front");
        Checks.require(front != null || back < prp.z(), "back must be less than the n of prp");
      }
    }
  }

  /**
   * OpenCV's camera: pixel ∼ K(R·X + t), with x right, y down, z forward, and the centre of the
   * top-left pixel at (0, 0). K is in pixels, so it does not follow a change of image size.
   *
   * @param k the intrinsic matrix, 9 numbers by rows; skew is allowed
   * @param r the rotation from world to camera, 9 numbers by rows
   * @param t the world's origin as the camera sees it
   * @param distortion OpenCV's k1, k2, p1, p2[, k3[, k4, k5, k6[, s1, s2, s3, s4[, τx, τy]]]], or
   *     empty
   * @param range the depths drawn
   */
  record Calibrated(
      List<Double> k, List<Double> r, Vec3 t, List<Double> distortion, DepthRange range)
      implements Camera {
    /** Copies the lists, and checks that K is invertible and R a rotation. */
    public Calibrated {
      k = List.copyOf(k);
      r = List.copyOf(r);
      distortion = List.copyOf(distortion);
      Checks.intrinsics(k);
      Checks.rotation(r);
      Checks.finite("t", t);
      Checks.distortion(distortion);
      Checks.inFront(range);
    }
  }

  /**
   * A camera given by OpenGL's matrices. The image shows clip space from -1 to 1 on all three axes.
   *
   * @param view from the world to the camera, which looks down its -Z
   * @param projection from the camera to clip space
   */
  record Matrix(Mat4 view, Mat4 projection) implements Camera {
    /** Checks that both are invertible, and that neither was written by columns. */
    public Matrix {
      Checks.invertible("view", view);
      Checks.invertible("projection", projection);
      Checks.require(
          new Vec3(view.get(3, 0), view.get(3, 1), view.get(3, 2)).length() < 1e-6
              && view.get(3, 3) > 0,
          "the last row of view must be [0, 0, 0, 1]; matrices are written by rows");
      Checks.require(
          new Vec3(projection.get(3, 0), projection.get(3, 1), projection.get(3, 2)).length() > 0
              || projection.get(3, 3) > 0,
          "projection gives every point a negative w, so nothing can be seen");
    }
  }

  /**
   * An equidistant fisheye whose circle touches the image's shorter sides.
   *
   * @param pose where the camera is
   * @param fov the angle across the circle, up to 360
   * @param range the distances drawn
   */
  record Fisheye(Pose pose, double fov, DepthRange range) implements Camera {
    /** Checks the angle and the range. */
    public Fisheye {
      requireNonNull(pose, "pose");

      Checks.roundAngle("fov", fov);
      Checks.inFront(range);
    }
  }

  /**
   * The whole sphere, with the target in the middle and longitude growing to the right.
   *
   * @param pose where the camera is
   * @param range the distances drawn
   */
  record Equirectangular(Pose pose, DepthRange range) implements Camera {
    /** Checks the range. */
    public Equirectangular {
      requireNonNull(pose, "pose");

      Checks.inFront(range);
    }
  }

  /**
   * A panorama: x is linear in the angle, and y in the height on a cylinder round the eye.
   *
   * @param pose where the camera is
   * @param fovX the angle from left to right, up to 360
   * @param fovY the angle from top to bottom, less than 180
   * @param range the distances drawn
   */
  record Cylindrical(Pose pose, double fovX, double fovY, DepthRange range) implements Camera {
    /** Checks the angles and the range. */
    public Cylindrical {
      requireNonNull(pose, "pose");

      Checks.roundAngle("fovX", fovX);
      Checks.flatAngle("fovY", fovY);
      Checks.inFront(range);
    }
  }

  /**
   * Perspective rays that change direction at each bend's plane in turn. A ray that never reaches
   * its next bend goes straight on.
   *
   * @param pose where the camera is
   * @param fovY the angle from the image's top to its bottom, less than 180
   * @param bends in the order that a ray meets them; at most 64
   * @param range the distances drawn, along the bent ray
   */
  record MultiPerspective(Pose pose, double fovY, List<Bend> bends, DepthRange range)
      implements Camera {
    /** Copies the list, and checks the angle and the range. */
    public MultiPerspective {
      requireNonNull(pose, "pose");

      bends = List.copyOf(bends);
      Checks.require(bends.size() <= 64, "a camera can have at most 64 bends");
      Checks.flatAngle("fovY", fovY);
      Checks.inFront(range);
    }
  }

  /**
   * A rectangle on a camera's image plane. Swapping two opposite sides mirrors the picture.
   *
   * @param left the horizontal coordinate at the image's left edge
   * @param right that at its right edge
   * @param bottom the vertical coordinate at its bottom edge
   * @param top that at its top edge
   */
  record Window(double left, double right, double bottom, double top) {
    /** Checks that the rectangle has an area. */
    public Window {
      Checks.finite("the window's width", right - left);
      Checks.finite("the window's height", top - bottom);
      Checks.require(left != right, "the window has no width: left and right are equal");
      Checks.require(bottom != top, "the window has no height: bottom and top are equal");
    }
  }

  /**
   * A plane past which rays go on directly away from a new eye.
   *
   * @param point any point of the plane
   * @param normal a direction at right angles to it, to either side
   * @param eye the point that rays seem to come from afterwards
   */
  record Bend(Vec3 point, Vec3 normal, Vec3 eye) {
    /** Checks that there is a plane, and that the eye is off it. */
    public Bend {
      Checks.finite("a bend's point", point);
      Checks.direction("a bend's normal", normal);
      Checks.finite("a bend's eye", eye);
      Checks.require(
          Math.abs(eye.minus(point).unit().dot(normal.unit())) > 1e-12,
          "a bend's eye lies on its plane, so rays would run along the plane");
    }
  }
}
