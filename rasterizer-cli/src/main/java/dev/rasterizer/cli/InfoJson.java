package dev.rasterizer.cli;

import dev.rasterizer.io.json.JsonWriter;
import dev.rasterizer.light.Light;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.NamedCamera;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.model.scene.Topology;
import java.util.List;
import java.util.function.Consumer;

/** A model's summary for programs. */
final class InfoJson {
  private final JsonWriter json = new JsonWriter();

  private InfoJson() {}

  static String of(ModelSummary summary) {
    return new InfoJson().write(summary);
  }

  private String write(ModelSummary summary) {
    ModelSpec model = summary.model();
    json.beginObject();
    json.key("meshes").value(model.parts().size());
    json.key("vertices").value(summary.vertices());
    json.key("triangles").value(summary.primitives(Topology.TRIANGLES));
    json.key("lines").value(summary.primitives(Topology.LINES));
    json.key("points").value(summary.primitives(Topology.POINTS));
    writeBounds(summary.bounds());
    writeObjects("materials", summary.materials(), this::writeMaterial);
    writeObjects("cameras", model.cameras(), this::writeCamera);
    writeObjects("lights", model.lights(), this::writeLight);
    writeObjects("animations", model.animations(), this::writeAnimation);
    writeObjects("variants", model.variants(), name -> json.key("name").value(name));
    return json.endObject().toString();
  }

  private void writeBounds(Bounds bounds) {
    json.key("bounds");
    if (bounds.isEmpty()) {
      json.nullValue();
    } else {
      json.beginObject().key("min").value(bounds.min()).key("max").value(bounds.max()).endObject();
    }
  }

  private <T> void writeObjects(String key, List<T> items, Consumer<T> writeMembers) {
    json.key(key).beginList();
    for (T item : items) {
      json.beginObject();
      writeMembers.accept(item);
      json.endObject();
    }
    json.endList();
  }

  private void writeMaterial(MaterialSpec material) {
    Color color = material.baseColor();
    Color glow = material.emissive();
    json.key("name").value(material.name());
    json.key("shading").value(ModelSummary.shadingOf(material));
    json.key("baseColor").numbers(color.red(), color.green(), color.blue(), color.alpha());
    json.key("metallic").value(material.metallic());
    json.key("roughness").value(material.roughness());
    json.key("emissive").numbers(glow.red(), glow.green(), glow.blue());
    json.key("alphaMode").value(ModelSummary.nameOf(material.alphaMode()));
    json.key("doubleSided").value(material.doubleSided());
    json.key("textures").beginObject();
    for (MaterialSpec.Slot slot : MaterialSpec.Slot.values()) {
      TextureSpec texture = material.texture(slot);
      if (texture != null) {
        json.key(ModelSummary.nameOf(slot)).beginObject();
        json.key("width").value(texture.image().width());
        json.key("height").value(texture.image().height());
        json.endObject();
      }
    }
    json.endObject();
  }

  private void writeCamera(NamedCamera camera) {
    json.key("name").value(camera.name()).key("type").value(ModelSummary.typeOf(camera.camera()));
  }

  private void writeLight(Light light) {
    json.key("type").value(ModelSummary.typeOf(light));
  }

  private void writeAnimation(ModelSpec.Animation animation) {
    json.key("name").value(animation.name()).key("seconds").value(animation.seconds());
  }
}
