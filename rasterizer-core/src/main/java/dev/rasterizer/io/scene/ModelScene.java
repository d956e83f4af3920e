package dev.rasterizer.io.scene;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.model.BlankModels;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.scene.EnvironmentSpec;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.model.scene.ImageSpec.ToneMap;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.NamedCamera;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Shot;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes a scene of a model file: one object, framed, lit and tone-mapped for a first look. */
final class ModelScene {
  /** The background is a middle grey, against which both black and white models show. */
  private static final ImageSpec IMAGE =
      ImageSpec.DEFAULT.withTone(ToneMap.NEUTRAL, 1).withBackground(Color.hex("#4b5058"));

  /** Enough to show metals and unlit sides, and little enough to leave the model's lights plain. */
  private static final EnvironmentSpec DIMMED_STUDIO = new EnvironmentSpec(null, 0.75, 0, false);

  private final Path file;
  private final PosedModel model;
  private final InputOptions options;
  private final Mat4 worldFromModel;

  /** Fixed at the first pose, so that an animation does not flicker. */
  private final double lightGain;

  private ModelScene(Path file, PosedModel model, InputOptions options) {
    this.file = file;
    this.model = model;
    this.options = options;
    ModelSpec first = model.at(options.model().time());
    Mat4 chosen = options.worldFromFile();
    this.worldFromModel =
        chosen == null ? Mat4.IDENTITY : chosen.times(first.uprighting().inverse());
    this.lightGain = first.lights().isEmpty() ? 1 : ModelLights.comfortableGain(first);
  }

  static LoadedScene load(Path file, Sources sources, InputOptions options, Workers workers) {
    PosedModel model = PosedModel.read(file, sources, options.model(), workers);
    BlankModels.warnIfBlank(model.at(options.model().time()), file, sources);
    double secondsLeft = model.seconds() == 0 ? 0 : model.seconds() - options.model().time();
    return new LoadedScene(
        new ModelScene(file, model, options)::after, Math.max(0, secondsLeft), null);
  }

  private SceneSpec after(double elapsed) {
    ModelSpec pose = model.at(options.model().time() + elapsed);
    new SceneBudget(file).spend(pose, options.lights() != InputOptions.Lights.RIG);
    ObjectSpec object = ObjectSpec.of(SceneFiles.stem(file), pose, worldFromModel);
    return new SceneSpec(
        imageFor(pose), Shot.FRAMED, lighting(object), List.of(object), shots(pose));
  }

  /** The colours of a model that is wholly unlit are final, so they are shown as they are. */
  private static ImageSpec imageFor(ModelSpec pose) {
    for (Part part : pose.parts()) {
      if (part.material().shading().isLit()) {
        return IMAGE;
      }
    }
    return IMAGE.withTone(ToneMap.NONE, 1);
  }

  private Lighting lighting(ObjectSpec object) {
    return switch (options.lights()) {
      case RIG -> Lighting.DEFAULT;
      case FILE -> Lighting.of(ModelLights.placed(object), Color.BLACK);
      case AUTO ->
          object.model().lights().isEmpty()
              ? Lighting.DEFAULT
              : new Lighting(
                  false, ModelLights.placed(object, lightGain), Color.BLACK, DIMMED_STUDIO, null);
    };
  }

  private Map<String, Shot> shots(ModelSpec pose) {
    Map<String, Shot> shots = new LinkedHashMap<>();
    for (NamedCamera camera : pose.cameras()) {
      shots.put(camera.name(), Shot.of(upright(camera.camera())));
    }
    return shots;
  }

  private Camera upright(Camera camera) {
    if (camera instanceof Camera.Perspective lens) {
      return new Camera.Perspective(upright(lens.pose()), lens.fovY(), lens.range());
    }
    if (camera instanceof Camera.Orthographic lens) {
      return new Camera.Orthographic(upright(lens.pose()), lens.height(), lens.range());
    }
    return camera;
  }

  private Pose upright(Pose pose) {
    return new Pose(
        worldFromModel.point(pose.eye()),
        worldFromModel.point(pose.target()),
        worldFromModel.direction(pose.up()));
  }
}
