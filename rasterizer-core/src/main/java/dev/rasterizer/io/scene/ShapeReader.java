package dev.rasterizer.io.scene;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.shape.BezierPatch;
import dev.rasterizer.model.shape.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Reads a shape: its name, or an object with a type and that type's settings. */
final class ShapeReader {
  private enum Type {
    BOX,
    SPHERE,
    PLANE,
    CYLINDER,
    CONE,
    TORUS,
    PYRAMID,
    GROUND,
    BEZIER
  }

  private ShapeReader() {}

  /** Returns the shape's type, as written. */
  static String name(Json json) {
    return typeOf(json).string();
  }

  static Supplier<PosedModel> read(Json json, SceneResources assets) {
    Type type = typeOf(json).choice(Type.values());
    JsonObject shape = json.isObject() ? json.object() : json.emptyObject();
    shape.allow("type");
    Supplier<PosedModel> model =
        switch (type) {
          case BOX -> assets.shape(json, type, Shapes::box);
          case PLANE -> assets.shape(json, type, Shapes::plane);
          case PYRAMID -> assets.shape(json, type, Shapes::pyramid);
          case GROUND -> assets.shape(json, type, Shapes::ground);
          case SPHERE -> round(shape, type, Shapes::sphere, assets);
          case CYLINDER -> round(shape, type, Shapes::cylinder, assets);
          case CONE -> round(shape, type, Shapes::cone, assets);
          case TORUS -> torus(shape, assets);
          case BEZIER -> bezier(shape, assets);
        };
    shape.rejectUnknownKeys();
    return model;
  }

  private static Json typeOf(Json json) {
    return json.isObject() ? json.object().get("type") : json;
  }

  private static Supplier<PosedModel> round(
      JsonObject shape, Object kind, IntFunction<Mesh> maker, SceneResources assets) {
    int segments = shape.integer("segments", Shapes.SEGMENTS, 3, Limits.SHAPE_SEGMENTS);
    return assets.shape(shape.json(), List.of(kind, segments), () -> maker.apply(segments));
  }

  private static Supplier<PosedModel> torus(JsonObject shape, SceneResources assets) {
    double thickness = shape.number("thickness", Shapes.TORUS_THICKNESS, 0.0001, 0.5);
    Object kind = List.of(Type.TORUS, thickness);
    return round(shape, kind, segments -> Shapes.torus(segments, thickness), assets);
  }

  private static Supplier<PosedModel> bezier(JsonObject shape, SceneResources assets) {
    List<Vec3> points = points(shape.list("points"));
    boolean indexed = shape.has("points");
    List<BezierPatch> patches = new ArrayList<>();
    for (Json patch : shape.get("patches").list()) {
      List<Vec3> controls = indexed ? pick(points, patch) : points(patch.list());
      patches.add(patch.checked(() -> new BezierPatch(controls)));
    }
    int segments = shape.integer("segments", BezierPatch.SEGMENTS, 1, Limits.SHAPE_SEGMENTS);
    shape.json().checked(() -> BezierPatch.checkSize(patches.size(), segments));
    return assets.shape(
        shape.json(), List.of(patches, segments), () -> BezierPatch.tessellate(patches, segments));
  }

  private static List<Vec3> points(List<Json> list) {
    List<Vec3> points = new ArrayList<>();
    for (Json point : list) {
      points.add(point.vec3());
    }
    return points;
  }

  private static List<Vec3> pick(List<Vec3> points, Json indices) {
    List<Vec3> picked = new ArrayList<>();
    for (int index : indices.ints(0, points.size() - 1)) {
      picked.add(points.get(index));
    }
    return picked;
  }
}
