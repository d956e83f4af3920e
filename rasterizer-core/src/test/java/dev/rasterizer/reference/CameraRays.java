package dev.rasterizer.reference;

import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The ray through a place in the image, for every kind of camera. */
record CameraRays(Camera camera, int width, int height) {
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  /** A camera's position and its three unit axes. */
  private record Basis(Vec3 origin, Vec3 right, Vec3 up, Vec3 forward) {
    static Basis of(Pose pose) {
      Vec3 forward = pose.target().minus(pose.eye()).unit();
      Vec3 right = forward.cross(pose.up()).unit();
      return new Basis(pose.eye(), right, right.cross(forward), forward);
    }

    Vec3 direction(double x, double y, double ahead) {
      return right.times(x).plus(up.times(y)).plus(forward.times(ahead));
    }

    Vec3 point(double x, double y, double ahead) {
      return origin.plus(direction(x, y, ahead));
    }
  }

  /** Returns the ray's straight legs, if any; the top-left pixel's centre is (0.5, 0.5). */
  List<Ray> through(double x, double y) {
    double across = 2 * x / width - 1;
    double up = 1 - 2 * y / height;
    if (camera instanceof Camera.Fisheye fisheye) {
      return fisheye(fisheye, x - width / 2.0, height / 2.0 - y);
    } else if (camera instanceof Camera.MultiPerspective multi) {
      return bent(multi, across, up);
    } else if (camera instanceof Camera.Calibrated calibrated) {
      return List.of(calibrated(calibrated, x - 0.5, y - 0.5));
    }
    return List.of(straight(across, up));
  }

  private Ray straight(double across, double up) {
    if (camera instanceof Camera.Perspective c) {
      return within(c.range(), c.pose().eye(), perspective(c.pose(), c.fovY(), across, up));
    } else if (camera instanceof Camera.Orthographic c) {
      return oblique(new Camera.Oblique(c.pose(), c.height(), 0, 0, c.range()), across, up);
    } else if (camera instanceof Camera.Oblique c) {
      return oblique(c, across, up);
    } else if (camera instanceof Camera.Frustum c) {
      Vec3 onWindow = onWindow(c.window(), across, up).times(1 / c.range().near());
      return fromEye(c.pose(), c.range(), new Vec3(onWindow.x(), onWindow.y(), 1));
    } else if (camera instanceof Camera.ViewReference c) {
      return viewReference(c, across, up);
    } else if (camera instanceof Camera.Matrix c) {
      return matrix(c, across, up);
    } else if (camera instanceof Camera.Equirectangular c) {
      return fromEye(c.pose(), c.range(), round(across * Math.PI, Math.tan(up * Math.PI / 2)));
    }
    Camera.Cylindrical c = (Camera.Cylindrical) camera;
    double angle = across * Math.toRadians(c.fovX()) / 2;
    return fromEye(c.pose(), c.range(), round(angle, up * halfTangent(c.fovY())));
  }

  private Vec3 perspective(Pose pose, double fovY, double across, double up) {
    double half = halfTangent(fovY);
    return Basis.of(pose).direction(across * half * width / height, up * half, 1);
  }

  private Ray oblique(Camera.Oblique c, double across, double up) {
    Basis basis = Basis.of(c.pose());
    double angle = Math.toRadians(c.angle());
    // What lies deeper is drawn further right and up, so one pixel's points run left and down.
    Vec3 direction =
        basis.direction(-c.depthScale() * Math.cos(angle), -c.depthScale() * Math.sin(angle), 1);
    double toTarget = c.pose().target().minus(c.pose().eye()).length();
    double half = c.height() / 2;
    Vec3 onTargetPlane = basis.point(across * half * width / height, up * half, toTarget);
    return within(c.range(), onTargetPlane.minus(direction.times(toTarget)), direction);
  }

  private static Ray viewReference(Camera.ViewReference c, double across, double up) {
    Basis basis = Basis.of(new Pose(c.vrp(), c.vrp().minus(c.vpn()), c.vup()));
    Vec3 onWindow = onWindow(c.window(), across, up);
    Vec3 towards = (c.parallel() ? onWindow(c.window(), 0, 0) : onWindow).minus(c.prp());
    Vec3 start = onWindow.minus(towards);
    double distance = c.prp().z();
    return new Ray(
        basis.point(start.x(), start.y(), -start.z()),
        basis.direction(towards.x(), towards.y(), -towards.z()).times(1 / distance),
        c.front() == null ? 0 : distance - c.front(),
        c.back() == null ? ENDLESS : distance - c.back());
  }

  private static Ray matrix(Camera.Matrix c, double across, double up) {
    Mat4 viewFromClip = c.projection().inverse();
    Vec3 near = viewFromClip.point(new Vec3(across, up, -1));
    Vec3 middle = viewFromClip.point(new Vec3(across, up, 0));
    double far = -viewFromClip.point(new Vec3(across, up, 1)).z();
    Vec3 direction = middle.minus(near).times(1 / (near.z() - middle.z()));
    Mat4 worldFromView = c.view().inverse();
    return new Ray(
        worldFromView.point(near.plus(direction.times(near.z()))),
        worldFromView.direction(direction),
        -near.z(),
        far > -near.z() ? far : ENDLESS);
  }

  private static Ray calibrated(Camera.Calibrated c, double column, double row) {
    List<Double> k = c.k();
    double y = (row - k.get(5)) / k.get(4);
    double x = (column - k.get(2) - k.get(1) * y) / k.get(0);
    Vec3 direction = undistorted(c.distortion(), x, y);
    return within(
        c.range(), transposedTimes(c.r(), c.t().times(-1)), transposedTimes(c.r(), direction));
  }

  /** Inverts OpenCV's lens model by fixed-point iteration, which suits mild distortion. */
  private static Vec3 undistorted(List<Double> coefficients, double seenX, double seenY) {
    double[] d = new double[8];
    Arrays.setAll(d, i -> i < coefficients.size() ? coefficients.get(i) : 0);
    double x = seenX;
    double y = seenY;
    for (int step = 0; step < 30 && !coefficients.isEmpty(); step++) {
      double r2 = x * x + y * y;
      double radial =
          (1 + r2 * (d[0] + r2 * (d[1] + r2 * d[4]))) / (1 + r2 * (d[5] + r2 * (d[6] + r2 * d[7])));
      double shiftX = 2 * d[2] * x * y + d[3] * (r2 + 2 * x * x);
      double shiftY = d[2] * (r2 + 2 * y * y) + 2 * d[3] * x * y;
      x = (seenX - shiftX) / radial;
      y = (seenY - shiftY) / radial;
    }
    return new Vec3(x, y, 1);
  }

  private static Vec3 transposedTimes(List<Double> m, Vec3 v) {
    return new Vec3(
        m.get(0) * v.x() + m.get(3) * v.y() + m.get(6) * v.z(),
        m.get(1) * v.x() + m.get(4) * v.y() + m.get(7) * v.z(),
        m.get(2) * v.x() + m.get(5) * v.y() + m.get(8) * v.z());
  }

  private List<Ray> fisheye(Camera.Fisheye c, double right, double up) {
    double share = Math.sqrt(right * right + up * up) / (Math.min(width, height) / 2.0);
    if (share > 1) {
      return List.of();
    }
    double offAxis = share * Math.toRadians(c.fov()) / 2;
    Vec3 sideways = new Vec3(right, up, 0).unit().times(Math.sin(offAxis));
    return List.of(
        fromEye(c.pose(), c.range(), new Vec3(sideways.x(), sideways.y(), Math.cos(offAxis))));
  }

  private List<Ray> bent(Camera.MultiPerspective c, double across, double up) {
    List<Ray> legs = new ArrayList<>();
    Ray ray = within(c.range(), c.pose().eye(), perspective(c.pose(), c.fovY(), across, up).unit());
    double travelled = 0;
    for (Camera.Bend bend : c.bends()) {
      double t =
          bend.point().minus(ray.origin()).dot(bend.normal()) / ray.direction().dot(bend.normal());
      if (!(t > travelled && t < ray.to())) {
        break;
      }
      legs.add(ray.between(ray.from(), t));
      Vec3 corner = ray.at(t);
      Vec3 onwards = corner.minus(bend.eye()).unit();
      ray = new Ray(corner.minus(onwards.times(t)), onwards, Math.max(t, ray.from()), ray.to());
      travelled = t;
    }
    legs.add(ray);
    return legs;
  }

  /** Returns the unit direction to a place on the upright cylinder of radius one. */
  private static Vec3 round(double angle, double rise) {
    return new Vec3(Math.sin(angle), rise, Math.cos(angle)).unit();
  }

  private static Vec3 onWindow(Camera.Window window, double across, double up) {
    return new Vec3(
        window.left() + (window.right() - window.left()) * (across + 1) / 2,
        window.bottom() + (window.top() - window.bottom()) * (up + 1) / 2,
        0);
  }

  private static double halfTangent(double degrees) {
    return Math.tan(Math.toRadians(degrees) / 2);
  }

  private static Ray fromEye(Pose pose, DepthRange range, Vec3 rightUpAhead) {
    Vec3 direction = Basis.of(pose).direction(rightUpAhead.x(), rightUpAhead.y(), rightUpAhead.z());
    return within(range, pose.eye(), direction);
  }

  private static Ray within(DepthRange range, Vec3 origin, Vec3 direction) {
    return new Ray(
        origin,
        direction,
        range.near() == null ? 0 : range.near(),
        range.far() == null ? ENDLESS : range.far());
  }
}
