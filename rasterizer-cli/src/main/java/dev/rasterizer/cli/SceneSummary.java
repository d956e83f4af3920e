package dev.rasterizer.cli;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.scene.EnvironmentSpec;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Shot;
import dev.rasterizer.model.scene.Topology;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The facts that {@code info} prints about a scene, in world space.
 *
 * @param total all the objects, as one model
 * @param seconds until the last animation ends
 */
record SceneSummary(
    SceneSpec scene,
    ModelSummary total,
    List<Placed> objects,
    double seconds,
    List<FileRead> files) {

  /**
   * One object.
   *
   * @param materials places in the scene's list of materials
   */
  record Placed(int id, String name, ModelSummary summary, List<Integer> materials) {
    boolean isEndless() {
      return summary.primitives(Topology.ENDLESS_PLANE) > 0;
    }
  }

  /** A file that was read or looked for, named from the working folder if it lies below that. */
  record FileRead(Path path, boolean missing) {}

  static SceneSummary of(SceneSpec scene, double seconds, List<Path> filesRead) {
    List<Part> all = new ArrayList<>();
    scene.objects().forEach(object -> all.addAll(partsInWorld(object)));
    ModelSummary total = ModelSummary.of(ModelSpec.of(all));
    return new SceneSummary(scene, total, placed(scene, total), seconds, files(filesRead));
  }

  static String typeOf(Shot shot) {
    Camera camera = shot.camera();
    if (camera == null) {
      return shot.framing().orthographic() ? "orthographic" : "perspective";
    }
    return ModelSummary.typeOf(camera);
  }

  /** Returns a shot's pose, or null if its camera is placed in another way. */
  static @Nullable Pose poseOf(Shot shot) {
    Camera camera = shot.camera();
    if (camera == null) {
      return Pose.FRAMED;
    } else if (camera instanceof Camera.Perspective posed) {
      return posed.pose();
    } else if (camera instanceof Camera.Orthographic posed) {
      return posed.pose();
    } else if (camera instanceof Camera.Frustum posed) {
      return posed.pose();
    } else if (camera instanceof Camera.Oblique posed) {
      return posed.pose();
    } else if (camera instanceof Camera.Fisheye posed) {
      return posed.pose();
    } else if (camera instanceof Camera.Equirectangular posed) {
      return posed.pose();
    } else if (camera instanceof Camera.Cylindrical posed) {
      return posed.pose();
    }
    return camera instanceof Camera.MultiPerspective posed ? posed.pose() : null;
  }

  /** Returns "studio", "panorama", or null if no light comes from all round. */
  static @Nullable String environmentOf(Lighting lighting) {
    EnvironmentSpec environment = lighting.environment();
    if (environment == null) {
      return lighting.defaultRig() ? "studio" : null;
    }
    return environment.map() == null ? "studio" : "panorama";
  }

  private static List<Placed> placed(SceneSpec scene, ModelSummary total) {
    Map<MaterialSpec, Integer> numbers = new HashMap<>();
    total.materials().forEach(material -> numbers.put(material, numbers.size()));
    List<Placed> objects = new ArrayList<>();
    for (ObjectSpec object : scene.objects()) {
      ModelSummary summary = new ModelSummary(ModelSpec.of(partsInWorld(object)), total.tight());
      List<Integer> materials = summary.materials().stream().map(numbers::get).toList();
      objects.add(new Placed(objects.size() + 1, object.name(), summary, materials));
    }
    return objects;
  }

  private static List<Part> partsInWorld(ObjectSpec object) {
    List<Part> parts = new ArrayList<>();
    for (Part part : object.model().parts()) {
      Mat4 worldFromMesh = object.worldFromObject().times(part.modelFromMesh());
      parts.add(new Part(part.mesh(), object.materialOf(part), worldFromMesh, part.nodes()));
    }
    return parts;
  }

  private static List<FileRead> files(List<Path> filesRead) {
    Set<Path> distinct = new TreeSet<>();
    filesRead.forEach(file -> distinct.add(tidied(file)));
    Path here = Path.of("").toAbsolutePath();
    List<FileRead> files = new ArrayList<>();
    for (Path file : distinct) {
      files.add(
          new FileRead(file.startsWith(here) ? here.relativize(file) : file, !Files.exists(file)));
    }
    return files;
  }

  /** Takes ".." out of a path, unless a link on the way makes that another file. */
  private static Path tidied(Path file) {
    try {
      return !Files.exists(file) || Files.isSameFile(file, file.normalize())
          ? file.normalize()
          : file;
    } catch (IOException e) {
      return file;
    }
  }
}
