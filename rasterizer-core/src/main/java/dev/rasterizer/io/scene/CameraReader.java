package dev.rasterizer.io.scene;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Framing;
import dev.rasterizer.model.scene.Shot;
import dev.rasterizer.model.scene.Stereo;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one camera of a scene file. */
final class CameraReader {
  private enum Type {
    PERSPECTIVE,
    ORTHOGRAPHIC,
    FRUSTUM,
    OBLIQUE,
    VIEW_REFERENCE,
    CALIBRATED,
    MATRIX,
    FISHEYE,
    EQUIRECTANGULAR,
    CYLINDRICAL,
    MULTI_PERSPECTIVE
  }

  private static final double FOV_Y = 45;

  private final JsonObject keys;
  private Framing framing = Framing.DEFAULT;

  private CameraReader(JsonObject keys) {
    this.keys = keys;
  }

  static Shot read(Json camera) {
    return camera.checked(new CameraReader(camera.object())::shot);
  }

  private Shot shot() {
    Json stereo = keys.find("stereo");
    Camera camera = camera(keys.choice("type", usualType(), Type.values()));
    keys.rejectUnknownKeys();
    if (stereo != null && !Shot.isLinear(camera)) {
      throw stereo.error("stereo needs a camera that keeps lines straight");
    }
    return new Shot(
        asksForNothing(camera) ? null : camera, framing, stereo == null ? null : stereo(stereo));
  }

  /** An isometric view has no perspective. */
  private Type usualType() {
    Json view = keys.keys().contains("view") ? keys.get("view") : null;
    boolean iso = view != null && view.isString() && view.string().equals("iso");
    return iso ? Type.ORTHOGRAPHIC : Type.PERSPECTIVE;
  }

  /** Returns whether a camera says no more than its framing does. */
  private boolean asksForNothing(Camera camera) {
    boolean plain =
        (camera instanceof Camera.Perspective p && p.pose().isFramed() && !keys.has("fovY"))
            || (camera instanceof Camera.Orthographic o && o.pose().isFramed() && o.height() == 0);
    return plain && !keys.has("near") && !keys.has("far");
  }

  private Camera camera(Type type) {
    return switch (type) {
      case PERSPECTIVE -> perspective();
      case ORTHOGRAPHIC -> orthographic();
      case FRUSTUM -> frustum();
      case OBLIQUE -> oblique();
      case VIEW_REFERENCE -> viewReference();
      case CALIBRATED -> calibrated();
      case MATRIX -> new Camera.Matrix(matrix("view"), matrix("projection"));
      case FISHEYE -> fisheye();
      case EQUIRECTANGULAR -> equirectangular();
      case CYLINDRICAL -> cylindrical();
      case MULTI_PERSPECTIVE -> multiPerspective();
    };
  }

  // Each camera reads its pose last: by then every other key is known, so a misspelt one can be
  // told from a pose that is incomplete.

  private Camera perspective() {
    double fovY = keys.number("fovY", FOV_Y);
    DepthRange range = range();
    return new Camera.Perspective(pose(), fovY, range);
  }

  private Camera orthographic() {
    Json preset = keys.find("preset");
    double height = keys.positive("height", 0);
    DepthRange range = range();
    if (preset != null) {
      preset.choice("isometric");
      new PoseReader(keys).excludeDirections("preset");
    }
    Pose pose = parallelPose(preset == null ? Framing.DEFAULT : Side.ISO.framing());
    return new Camera.Orthographic(pose, height, range);
  }

  private Camera frustum() {
    Camera.Window window =
        new Camera.Window(
            keys.get("left").number(),
            keys.get("right").number(),
            keys.get("bottom").number(),
            keys.get("top").number());
    DepthRange range = new DepthRange(keys.get("near").number(), optional("far"));
    return new Camera.Frustum(pose(), window, range);
  }

  private Camera oblique() {
    Json preset = keys.find("preset");
    boolean cavalier = preset != null && preset.choice("cavalier", "cabinet").equals("cavalier");
    if (preset != null && keys.has("depthScale")) {
      throw keys.get("depthScale").error("\"depthScale\" cannot go with \"preset\", which sets it");
    }
    double height = keys.positive("height", 0);
    double angle = keys.number("angle", 45);
    double depthScale = keys.number("depthScale", cavalier ? 1 : 0.5);
    DepthRange range = range();
    Pose pose = parallelPose(Side.FRONT.framing());
    return new Camera.Oblique(pose, height, angle, depthScale, range);
  }

  private Camera viewReference() {
    Json projection = keys.find("projection");
    double[] window = keys.get("window").doubles(4);
    return new Camera.ViewReference(
        keys.vec3("vrp", Vec3.ZERO),
        keys.vec3("vpn", new Vec3(0, 0, 1)),
        keys.vec3("vup", Vec3.UP),
        keys.get("prp").vec3(),
        new Camera.Window(window[0], window[1], window[2], window[3]),
        optional("front"),
        optional("back"),
        projection != null && projection.choice("perspective", "parallel").equals("parallel"));
  }

  private Camera calibrated() {
    Json r = keys.find("R");
    Json distortion = keys.find("distortion");
    return new Camera.Calibrated(
        boxed(keys.get("K").matrix(3, 3)),
        boxed(r == null ? new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1} : r.matrix(3, 3)),
        keys.vec3("t", Vec3.ZERO),
        distortion == null ? List.of() : boxed(distortion.doubles()),
        range());
  }

  private Camera fisheye() {
    double fov = keys.number("fov", 180);
    DepthRange range = range();
    return new Camera.Fisheye(pose(), fov, range);
  }

  private Camera equirectangular() {
    DepthRange range = range();
    return new Camera.Equirectangular(pose(), range);
  }

  private Camera cylindrical() {
    double fovX = keys.number("fovX", 360);
    double fovY = keys.number("fovY", 90);
    DepthRange range = range();
    return new Camera.Cylindrical(pose(), fovX, fovY, range);
  }

  private Camera multiPerspective() {
    List<Camera.Bend> bends = new ArrayList<>();
    for (Json bend : keys.list("bends")) {
      bends.add(bend(bend));
    }
    double fovY = keys.number("fovY", FOV_Y);
    DepthRange range = range();
    return new Camera.MultiPerspective(pose(), fovY, bends, range);
  }

  private static Camera.Bend bend(Json json) {
    JsonObject bend = json.object();
    Vec3 point = bend.get("point").vec3();
    Vec3 normal = bend.get("normal").vec3();
    Vec3 eye = bend.get("eye").vec3();
    bend.rejectUnknownKeys();
    return json.checked(() -> new Camera.Bend(point, normal, eye));
  }

  private static Stereo stereo(Json json) {
    if (json.isString()) {
      return new Stereo(json.choice(Stereo.Layout.values()), 0, 0);
    }
    JsonObject keys = json.object();
    Stereo stereo =
        new Stereo(
            keys.choice("layout", Stereo.Layout.SIDE_BY_SIDE, Stereo.Layout.values()),
            keys.positive("separation", 0),
            keys.positive("convergence", 0));
    keys.rejectUnknownKeys();
    return stereo;
  }

  private Pose pose() {
    return pose(Framing.DEFAULT, false);
  }

  private Pose pose(Framing usual, boolean parallel) {
    PoseReader reader = new PoseReader(keys);
    framing = reader.framing(usual, parallel);
    return reader.pose(framing);
  }

  /** Only a camera that is framed can do without a height. */
  private Pose parallelPose(Framing usual) {
    Pose pose = pose(usual, true);
    if (!pose.isFramed() && !keys.has("height")) {
      keys.rejectUnknownKeys();
      throw keys.json().error("a parallel camera with a pose needs the key \"height\"");
    }
    return pose;
  }

  private DepthRange range() {
    return new DepthRange(optional("near"), optional("far"));
  }

  private @Nullable Double optional(String key) {
    Json value = keys.find(key);
    return value == null ? null : value.number();
  }

  private Mat4 matrix(String key) {
    return Mat4.ofRows(keys.get(key).matrix(4, 4));
  }

  private static List<Double> boxed(double[] numbers) {
    List<Double> list = new ArrayList<>();
    for (double number : numbers) {
      list.add(number);
    }
    return list;
  }
}
