package dev.rasterizer.tool.reconstruct;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.camera.Camera;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.image.Pictures;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.io.scene.SceneValues;
import dev.rasterizer.light.Light;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Shot;
import dev.rasterizer.render.view.Projections;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a job file and the pictures that it names. */
final class JobReader {
  private static final int CELLS = 96;
  private static final int TOLERANCE = 3;

  private final Path file;
  private final Sources sources;

  private JobReader(Path file, Sources sources) {
    this.file = file;
    this.sources = sources;
  }

  static CarvingJob read(Path file, Sources sources) {
    Json json = Json.parseLenient(Texts.utf8(sources.read(file)), file.toString());
    return new JobReader(file, sources).job(json.object());
  }

  private CarvingJob job(JsonObject job) {
    Json ambient = job.find("ambient");
    int cells = job.integer("cells", CELLS, 1, Grid.MAX_CELLS);
    int tolerance = job.integer("tolerance", TOLERANCE, 0, 64);
    Camera camera = camera(job.get("camera"));
    Grid grid = grid(job.get("volume"), cells);
    Floor floor = floor(job.get("floor"), grid.bounds().centre());
    Json exposures = job.get("exposures");
    job.rejectUnknownKeys();
    Color ambientColor = ambient == null ? Color.BLACK : SceneValues.color(ambient);
    return new CarvingJob(
        camera, floor, ambientColor, grid, tolerance, exposures(exposures, floor));
  }

  private static Camera camera(Json json) {
    Shot shot = SceneValues.shot(json);
    Camera camera = shot.camera();
    if (camera == null || shot.stereo() != null || isFramed(camera)) {
      throw json.error("the camera must be one eye in a known place, not framed or stereo");
    }
    return camera;
  }

  /** Framing gives a camera the pose that it lacks, and leaves any other as it is. */
  private static boolean isFramed(Camera camera) {
    SceneSpec empty =
        new SceneSpec(ImageSpec.DEFAULT, Shot.of(camera), Lighting.DEFAULT, List.of());
    return !Projections.camera(empty).equals(camera);
  }

  private static Grid grid(Json json, int cells) {
    JsonObject volume = json.object();
    Bounds box = new Bounds(volume.get("min").vec3(), volume.get("max").vec3());
    volume.rejectUnknownKeys();
    return json.checked(() -> Grid.over(box, cells));
  }

  private static Floor floor(Json json, Vec3 above) {
    JsonObject floor = json.object();
    Vec3 centre = floor.vec3("position", Vec3.ZERO);
    Vec3 edgeU = floor.get("edgeU").vec3();
    Vec3 edgeV = floor.get("edgeV").vec3();
    floor.rejectUnknownKeys();
    return json.checked(() -> Floor.facing(above, centre, edgeU, edgeV));
  }

  private List<CarvingJob.Exposure> exposures(Json json, Floor floor) {
    List<Json> list = json.list();
    if (list.isEmpty() || list.size() > Limits.LIGHTS) {
      throw json.error(
          "there must be from 1 to " + Limits.LIGHTS + " exposures, not " + list.size());
    }
    List<CarvingJob.Exposure> exposures = new ArrayList<>();
    Image first = null;
    for (Json item : list) {
      JsonObject exposure = item.object();
      Lamp lamp = lamp(exposure.get("light"), floor);
      Json picture = exposure.get("picture");
      Json empty = exposure.get("empty");
      exposure.rejectUnknownKeys();
      Image withObject = picture(picture, first);
      first = first == null ? withObject : first;
      exposures.add(new CarvingJob.Exposure(lamp, withObject, picture(empty, first)));
    }
    return exposures;
  }

  private static Lamp lamp(Json json, Floor floor) {
    Light light = SceneValues.light(json);
    Lamp lamp = json.checked(() -> new Lamp(light));
    if (!(floor.heightOf(lamp.position()) > 0)) {
      throw json.error("the light must be on the same side of the floor as the volume");
    }
    return lamp;
  }

  private Image picture(Json name, @Nullable Image first) {
    String quoted = Json.quoted(name.string());
    Path path =
        sources
            .find(file, name.string())
            .orElseThrow(() -> name.error("there is no file " + quoted));
    Image image = Pictures.read(path, sources);
    if (first != null && !size(image).equals(size(first))) {
      throw name.error(quoted + " is " + size(image) + ", but the first picture is " + size(first));
    }
    return image;
  }

  private static String size(Image image) {
    return image.width() + "x" + image.height();
  }
}
