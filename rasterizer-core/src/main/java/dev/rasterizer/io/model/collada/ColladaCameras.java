package dev.rasterizer.io.model.collada;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.NamedCamera;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The cameras that nodes carry. Each looks down its node's -Z. */
final class ColladaCameras {
  private static final double HALF_RADIANS_PER_DEGREE = Math.PI / 360;

  /** About how many values a camera takes to hold. */
  private static final int CAMERA_VALUES = 64;

  private final ColladaDocument document;
  private final List<NamedCamera> cameras = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final Map<ColladaElement, Function<Pose, Camera>> lenses = new HashMap<>();

  ColladaCameras(ColladaDocument document) {
    this.document = document;
  }

  List<NamedCamera> all() {
    return cameras;
  }

  /** A camera that makes no sense is left out: most pictures do not go through it. */
  void add(ColladaElement instance, String nodeName, Mat4 modelFromNode) {
    ColladaElement element = document.target(instance, "camera");
    if (element == null) {
      return;
    }
    document.spend(CAMERA_VALUES + nodeName.length() + element.label().length(), instance);
    Vec3 eye = modelFromNode.point(Vec3.ZERO);
    Vec3 target = eye.plus(modelFromNode.direction(new Vec3(0, 0, -1)).unit());
    try {
      Pose pose = new Pose(eye, target, modelFromNode.direction(Vec3.UP).unit());
      if (!pose.isFramed()) {
        Camera camera = lenses.computeIfAbsent(element, this::lens).apply(pose);
        cameras.add(
            new NamedCamera(unique(nodeName.isEmpty() ? element.label() : nodeName), camera));
      }
    } catch (IllegalArgumentException e) {
      document.warnOnce(
          "lens",
          element,
          "the camera " + Texts.quoted(element.label()) + " is left out: " + e.getMessage());
    }
  }

  private String unique(String wanted) {
    String name = wanted.isEmpty() ? "camera" : wanted;
    while (!names.add(name)) {
      name += "-" + cameras.size();
    }
    return name;
  }

  private Function<Pose, Camera> lens(ColladaElement camera) {
    double metres = camera.axes().metres();
    double ratio = camera.numberOf("aspect_ratio", 0);
    double aspect = ratio > 0 ? ratio : 1;
    DepthRange range = depthRange(camera, metres);
    if (camera.descendant("orthographic") != null) {
      double halfHeight = camera.numberOf("ymag", camera.numberOf("xmag", 0) / aspect);
      return pose -> new Camera.Orthographic(pose, 2 * Math.abs(halfHeight) * metres, range);
    }
    double slope = StrictMath.tan(camera.numberOf("xfov", 0) * HALF_RADIANS_PER_DEGREE) / aspect;
    double fovY = camera.numberOf("yfov", StrictMath.atan(slope) / HALF_RADIANS_PER_DEGREE);
    return pose -> new Camera.Perspective(pose, fovY, range);
  }

  /** SketchUp writes 1 and 1000 inches whatever the model's size. */
  private DepthRange depthRange(ColladaElement camera, double metres) {
    double near = camera.numberOf("znear", 0) * metres;
    double far = camera.numberOf("zfar", 0) * metres;
    boolean usable = near > 0 && far > near && !document.exporter().isSketchUp();
    return usable ? DepthRange.of(near, far) : DepthRange.FITTED;
  }
}
