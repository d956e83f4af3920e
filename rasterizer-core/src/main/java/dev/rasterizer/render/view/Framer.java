package dev.rasterizer.render.view;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.Camera.Window;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Framing;

/** Places a camera so that a scene's subjects are centred and nearly fill the picture. */
final class Framer {
  /** The share of the picture's width or height, whichever is tighter, that the subjects take. */
  private static final double FILL = 0.88;

  /**
   * The default field of view across the shorter side, in degrees. It is narrow enough to keep
   * proportions natural.
   */
  private static final double FIELD = 30;

  /** The angle that the subjects take in a camera which sees most of the way round. */
  private static final double WIDE_FIELD = 90;

  /** Puts the eye 4 units from a scene that has no size, such as a bare ground. */
  private static final double EMPTY_RADIUS = 16;

  private static final int CENTRING_STEPS = 3;

  private final Scenery scenery;
  private final ImageSize size;
  private final ConvexHull hull;

  /** The camera's directions, at the middle of the subjects. */
  private final Axes axes;

  /** The subjects' radius, or a stand-in when they are one point. */
  private final double radius;

  Framer(Scenery scenery, Framing framing, ImageSize size) {
    this.scenery = scenery;
    this.size = size;
    this.hull = scenery.hull(framing.turntable());
    Pose side = Pose.orbiting(Vec3.ZERO, framing.azimuth(), framing.elevation(), 1);
    this.axes = Axes.of(side).at(hull.bounds().centre());
    double offset = axes.eye().length();
    double own = hull.bounds().radius();
    this.radius = own > offset * 1e-12 ? own : Math.max(EMPTY_RADIUS, offset * 1e-6);
  }

  /** Returns the camera that a scene without one gets, still to be framed. */
  static Camera standard(Framing framing, ImageSize size) {
    if (framing.orthographic()) {
      return new Camera.Orthographic(Pose.FRAMED, 0, DepthRange.FITTED);
    }
    double top = Trig.halfTangent(FIELD) / Math.min(1, size.aspect());
    double fovY = size.aspect() < 1 ? 2 * StrictMath.atan(top) * (180 / Math.PI) : FIELD;
    return new Camera.Perspective(Pose.FRAMED, fovY, DepthRange.FITTED);
  }

  /** Returns a camera that has a pose with that pose replaced. */
  Camera frame(Camera camera) {
    if (camera instanceof Camera.Perspective c) {
      return new Camera.Perspective(central(c.fovY()), c.fovY(), c.range());
    } else if (camera instanceof Camera.Orthographic c) {
      double height = c.height() > 0 ? c.height() : height(Vec3.ZERO);
      return new Camera.Orthographic(parallel(height, Vec3.ZERO), height, c.range());
    } else if (camera instanceof Camera.Oblique c) {
      double height = c.height() > 0 ? c.height() : height(Lenses.slope(c));
      Pose pose = parallel(height, Lenses.slope(c));
      return new Camera.Oblique(pose, height, c.angle(), c.depthScale(), c.range());
    } else if (camera instanceof Camera.Frustum c) {
      return new Camera.Frustum(central(Lenses.unitWindow(c)), c.window(), c.range());
    } else if (camera instanceof Camera.Fisheye c) {
      // 0.7 is about 1/√2: the side of the square inside the image circle.
      return new Camera.Fisheye(wide(c.fov() * 0.7, c.fov() * 0.7), c.fov(), c.range());
    } else if (camera instanceof Camera.Equirectangular c) {
      return new Camera.Equirectangular(wide(360, 180), c.range());
    } else if (camera instanceof Camera.Cylindrical c) {
      return new Camera.Cylindrical(wide(c.fovX(), c.fovY()), c.fovX(), c.fovY(), c.range());
    }
    Camera.MultiPerspective c = (Camera.MultiPerspective) camera;
    return new Camera.MultiPerspective(central(c.fovY()), c.fovY(), c.bends(), c.range());
  }

  private Pose wide(double fovX, double fovY) {
    double right = Trig.halfTangent(Math.min(fovX, WIDE_FIELD));
    double top = Trig.halfTangent(Math.min(fovY, WIDE_FIELD));
    return central(new Window(-right, right, -top, top));
  }

  private Pose central(double fovY) {
    return central(Lenses.centred(0, 0, Trig.halfTangent(fovY), size));
  }

  /** Backs the eye away until the subjects fit a window at depth 1. */
  private Pose central(Window window) {
    Vec3 slope = Lenses.middle(window);
    double halfWidth = FILL * Math.abs(window.right() - window.left()) / 2;
    double halfHeight = FILL * Math.abs(window.top() - window.bottom()) / 2;
    Wedge across = wedge(across(slope), halfWidth);
    Wedge above = wedge(above(slope), halfHeight);
    // Keep some distance, or a thin object that points at the camera would touch the eye.
    double clear = nearestDepth() - radius / 4;
    double ahead = Math.min(clear, Math.min(across.apexDepth(), above.apexDepth()));
    double x = centre(across, ahead) + slope.x() * ahead;
    double y = centre(above, ahead) + slope.y() * ahead;
    return new Pose(axes.world(x, y, ahead), axes.world(x, y, 0), axes.up());
  }

  /**
   * Two planes that hold the hull between them, each leaning out by {@code spread} per unit of
   * depth. They touch it at {@code high} and {@code low}, given as x along {@code side} and z deep.
   */
  private record Wedge(Vec3 side, double spread, Vec3 high, Vec3 low) {
    double apexDepth() {
      return (high.z() + low.z() - (high.x() - low.x()) / spread) / 2;
    }

    /** Returns the least position along the side from which the high point is in the wedge. */
    double least(double eyeDepth) {
      return high.x() - spread * (high.z() - eyeDepth);
    }

    double most(double eyeDepth) {
      return low.x() + spread * (low.z() - eyeDepth);
    }
  }

  private Wedge wedge(Vec3 side, double spread) {
    Vec3 lean = axes.forward().times(-spread);
    Vec3 high = hull.farthest(lean.plus(side)).minus(axes.eye());
    Vec3 low = hull.farthest(lean.minus(side)).minus(axes.eye());
    return new Wedge(
        side,
        spread,
        new Vec3(high.dot(side), 0, high.dot(axes.forward())),
        new Vec3(low.dot(side), 0, low.dot(axes.forward())));
  }

  /**
   * Returns the eye's position along a side that gives equal margins, by tightening the wedge round
   * the hull a few times.
   */
  private double centre(Wedge fitting, double eyeDepth) {
    Wedge wedge = fitting;
    for (int step = 0; step < CENTRING_STEPS; step++) {
      double spread =
          (wedge.high().x() - wedge.low().x())
              / (wedge.high().z() + wedge.low().z() - 2 * eyeDepth);
      if (Math.abs(spread - wedge.spread()) < 1e-4 * fitting.spread()) {
        break;
      }
      wedge = wedge(wedge.side(), spread);
    }
    double middle = (wedge.least(eyeDepth) + wedge.most(eyeDepth)) / 2;
    return Math.max(fitting.least(eyeDepth), Math.min(fitting.most(eyeDepth), middle));
  }

  private double height(Vec3 slope) {
    Wedge across = wedge(across(slope), 0);
    Wedge above = wedge(above(slope), 0);
    double width = across.least(0) - across.most(0);
    double needed = Math.max(above.least(0) - above.most(0), width / size.aspect()) / FILL;
    // A single point, or a line seen end on, has no size of its own.
    return needed > radius * 1e-9 ? needed : radius;
  }

  /** Centres the subjects, and backs the eye away until all that is in the picture is in front. */
  private Pose parallel(double height, Vec3 slope) {
    Wedge across = wedge(across(slope), 0);
    Wedge above = wedge(above(slope), 0);
    Vec3 target =
        axes.world((across.least(0) + across.most(0)) / 2, (above.least(0) + above.most(0)) / 2, 0);
    Pose trial = new Pose(target.minus(axes.forward().times(height)), target, axes.up());
    Lens lens = Lenses.parallel(trial, height, slope, size);
    double nearest = new DepthFit(lens, size, scenery).parallelSpan().low();
    double distance = Math.max(0, height - nearest) + height;
    return new Pose(target.minus(axes.forward().times(distance)), target, axes.up());
  }

  private double nearestDepth() {
    return axes.local(hull.farthest(axes.forward().times(-1))).z();
  }

  /**
   * Returns the vector whose dot product with a point is its sideways position, constant along a
   * ray of this slope.
   */
  private Vec3 across(Vec3 slope) {
    return axes.right().minus(axes.forward().times(slope.x()));
  }

  private Vec3 above(Vec3 slope) {
    return axes.up().minus(axes.forward().times(slope.y()));
  }
}
