package dev.rasterizer.io.scene;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.camera.Camera;
import dev.rasterizer.io.json.ColorReader;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.io.model.options.ModelOptions;
import dev.rasterizer.io.scene.lint.SceneLint;
import dev.rasterizer.light.Light;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.mesh.EdgeOverlay;
import dev.rasterizer.model.mesh.EdgeStyle;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.model.scene.ImageSpec.ToneMap;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Shot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads the top level of one scene file, and puts the scene together once its files are loaded. */
final class SceneReader {
  /** The newest version of the format. */
  private static final int VERSION = 1;

  private final JsonObject root;
  private final SceneResources assets;
  private final ModelOptions options;

  SceneReader(Json root, SceneResources assets, ModelOptions options) {
    this.root = root.object();
    this.assets = assets;
    this.options = options;
  }

  LoadedScene read() {
    checkFormat();
    ImageSpec image = image(root.object("image"));
    Json camera = root.find("camera");
    Map<String, Shot> namedShots = namedShots(root.object("cameras"));
    Shot shot = camera == null ? firstOrFramed(namedShots) : CameraReader.read(camera);
    Supplier<Lighting> lighting = LightingReader.read(root, assets);
    List<PlannedObject> objects = objects();
    Json verify = root.find("verify");
    root.rejectUnknownKeys();

    assets.load();
    SceneSpec stage = new SceneSpec(image, shot, lighting.get(), List.of(), namedShots);
    double seconds = 0;
    for (PlannedObject object : objects) {
      seconds = Math.max(seconds, object.secondsLeft());
    }
    LoadedScene loaded =
        new LoadedScene(elapsed -> populate(stage, objects, elapsed), seconds, verify);
    if (camera != null && shot.camera() instanceof Camera.Calibrated calibrated) {
      SignConvention.check(calibrated, loaded.scene().objects(), camera, assets.sources());
    }
    lint(stage, objects);
    return loaded;
  }

  private void lint(SceneSpec stage, List<PlannedObject> plans) {
    List<ObjectSpec> objects = new ArrayList<>();
    for (PlannedObject plan : plans) {
      objects.add(plan.inAnyPose());
    }
    SceneLint.check(root.json(), stage.withObjects(objects), assets.sceneFile(), assets.sources());
  }

  /** This comes first: in a newer version or another format, any other fault would mislead. */
  private void checkFormat() {
    root.allow("$schema");
    int version = root.integer("version", VERSION, 1, Integer.MAX_VALUE);
    if (version > VERSION) {
      throw root.get("version")
          .error(
              "this scene is in version "
                  + version
                  + " of the format, and this release reads up to version "
                  + VERSION
                  + "; a newer release is needed");
    }
    if (root.keys().contains("asset")) {
      throw root.json().error("this looks like a glTF model, not a scene; name it *.gltf");
    }
  }

  private static ImageSpec image(JsonObject image) {
    ImageSpec usual = ImageSpec.DEFAULT;
    ImageSpec spec =
        new ImageSpec(
            image.integer("width", usual.width(), 1, Limits.IMAGE_SIDE),
            image.integer("height", usual.height(), 1, Limits.IMAGE_SIDE),
            usual.samples(),
            background(image, usual.background()),
            image.choice("toneMap", usual.toneMap(), ToneMap.values()),
            image.number("exposure", usual.exposure(), 0, Double.POSITIVE_INFINITY));
    Json samples = image.find("samples");
    image.rejectUnknownKeys();
    return samples == null ? spec : samples.checked(() -> spec.withSamples(samples.integer()));
  }

  private static Color background(JsonObject image, Color absent) {
    Json json = image.find("background");
    if (json != null && json.isString() && !json.string().startsWith("#")) {
      if (!json.string().equals("transparent")) {
        throw json.mustBe("\"transparent\" or a colour like \"#rrggbb\"");
      }
      return Color.TRANSPARENT;
    }
    return ColorReader.read(image, "background", absent);
  }

  private static Map<String, Shot> namedShots(JsonObject cameras) {
    Map<String, Shot> shots = new LinkedHashMap<>();
    for (String name : cameras.keys()) {
      shots.put(name, CameraReader.read(cameras.get(name)));
    }
    return shots;
  }

  private static Shot firstOrFramed(Map<String, Shot> shots) {
    return shots.isEmpty() ? Shot.FRAMED : shots.values().iterator().next();
  }

  private List<PlannedObject> objects() {
    MaterialReader materials = new MaterialReader(root.object("materials"), assets);
    ObjectReader reader = new ObjectReader(assets, materials, options);
    List<PlannedObject> objects = new ArrayList<>();
    for (Json entry : root.list("objects")) {
      objects.add(reader.read(entry));
    }
    return objects;
  }

  private SceneSpec populate(SceneSpec stage, List<PlannedObject> plans, double elapsed) {
    List<ObjectSpec> objects = new ArrayList<>();
    List<Light> lights = new ArrayList<>(stage.lighting().lights());
    Map<EdgeStyle, EdgeOverlay> edges = new HashMap<>();
    SceneBudget budget = new SceneBudget(assets.sceneFile());
    for (PlannedObject plan : plans) {
      ObjectSpec object = plan.after(elapsed);
      budget.spend(object.model(), plan.modelLights());
      if (plan.modelLights()) {
        lights.addAll(root.json().checked(() -> ModelLights.placed(object)));
      }
      EdgeStyle style = plan.edges();
      objects.add(
          style == null ? object : edges.computeIfAbsent(style, EdgeOverlay::new).apply(object));
    }
    Lighting own = stage.lighting();
    Supplier<Lighting> all =
        () ->
            new Lighting(
                own.defaultRig(), lights, own.ambient(), own.environment(), own.occlusion());
    return stage.withObjects(objects).withLighting(root.json().checked(all));
  }
}
