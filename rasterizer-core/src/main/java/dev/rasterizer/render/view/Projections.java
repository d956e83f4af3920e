package dev.rasterizer.render.view;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Framing;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Shot;
import dev.rasterizer.model.scene.Stereo;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Resolves a scene's camera for its objects and its image. */
public final class Projections {
  /** The usual rule for comfortable stereo: the eyes are a thirtieth of the distance apart. */
  private static final double SEPARATION_SHARE = 1.0 / 30;

  private final Scenery scenery;
  private final ImageSize size;
  private final Camera camera;

  private Projections(SceneSpec scene) {
    this(scene, new Scenery(scene.objects()));
  }

  /** Resolves a scene's camera, given the scenery of its objects. */
  public Projections(SceneSpec scene, Scenery scenery) {
    ImageSpec image = scene.image();
    boolean halves = isSideBySide(scene);
    this.scenery = scenery;
    this.size = new ImageSize(image.width(), image.height());
    ImageSize framed = halves ? new ImageSize(image.width() / 2, image.height()) : size;
    Framing framing = scene.shot().framing();
    Camera given = scene.shot().camera();
    Camera chosen = given == null ? Framer.standard(framing, framed) : given;
    Pose pose = poseOf(chosen);
    this.camera =
        pose != null && pose.isFramed()
            ? new Framer(scenery, framing, framed).frame(chosen)
            : chosen;
  }

  /** Returns the projection onto the whole image; for a stereo shot, from between the eyes. */
  public static Projection of(SceneSpec scene) {
    return new Projections(scene).single();
  }

  /** Returns the scene's camera with the pose that framing gives it, if it had none. */
  public static Camera camera(SceneSpec scene) {
    return new Projections(scene).camera;
  }

  /** Returns the camera with the pose that framing gave it, if it had none. */
  public Camera resolved() {
    return camera;
  }

  /**
   * Returns a point's place in the image (x, y) and its depth (z), unless the camera cannot see
   * that way. Whole numbers are the centres of pixels, as in OpenCV. Nothing is tested for hiding
   * it. A side-by-side pair answers for its left eye.
   */
  public static Optional<Vec3> project(SceneSpec scene, Vec3 world) {
    Projection projection = isSideBySide(scene) ? eyes(scene).get(0) : of(scene);
    return projection.project(world).map(seen -> seen.minus(new Vec3(0.5, 0.5, 0)));
  }

  /**
   * Returns the one projection, or those of the left and the right eye. Side by side, the left is
   * {@code width / 2} pixels wide and the right has the rest; each counts x from its own left edge
   * and shows the middle of what the camera would, at the same scale.
   *
   * @throws IllegalArgumentException if a stereo shot has a curved camera
   */
  public static List<Projection> eyes(SceneSpec scene) {
    Stereo stereo = scene.shot().stereo();
    if (stereo == null) {
      return List.of(of(scene));
    }
    return new Projections(scene).pair(stereo);
  }

  private static boolean isSideBySide(SceneSpec scene) {
    Stereo stereo = scene.shot().stereo();
    boolean halves = stereo != null && stereo.layout() == Stereo.Layout.SIDE_BY_SIDE;
    if (halves && scene.image().width() < 2) {
      throw new IllegalArgumentException("a side-by-side pair needs an image 2 pixels wide");
    }
    return halves;
  }

  /** Returns the projection onto the whole image; for a stereo shot, from between the eyes. */
  public Projection single() {
    if (Shot.isLinear(camera)) {
      return fitted(lens(), size);
    } else if (camera instanceof Camera.Fisheye c) {
      return new FisheyeProjection(c, size);
    } else if (camera instanceof Camera.Equirectangular c) {
      return new EquirectangularProjection(c, size);
    } else if (camera instanceof Camera.Cylindrical c) {
      return new CylindricalProjection(c, size);
    } else if (camera instanceof Camera.MultiPerspective c) {
      return new BentProjection(c, size);
    }
    return new DistortedProjection((Camera.Calibrated) camera, size);
  }

  /** Returns the projections of the left and the right eye, as {@link #eyes} describes them. */
  public List<Projection> pair(Stereo stereo) {
    if (!Shot.isLinear(camera)) {
      throw new IllegalArgumentException("stereo needs a camera that keeps lines straight");
    }
    Lens lens = lens();
    double convergence = stereo.convergence() > 0 ? stereo.convergence() : focus(lens);
    double separation =
        stereo.separation() != 0 ? stereo.separation() : convergence * SEPARATION_SHARE;
    boolean halves = stereo.layout() == Stereo.Layout.SIDE_BY_SIDE;
    int left = halves ? size.width() / 2 : size.width();
    int right = halves ? size.width() - left : size.width();
    return List.of(
        cropped(lens.displaced(-separation / 2, convergence), left),
        cropped(lens.displaced(separation / 2, convergence), right));
  }

  private Projection cropped(Lens lens, int width) {
    return fitted(lens.panned((width - size.width()) / 2.0), new ImageSize(width, size.height()));
  }

  /** Returns the depth of the target, or of the subjects' middle for a camera without one. */
  private double focus(Lens lens) {
    Pose pose = poseOf(camera);
    if (pose != null) {
      return pose.target().minus(pose.eye()).length();
    } else if (camera instanceof Camera.ViewReference c) {
      return c.prp().z();
    }
    double depth = lens.depth().at(scenery.hull(false).bounds().centre());
    return depth > 0 ? depth : 1;
  }

  private Projection fitted(Lens lens, ImageSize picture) {
    return lens.with(
        camera instanceof Camera.Matrix c && !lens.parallel()
            ? GlMatrices.of(c, size).nearness()
            : new DepthFit(lens, picture, scenery).nearness(range()));
  }

  private Lens lens() {
    if (camera instanceof Camera.Perspective c) {
      return Lenses.perspective(c.pose(), c.fovY(), size);
    } else if (camera instanceof Camera.Orthographic c) {
      return Lenses.of(c, size);
    } else if (camera instanceof Camera.Frustum c) {
      return Lenses.of(c, size);
    } else if (camera instanceof Camera.Oblique c) {
      return Lenses.of(c, size);
    } else if (camera instanceof Camera.ViewReference c) {
      return Lenses.of(c, size);
    } else if (camera instanceof Camera.Calibrated c) {
      return Lenses.of(c);
    }
    return GlMatrices.of((Camera.Matrix) camera, size).lens();
  }

  private DepthRange range() {
    if (camera instanceof Camera.Perspective c) {
      return c.range();
    } else if (camera instanceof Camera.Orthographic c) {
      return c.range();
    } else if (camera instanceof Camera.Frustum c) {
      return c.range();
    } else if (camera instanceof Camera.Oblique c) {
      return c.range();
    } else if (camera instanceof Camera.ViewReference c) {
      Double front = c.front();
      Double back = c.back();
      return new DepthRange(
          front == null ? null : c.prp().z() - front, back == null ? null : c.prp().z() - back);
    } else if (camera instanceof Camera.Matrix c) {
      return GlMatrices.of(c, size).parallelRange();
    }
    return ((Camera.Calibrated) camera).range();
  }

  private static @Nullable Pose poseOf(Camera camera) {
    if (camera instanceof Camera.Perspective c) {
      return c.pose();
    } else if (camera instanceof Camera.Orthographic c) {
      return c.pose();
    } else if (camera instanceof Camera.Frustum c) {
      return c.pose();
    } else if (camera instanceof Camera.Oblique c) {
      return c.pose();
    } else if (camera instanceof Camera.Fisheye c) {
      return c.pose();
    } else if (camera instanceof Camera.Equirectangular c) {
      return c.pose();
    } else if (camera instanceof Camera.Cylindrical c) {
      return c.pose();
    }
    return camera instanceof Camera.MultiPerspective c ? c.pose() : null;
  }
}
