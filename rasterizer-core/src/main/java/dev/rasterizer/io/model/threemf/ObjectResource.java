package dev.rasterizer.io.model.threemf;

import dev.rasterizer.io.xml.XmlReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object: a mesh, or components (3MF Core Specification, chapter 4). Cura writes both. */
final class ObjectResource {
  final int id;
  final String name;

  /** Whether its type is "other", which is not to be built. */
  final boolean auxiliary;

  final List<ObjectReference> components = new ArrayList<>();

  /** Its metadata, by names without their prefixes. */
  final Map<String, String> metadata = new HashMap<>();

  @Nullable ObjectMesh mesh;

  /** The extension that gives some or all of its shape, and is not read. */
  @Nullable ThreeMfExtension undrawn;

  ObjectResource(XmlReader xml, int id) {
    this.id = id;
    this.name = ThreeMfValues.text(xml, "name");
    this.auxiliary = ThreeMfValues.text(xml, "type").equals("other");
    int group = ThreeMfValues.optionalId(xml, "pid");
    int index = ThreeMfValues.optionalId(xml, "pindex");
    if (xml.attribute("slicestackid") != null) {
      undrawn = ThreeMfExtension.SLICE;
    }
    while (xml.nextChild()) {
      noteShape(xml.name());
      switch (xml.name()) {
        case "mesh", "displacementmesh" -> readMesh(xml, new MeshParser(xml, group, index));
        case "components" -> ObjectReference.readAll(xml, "component", components);
        case "metadatagroup" -> readMetadata(xml, "name");
        case "settings" -> readMetadata(xml, "key");
        default -> xml.skip();
      }
    }
  }

  /** Returns what to call it in a message. */
  String title() {
    return "object " + id + (name.isEmpty() ? "" : " (" + ThreeMfValues.quoted(name) + ")");
  }

  private void readMesh(XmlReader xml, MeshParser parser) {
    while (xml.nextChild()) {
      noteShape(xml.name());
      switch (xml.name()) {
        case "vertices" -> parser.readVertices();
        case "triangles" -> parser.readTriangles();
        default -> xml.skip();
      }
    }
    mesh = parser.mesh();
  }

  private void noteShape(String element) {
    ThreeMfExtension extension = ThreeMfExtension.ofShape(element);
    undrawn = extension == null ? undrawn : extension;
  }

  private void readMetadata(XmlReader xml, String keyAttribute) {
    while (xml.nextChild()) {
      String key = ThreeMfValues.text(xml, keyAttribute);
      metadata.put(key.substring(key.lastIndexOf(':') + 1), xml.text().strip());
    }
  }
}
