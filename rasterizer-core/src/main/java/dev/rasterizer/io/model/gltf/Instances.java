package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.math.Mat4;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The copies of a node's mesh that EXT_mesh_gpu_instancing asks for. */
final class Instances {
  private final Map<Property, Accessor> columns = new EnumMap<>(Property.class);
  private int count = 1;

  Instances(JsonObject node, Accessors accessors) {
    JsonObject attributes =
        GltfDocument.extension(node, Extensions.INSTANCING).object("attributes");
    for (Property property : List.of(Property.TRANSLATION, Property.ROTATION, Property.SCALE)) {
      Json reference = attributes.find(property.name());
      if (reference != null) {
        Accessor column = accessors.get(reference, property.type());
        count = columns.isEmpty() ? column.count() : count;
        columns.put(property, Accessors.withCount(count, column, reference));
      }
    }
  }

  /** Returns the number of copies, which is one for an ordinary node. */
  int count() {
    return count;
  }

  Mat4 modelFromInstance(Mat4 modelFromNode, int instance) {
    if (columns.isEmpty()) {
      return modelFromNode;
    }
    Transform transform = Transform.NONE;
    for (Map.Entry<Property, Accessor> column : columns.entrySet()) {
      transform = transform.with(column.getKey(), column.getValue().element(instance));
    }
    return modelFromNode.times(transform.matrix());
  }
}
