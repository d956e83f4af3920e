package dev.rasterizer.cli;

import dev.rasterizer.camera.Pose;
import dev.rasterizer.io.json.JsonWriter;
import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.NamedCamera;
import dev.rasterizer.model.scene.Node;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Shot;
import dev.rasterizer.model.scene.Stereo;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.model.scene.Topology;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The summary of a model or a scene, for programs. */
final class InfoJson {
  private final JsonWriter json = new JsonWriter();

  private InfoJson() {}

  static String of(ModelSummary summary) {
    return new InfoJson().write(summary);
  }

  static String of(SceneSummary summary) {
    return new InfoJson().write(summary);
  }

  private String write(ModelSummary summary) {
    ModelSpec model = summary.model();
    json.beginObject();
    writeCounts(summary);
    writeObjects("materials", summary.materials(), this::writeMaterial);
    writeObjects("cameras", model.cameras(), this::writeCamera);
    writeObjects("lights", model.lights(), this::writeLight);
    writeObjects("animations", model.animations(), this::writeAnimation);
    writeObjects("variants", model.variants(), name -> json.key("name").value(name));
    writeObjects("parts", summary.nodes(), this::writeNode);
    return json.endObject().toString();
  }

  private String write(SceneSummary summary) {
    SceneSpec scene = summary.scene();
    json.beginObject();
    writeCounts(summary.total());
    writeObjects("objects", summary.objects(), this::writeObject);
    writeObjects("materials", summary.total().materials(), this::writeMaterial);
    writeImage(scene.image());
    json.key("camera").beginObject();
    writeShot(scene.shot());
    json.endObject();
    writeObjects("cameras", List.copyOf(scene.namedShots().entrySet()), this::writeNamedShot);
    writeLighting(scene.lighting());
    json.key("seconds").value(summary.seconds());
    writeObjects("files", summary.files(), this::writeFile);
    return json.endObject().toString();
  }

  private void writeCounts(ModelSummary summary) {
    json.key("meshes").value(summary.model().parts().size());
    json.key("vertices").value(summary.vertices());
    json.key("triangles").value(summary.primitives(Topology.TRIANGLES));
    json.key("lines").value(summary.primitives(Topology.LINES));
    json.key("points").value(summary.primitives(Topology.POINTS));
    writeBounds(summary.bounds());
  }

  private void writeObject(SceneSummary.Placed object) {
    json.key("id").value(object.id()).key("name").value(object.name());
    writeCounts(object.summary());
    json.key("endless").value(object.isEndless());
    json.key("materials").beginList();
    object.materials().forEach(number -> json.value(number.longValue()));
    json.endList();
    writeObjects("parts", object.summary().nodes(), this::writeNode);
  }

  private void writeNode(Node node) {
    Node parent = node.parent();
    json.key("name").value(node.name()).key("parent").value(parent == null ? null : parent.name());
  }

  private void writeImage(ImageSpec image) {
    Color color = image.background();
    json.key("image").beginObject();
    json.key("width").value(image.width()).key("height").value(image.height());
    json.key("samples").value(image.samples());
    json.key("background").numbers(color.red(), color.green(), color.blue(), color.alpha());
    json.key("toneMap").value(ModelSummary.nameOf(image.toneMap()));
    json.key("exposure").value(image.exposure());
    json.endObject();
  }

  private void writeNamedShot(Map.Entry<String, Shot> shot) {
    json.key("name").value(shot.getKey());
    writeShot(shot.getValue());
  }

  private void writeShot(Shot shot) {
    Pose pose = SceneSummary.poseOf(shot);
    json.key("type").value(SceneSummary.typeOf(shot));
    json.key("framed").value(pose != null && pose.isFramed());
    if (pose != null && !pose.isFramed()) {
      json.key("eye").value(pose.eye()).key("target").value(pose.target());
    }
    Stereo stereo = shot.stereo();
    json.key("stereo").value(stereo == null ? null : ModelSummary.nameOf(stereo.layout()));
  }

  private void writeLighting(Lighting lighting) {
    Color ambient = lighting.ambient();
    writeObjects("lights", lighting.lights(), this::writeLight);
    json.key("defaultRig").value(lighting.defaultRig());
    json.key("ambient").numbers(ambient.red(), ambient.green(), ambient.blue());
    json.key("environment").value(SceneSummary.environmentOf(lighting));
    json.key("ambientOcclusion").value(lighting.occlusion() != null);
  }

  private void writeFile(SceneSummary.FileRead file) {
    json.key("path").value(file.path().toString()).key("missing").value(file.missing());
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
    Color color = light.color();
    json.key("type").value(ModelSummary.typeOf(light));
    json.key("color").numbers(color.red(), color.green(), color.blue());
    json.key("intensity").value(light.intensity());
    json.key("shadow").value(!light.shadow().equals(Shadow.NONE));
  }

  private void writeAnimation(ModelSpec.Animation animation) {
    json.key("name").value(animation.name()).key("seconds").value(animation.seconds());
  }
}
