package dev.rasterizer.io.scene;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.model.scene.ObjectSpec;
import java.util.List;

/** Notices a calibrated camera that was written for OpenGL's axes, and so faces away. */
final class SignConvention {
  private static final String ADVICE =
      "every object is behind this camera. A calibrated camera follows OpenCV's sign convention (x"
          + " right, y down, z forward); for one in OpenGL's, make K's diagonal positive, and negate"
          + " the second and third rows of R and the y and z of t";

  private SignConvention() {}

  /**
   * A focal length of the wrong sign leaves no doubt; otherwise the view may be meant to be empty.
   */
  static void check(
      Camera.Calibrated camera, List<ObjectSpec> objects, Json json, Sources sources) {
    if (!allBehind(camera, objects)) {
      return;
    }
    List<Double> k = camera.k();
    if (k.get(0) * k.get(8) < 0 || k.get(4) * k.get(8) < 0) {
      throw json.error(ADVICE);
    }
    sources.warn(json.where() + ": " + ADVICE);
  }

  private static boolean allBehind(Camera.Calibrated camera, List<ObjectSpec> objects) {
    List<Double> r = camera.r();
    Mat4 depthFromWorld =
        Mat4.ofRows(
            1, 0, 0, 0, 0, 1, 0, 0, r.get(6), r.get(7), r.get(8), camera.t().z(), 0, 0, 0, 1);
    for (ObjectSpec object : objects) {
      // An endless plane has no bounds, and may lie ahead.
      Bounds bounds = object.model().bounds(depthFromWorld.times(object.worldFromObject()));
      if (bounds.isEmpty() || bounds.max().z() > 0) {
        return false;
      }
    }
    return !objects.isEmpty();
  }
}
