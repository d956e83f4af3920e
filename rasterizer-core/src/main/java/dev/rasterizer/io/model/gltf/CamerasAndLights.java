package dev.rasterizer.io.model.gltf;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.NamedCamera;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The cameras and lights that a scene's nodes carry. Both point down their node's -Z. */
final class CamerasAndLights {
  private static final double DEGREES_PER_RADIAN = 180 / Math.PI;
  private static final Vec3 FORWARD = new Vec3(0, 0, -1);

  private final GltfDocument document;
  private final GltfTable cameraTable;
  private final GltfTable lightTable;
  private final List<MountedCamera> cameras = new ArrayList<>();
  private final List<MountedLight> lights = new ArrayList<>();
  private final Set<String> cameraNames = new HashSet<>();

  private record MountedCamera(int node, int number, String name, Function<Pose, Camera> at) {}

  private record MountedLight(int node, BiFunction<Vec3, Vec3, Light> at) {}

  CamerasAndLights(GltfDocument document) {
    this.document = document;
    this.cameraTable = document.table("cameras");
    this.lightTable = document.table(Extensions.LIGHTS, "lights");
  }

  void add(int index, JsonObject node) {
    Json camera = node.find("camera");
    if (camera != null) {
      addCamera(index, node, cameraTable.index(camera));
    }
    Json light = GltfDocument.extension(node, Extensions.LIGHTS).find("light");
    if (light != null) {
      if (lights.size() == Limits.LIGHTS) {
        throw light.error("the scene has more lights than the limit of " + Limits.LIGHTS);
      }
      lights.add(new MountedLight(index, readLight(lightTable.get(light))));
    }
  }

  /** Returns the cameras in the order of the file's own list. */
  List<NamedCamera> cameras(Mat4[] modelFromNodes) {
    List<MountedCamera> sorted = new ArrayList<>(cameras);
    if (sorted.size() > 1) {
      sorted.sort(Comparator.comparingInt(MountedCamera::number));
    }
    List<NamedCamera> posed = new ArrayList<>();
    for (MountedCamera camera : sorted) {
      Pose pose = poseOf(modelFromNodes[camera.node()]);
      if (pose != null) {
        posed.add(new NamedCamera(camera.name(), camera.at().apply(pose)));
      }
    }
    return posed;
  }

  List<Light> lights(Mat4[] modelFromNodes) {
    List<Light> posed = new ArrayList<>();
    for (MountedLight light : lights) {
      Mat4 modelFromNode = modelFromNodes[light.node()];
      Vec3 position = modelFromNode.point(Vec3.ZERO);
      Vec3 direction = modelFromNode.direction(FORWARD).unit();
      // Scale has no effect on a light, but that of zero leaves it no direction.
      if (position.isFinite()) {
        posed.add(light.at().apply(position, direction.length() > 0 ? direction : FORWARD));
      }
    }
    return posed;
  }

  /** Returns null for a node whose axes have collapsed. */
  private static @Nullable Pose poseOf(Mat4 modelFromNode) {
    Vec3 eye = modelFromNode.point(Vec3.ZERO);
    Vec3 forward = modelFromNode.direction(FORWARD).unit();
    try {
      Pose pose = new Pose(eye, eye.plus(forward), modelFromNode.direction(Vec3.UP).unit());
      return pose.isFramed() ? null : pose;
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  /** A camera that makes no sense is left out: most pictures do not go through it. */
  private void addCamera(int index, JsonObject node, int number) {
    JsonObject camera = cameraTable.get(number);
    boolean perspective =
        camera.get("type").choice("perspective", "orthographic").equals("perspective");
    JsonObject lens = camera.object(perspective ? "perspective" : "orthographic");
    double size =
        perspective
            ? lens.number("yfov", 0) * DEGREES_PER_RADIAN
            : 2 * Math.abs(lens.number("ymag", 0));
    if (size <= 0 || size >= (perspective ? 180 : Double.MAX_VALUE)) {
      document.warn(camera.json().path() + " has no usable field of view, so it is left out");
      return;
    }
    DepthRange range = depthRange(lens, perspective);
    String name = GltfTable.nameOf(camera, GltfTable.nameOf(node, "camera" + number));
    while (!cameraNames.add(name)) {
      name += "-" + index;
    }
    Function<Pose, Camera> at =
        pose ->
            perspective
                ? new Camera.Perspective(pose, size, range)
                : new Camera.Orthographic(pose, size, range);
    cameras.add(new MountedCamera(index, number, name, at));
  }

  private static DepthRange depthRange(JsonObject lens, boolean perspective) {
    double near = lens.number("znear", -1);
    double far = lens.number("zfar", 0);
    boolean hasNear = perspective ? near > 0 : near >= 0;
    return new DepthRange(hasNear ? near : null, far > Math.max(0, near) ? far : null);
  }

  /** A point light usually sits inside the mesh of its bulb, so a shadow would put it out. */
  private static BiFunction<Vec3, Vec3, Light> readLight(JsonObject light) {
    Color color = Factors.color(light, "color", Color.WHITE);
    double intensity = Math.max(0, light.number("intensity", 1));
    String type = light.get("type").choice("directional", "point", "spot");
    JsonObject cone = light.object("spot");
    double outer = coneAngle(cone.number("outerConeAngle", Math.PI / 4), 0.01, 90);
    double inner = coneAngle(cone.number("innerConeAngle", 0), 0, outer);
    double written = light.number("range", 0);
    double range = written > 0 ? written : Double.POSITIVE_INFINITY;
    return (position, direction) ->
        switch (type) {
          case "directional" -> new Light.Directional(direction, color, intensity, Shadow.AUTO);
          case "point" -> new Light.Point(position, color, intensity, Shadow.NONE, range);
          default ->
              new Light.Spot(
                  position, direction, inner, outer, color, intensity, Shadow.AUTO, range);
        };
  }

  private static double coneAngle(double radians, double leastDegrees, double mostDegrees) {
    return Math.max(leastDegrees, Math.min(mostDegrees, radians * DEGREES_PER_RADIAN));
  }
}
