package dev.rasterizer.io.scene.lint;

import dev.rasterizer.io.json.ColorReader;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.Topology;

/** Checks one entry of a scene's list of objects against the model that it turned out to be. */
final class ObjectLint {
  private final LintWarnings warnings;
  private final ColorLint colors;
  private final AngleLint angles;

  ObjectLint(LintWarnings warnings, ColorLint colors, AngleLint angles) {
    this.warnings = warnings;
    this.colors = colors;
    this.angles = angles;
  }

  void check(JsonObject keys, ObjectSpec object) {
    angles.checkTurn(keys.find("rotate"));
    angles.checkTurn(keys.find("smooth"));
    if (keys.has("color")) {
      checkColor(keys, object);
    }
    if (keys.has("pointSize") || keys.bool("shadePoints", false)) {
      checkPoints(keys, object);
    }
    if (keys.has("edges") && keys.get("edges").isObject()) {
      checkEdges(keys.object("edges"));
    }
    if (keys.has("model")) {
      checkChoices(keys, object.model());
    } else if (keys.has("mesh")) {
      checkMesh(keys, object.model().parts().get(0).mesh());
    }
  }

  private void checkColor(JsonObject keys, ObjectSpec object) {
    if (object.material() != null) {
      warnings.idle(keys, "color", "beside a \"material\"; make it that material's \"baseColor\"");
    } else if (!wears(object.model(), ColorReader.read(keys.get("color")))) {
      warnings.idle(
          keys,
          "color",
          "on surfaces with colours of their own; a \"material\" replaces a model's");
    } else {
      colors.checkSurface(keys.get("color"));
    }
  }

  private void checkPoints(JsonObject keys, ObjectSpec object) {
    if (!hasPoints(object.model())) {
      String key = keys.has("pointSize") ? "pointSize" : "shadePoints";
      warnings.idle(keys, key, "on an object that has no points");
    } else if (object.material() != null) {
      warnings.idle(
          keys, "pointSize", "beside a \"material\"; make it that material's \"pixelWidth\"");
    }
  }

  private void checkEdges(JsonObject edges) {
    colors.checkLight(edges.find("color"), 1);
    if (edges.string("mode", "all").equals("features")) {
      angles.checkTurn(edges.find("creaseAngle"));
    } else if (!edges.has("mode") || edges.number("creaseAngle", 30) != 30) {
      warnings.idle(edges, "creaseAngle", "without \"mode\": \"features\"");
    }
  }

  private void checkChoices(JsonObject keys, ModelSpec model) {
    if (model.animations().isEmpty()) {
      String why = "on a model that has no animation; only glTF's are played";
      warnings.idle(keys, "time", 0, why);
      Json animation = keys.find("animation");
      if (animation != null && !(animation.isString() && animation.string().equals("none"))) {
        warnings.idle(keys, "animation", why);
      }
    }
    if (model.variants().isEmpty()) {
      warnings.idle(keys, "variant", "on a model that has no material variants");
    }
    if (model.lights().isEmpty() && keys.bool("modelLights", false)) {
      warnings.idle(keys, "modelLights", "on a model that has no lights");
    }
  }

  private void checkMesh(JsonObject keys, Mesh mesh) {
    JsonObject lists = keys.object("mesh");
    if (lists.has("normals")) {
      warnings.idle(keys, "smooth", "on a mesh that has \"normals\"");
    }
    if (lists.has("colors")) {
      colors.checkVertexColors(lists.get("colors"));
      if (!keys.has("material") && AlphaLint.hasVertexAlpha(mesh)) {
        warnings.add(lists.get("colors"), "have an alpha, which " + AlphaLint.ignored("blend"));
      }
    }
  }

  /** Returns whether a colour reached any surface. */
  private static boolean wears(ModelSpec model, Color color) {
    for (Part part : model.parts()) {
      if (part.material().baseColor().equals(color) && !part.mesh().has(Attribute.COLOR)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasPoints(ModelSpec model) {
    for (Part part : model.parts()) {
      if (part.mesh().topology() == Topology.POINTS) {
        return true;
      }
    }
    return false;
  }
}
