package dev.rasterizer.io.scene;

import dev.rasterizer.io.json.ColorReader;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.io.model.options.ModelOptions;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.mesh.EdgeStyle;
import dev.rasterizer.model.scene.Finish;
import dev.rasterizer.model.scene.MaterialSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the entries of a scene's list of objects. */
final class ObjectReader {
  private static final List<String> SOURCES = List.of("model", "mesh", "shape");

  private final SceneResources assets;
  private final MaterialReader materials;
  private final ModelOptions defaults;

  private record Geometry(String name, Supplier<PosedModel> model, double time, boolean lights) {}

  ObjectReader(SceneResources assets, MaterialReader materials, ModelOptions defaults) {
    this.assets = assets;
    this.materials = materials;
    this.defaults = defaults;
  }

  PlannedObject read(Json json) {
    JsonObject object = json.object();
    Geometry geometry = geometry(object);
    String name = object.string("name", geometry == null ? "" : geometry.name());
    Json materialJson = object.find("material");
    Supplier<MaterialSpec> material = materialJson == null ? null : materials.use(materialJson);
    Mat4 worldFromObject = transform(object);
    boolean casts = object.bool("castShadow", true);
    boolean receives = object.bool("receiveShadow", true);
    EdgeStyle edges = edges(object.find("edges"));
    object.rejectUnknownKeys();
    if (geometry == null) {
      throw json.error(json.path() + " needs a \"model\", a \"mesh\" or a \"shape\"");
    }
    return new PlannedObject(
        name,
        geometry.model(),
        material,
        worldFromObject,
        casts,
        receives,
        geometry.time(),
        geometry.lights(),
        edges);
  }

  private @Nullable Geometry geometry(JsonObject object) {
    List<String> given = new ArrayList<>(SOURCES);
    given.removeIf(key -> !object.has(key));
    if (given.isEmpty()) {
      return null;
    }
    if (given.size() > 1) {
      throw object.get(given.get(1)).error("an object has only one of model, mesh and shape");
    }
    Json json = object.get(given.get(0));
    return switch (given.get(0)) {
      case "model" -> modelFile(object, json);
      case "shape" ->
          new Geometry(ShapeReader.name(json), ShapeReader.read(json, assets), 0, false);
      default -> inlineMesh(object, json);
    };
  }

  private Geometry inlineMesh(JsonObject object, Json json) {
    PosedModel model = assets.inline(MeshReader.read(json), finish(object));
    return new Geometry("mesh", () -> model, 0, false);
  }

  private Geometry modelFile(JsonObject object, Json file) {
    ModelOptions options =
        new ModelOptions(
            object.number("time", 0) + defaults.time(),
            nameOrNumber(object.find("animation"), defaults.animation()),
            nameOrNumber(object.find("variant"), defaults.variant()),
            nameOrNumber(object.find("scene"), defaults.scene()),
            finish(object));
    Supplier<PosedModel> model = assets.model(file, options);
    String name = SceneFiles.stem(assets.sceneFile().resolveSibling(file.string()));
    return new Geometry(name, model, options.time(), object.bool("modelLights", false));
  }

  private Finish finish(JsonObject object) {
    Finish finish = defaults.finish();
    if (object.has("color")) {
      finish = finish.withColor(ColorReader.read(object, "color", Color.WHITE));
    }
    if (object.has("smooth")) {
      finish = finish.withSmoothDegrees(object.number("smooth", 0, 0, 180));
    }
    Finish unsized = finish.withShadePoints(object.bool("shadePoints", finish.shadePoints()));
    Json size = object.find("pointSize");
    return size == null ? unsized : size.checked(() -> unsized.withPointSize(size.number()));
  }

  private static @Nullable String nameOrNumber(@Nullable Json json, @Nullable String absent) {
    if (json == null) {
      return absent;
    }
    return json.isNumber() ? String.valueOf(json.integer(0, Integer.MAX_VALUE)) : json.string();
  }

  private static Mat4 transform(JsonObject object) {
    Json scale = object.find("scale");
    Json rotate = object.find("rotate");
    Json translate = object.find("translate");
    Json matrix = object.find("matrix");
    if (matrix != null) {
      if (scale != null || rotate != null || translate != null) {
        throw matrix.error(
            "\"matrix\" takes the place of scale, rotate and translate; use one way");
      }
      return affine(matrix);
    }
    Mat4 result = scale == null ? Mat4.IDENTITY : Mat4.scaling(factors(scale));
    result = rotate == null ? result : Mat4.rotation(rotate.vec3()).times(result);
    return translate == null ? result : Mat4.translation(translate.vec3()).times(result);
  }

  private static Vec3 factors(Json scale) {
    return scale.isList() ? scale.vec3() : new Vec3(1, 1, 1).times(scale.number());
  }

  private static Mat4 affine(Json json) {
    double[] rows = json.matrix(4, 4);
    if (rows[12] != 0 || rows[13] != 0 || rows[14] != 0 || rows[15] != 1) {
      throw json.error(
          "the last row of "
              + json.path()
              + " must be [0, 0, 0, 1]; a translation goes in the last column");
    }
    return Mat4.ofRows(rows);
  }

  private static @Nullable EdgeStyle edges(@Nullable Json json) {
    if (json == null) {
      return null;
    }
    if (!json.isObject()) {
      return EdgeStyle.of(json.choice(EdgeStyle.Mode.values()));
    }
    JsonObject edges = json.object();
    EdgeStyle usual =
        EdgeStyle.of(edges.choice("mode", EdgeStyle.Mode.ALL, EdgeStyle.Mode.values()));
    EdgeStyle style =
        new EdgeStyle(
            usual.mode(),
            ColorReader.read(edges, "color", usual.color()),
            MaterialReader.pixelWidth(edges, usual.pixelWidth()),
            edges.number("creaseAngle", usual.creaseAngle(), 0, 180));
    edges.rejectUnknownKeys();
    return style;
  }
}
