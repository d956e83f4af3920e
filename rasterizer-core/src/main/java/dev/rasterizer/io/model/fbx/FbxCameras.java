package dev.rasterizer.io.model.fbx;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.NamedCamera;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The cameras that nodes carry. One looks along its node's +X, unless the node has a target. */
final class FbxCameras {
  private static final double RADIANS_PER_DEGREE = Math.PI / 180;
  private static final double MILLIMETRES_PER_INCH = 25.4;

  /** The units across an orthographic view whose OrthoZoom is 1. */
  private static final double ORTHOGRAPHIC_UNITS = 30;

  private final FbxDocument document;
  private final FbxHierarchy hierarchy;
  private final Mat4 modelFromWorld;

  FbxCameras(FbxDocument document, FbxHierarchy hierarchy, Mat4 modelFromWorld) {
    this.document = document;
    this.hierarchy = hierarchy;
    this.modelFromWorld = modelFromWorld;
  }

  /** Returns the cameras, named for their nodes. One that makes no sense is left out. */
  List<NamedCamera> all() {
    List<NamedCamera> cameras = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (FbxNode node : hierarchy.nodes()) {
      List<FbxObject> lenses = node.model().members("NodeAttribute", "Camera");
      if (lenses.isEmpty()) {
        continue;
      }
      String name = node.model().name.isEmpty() ? "camera" + cameras.size() : node.model().name;
      while (!names.add(name)) {
        name += "-" + names.size();
      }
      try {
        cameras.add(new NamedCamera(name, camera(node, lenses.get(0).properties)));
      } catch (IllegalArgumentException e) {
        document.warn("the camera " + Texts.quoted(name) + " is left out: " + e.getMessage());
      }
    }
    return cameras;
  }

  private Camera camera(FbxNode node, FbxProperties lens) {
    Pose pose = pose(node, lens);
    if (lens.integer("CameraProjectionType", 0) == 0) {
      return new Camera.Perspective(pose, fovY(lens), DepthRange.FITTED);
    }
    // Blender writes the width of the view in metres.
    double unit =
        document.isFromBlender()
            ? 1
            : ORTHOGRAPHIC_UNITS * modelFromWorld.direction(Vec3.UP).length();
    double extent = unit * lens.number("OrthoZoom", 1);
    double height = fitsWidth(lens) ? extent / aspect(lens) : extent;
    return new Camera.Orthographic(pose, height, DepthRange.FITTED);
  }

  private Pose pose(FbxNode node, FbxProperties lens) {
    Mat4 modelFromNode = modelFromWorld.times(node.transform().worldFromNode());
    Vec3 eye = modelFromNode.point(Vec3.ZERO);
    Vec3 ownUp = modelFromNode.direction(Vec3.UP).unit();
    Vec3 toTarget = towards(node, "LookAtProperty", eye);
    if (toTarget == null) {
      return new Pose(eye, eye.plus(modelFromNode.direction(new Vec3(1, 0, 0)).unit()), ownUp);
    }
    Vec3 forward = toTarget.unit();
    Vec3 up = towards(node, "UpVectorProperty", eye);
    Vec3 right = forward.cross(up == null ? Vec3.UP : up.unit());
    if (right.length() < 1e-6) {
      return new Pose(eye, eye.plus(toTarget), ownUp);
    }
    double roll = lens.number("Roll", 0) * RADIANS_PER_DEGREE;
    Vec3 level = right.unit().cross(forward).times(StrictMath.cos(roll));
    return new Pose(eye, eye.plus(toTarget), level.plus(right.unit().times(StrictMath.sin(roll))));
  }

  /** Returns the way from the eye to the node that is connected to a property, if any. */
  private @Nullable Vec3 towards(FbxNode node, String property, Vec3 eye) {
    FbxNode target = hierarchy.nodeOf(node.model().inputs().get(property));
    if (target == null) {
      return null;
    }
    Vec3 way = modelFromWorld.times(target.transform().worldFromNode()).point(Vec3.ZERO).minus(eye);
    return way.length() > 0 ? way : null;
  }

  /** ApertureMode says what is given: both angles, that across, that down, or a focal length. */
  private static double fovY(FbxProperties lens) {
    double angle = lens.number("FieldOfView", 25.115);
    return switch (lens.integer("ApertureMode", 2)) {
      case 0 -> lens.number("FieldOfViewY", 40);
      case 1 -> angleOf(StrictMath.tan(angle * RADIANS_PER_DEGREE / 2) / aspect(lens));
      case 3 -> {
        double inches = fitsWidth(lens) ? filmWidth(lens) / aspect(lens) : filmHeight(lens);
        yield angleOf(inches * MILLIMETRES_PER_INCH / 2 / lens.number("FocalLength", 34.893));
      }
      default -> angle;
    };
  }

  /** GateFit may be none, vertical, horizontal, fill or overscan. */
  private static boolean fitsWidth(FbxProperties lens) {
    int fit = lens.integer("GateFit", 0);
    boolean wider = aspect(lens) > filmWidth(lens) / filmHeight(lens);
    return fit == 2 || (fit == 3 && wider) || (fit == 4 && !wider);
  }

  /** With a fixed width or height, the other of the two numbers is a ratio. */
  private static double aspect(FbxProperties lens) {
    double width = lens.number("AspectWidth", 320);
    double height = lens.number("AspectHeight", 200);
    return switch (lens.integer("AspectRatioMode", 0)) {
      case 3 -> 1 / height;
      case 4 -> width;
      default -> width / height;
    };
  }

  private static double filmWidth(FbxProperties lens) {
    return lens.number("FilmWidth", 0.816);
  }

  private static double filmHeight(FbxProperties lens) {
    return lens.number("FilmHeight", 0.612);
  }

  private static double angleOf(double tangentOfHalf) {
    return 2 * StrictMath.atan(tangentOfHalf) / RADIANS_PER_DEGREE;
  }
}
