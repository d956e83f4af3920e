package dev.rasterizer.io.scene.lint;

import static java.util.Objects.requireNonNull;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Shot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs every check on one scene. */
public final class SceneLint {
  private final JsonObject root;
  private final SceneSpec scene;
  private final LintWarnings warnings;
  private final ColorLint colors;
  private final AngleLint angles;

  private SceneLint(JsonObject root, SceneSpec scene, LintWarnings warnings) {
    this.root = root;
    this.scene = scene;
    this.warnings = warnings;
    this.colors = new ColorLint(warnings, scene.image().exposure());
    this.angles = new AngleLint(warnings, scene.objects());
  }

  /**
   * Warns of a scene's likely mistakes.
   *
   * @param scene what {@code root} says, without the edges and lights that its objects add
   */
  public static void check(Json root, SceneSpec scene, Path file, Sources sources) {
    LintWarnings warnings = new LintWarnings(sources);
    new SceneLint(root.object(), scene, warnings).checkAll();
    warnings.finish(file.toString());
  }

  private void checkAll() {
    checkImage(root.object("image"));
    checkCameras();
    new LightingLint(warnings, colors, angles).check(root, scene);
    List<Json> entries = root.list("objects");
    checkMaterials(entries);
    new UnusedMaterials(warnings, entries, scene.objects()).check(root.object("materials"));
    ObjectLint objects = new ObjectLint(warnings, colors, angles);
    for (int i = 0; i < entries.size(); i++) {
      objects.check(entries.get(i).object(), scene.objects().get(i));
    }
  }

  private void checkImage(JsonObject image) {
    colors.checkUnexposed(image.find("background"));
    if (scene.image().exposure() == 0) {
      warnings.add(
          image.get("exposure"),
          "is 0, which makes everything black: it is a factor, not stops, and 1 changes nothing");
    }
  }

  private void checkCameras() {
    if (root.has("camera")) {
      checkCamera(root.object("camera"), scene.shot());
    }
    JsonObject cameras = root.object("cameras");
    for (String name : cameras.keys()) {
      checkCamera(cameras.object(name), requireNonNull(scene.namedShots().get(name)));
    }
  }

  private void checkCamera(JsonObject keys, Shot shot) {
    Camera camera = shot.camera();
    angles.checkCamera(keys, camera);
    if (camera instanceof Camera.Calibrated) {
      warnings.idle(keys, "view", "on a calibrated camera, which \"R\" and \"t\" place");
    } else if (camera instanceof Camera.ViewReference) {
      warnings.idle(keys, "view", "on a viewReference camera, which \"vrp\" and \"vpn\" place");
    }
  }

  /** Checks each material once, together with all the objects that wear it. */
  private void checkMaterials(List<Json> entries) {
    JsonObject named = root.object("materials");
    Map<Json, List<ObjectSpec>> wearers = new LinkedHashMap<>();
    for (int i = 0; i < entries.size(); i++) {
      ObjectSpec object = scene.objects().get(i);
      MaterialSpec material = object.material();
      if (material != null) {
        Json written = entries.get(i).object().get("material");
        Json definition = written.isObject() ? written : named.get(material.name());
        if (!wearers.containsKey(definition)) {
          wearers.put(definition, new ArrayList<>());
        }
        wearers.get(definition).add(object);
      }
    }
    MaterialLint materials = new MaterialLint(warnings, colors, angles);
    AlphaLint alpha = new AlphaLint(warnings);
    for (Map.Entry<Json, List<ObjectSpec>> entry : wearers.entrySet()) {
      WornMaterial material = WornMaterial.of(entry.getKey().object(), entry.getValue());
      materials.check(material);
      alpha.check(material);
    }
  }
}
