package dev.rasterizer.io.scene.lint;

import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.Part;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A material as written and as read, with every mesh that it is put on. */
record WornMaterial(JsonObject keys, MaterialSpec spec, Set<Mesh> meshes) {
  static WornMaterial of(JsonObject keys, List<ObjectSpec> wearers) {
    Set<Mesh> meshes = new LinkedHashSet<>();
    for (ObjectSpec object : wearers) {
      for (Part part : object.model().parts()) {
        meshes.add(part.mesh());
      }
    }
    return new WornMaterial(keys, Objects.requireNonNull(wearers.get(0).material()), meshes);
  }

  boolean anyMeshHas(Attribute attribute) {
    for (Mesh mesh : meshes) {
      if (mesh.has(attribute)) {
        return true;
      }
    }
    return false;
  }

  boolean isOnLinesOrPoints() {
    for (Mesh mesh : meshes) {
      if (mesh.topology().corners() < 3) {
        return true;
      }
    }
    return false;
  }
}
