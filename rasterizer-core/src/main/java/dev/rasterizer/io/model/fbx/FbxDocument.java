package dev.rasterizer.io.model.fbx;

import dev.rasterizer.io.file.Sources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A file's objects, given their defaults from Definitions and linked as Connections says. */
final class FbxDocument {
  final FbxInput input;
  final FbxProperties settings;
  private final Sources sources;
  private final String creator;
  private final Map<Long, FbxObject> objects = new LinkedHashMap<>();

  /** Templates by type and class, as "Material FbxSurfacePhong", and the first by type alone. */
  private final Map<String, FbxProperties> templates = new HashMap<>();

  FbxDocument(FbxInput input, Sources sources) {
    this.input = input;
    this.sources = sources;
    FbxRecord root = input.binary ? FbxBinaryParser.parse(input) : FbxTextParser.parse(input);
    FbxRecord header = root.child("FBXHeaderExtension");
    input.checkVersion(header.child("FBXVersion").integer(0, 7000));
    creator = header.child("Creator").text(0) + root.child("Creator").text(0);
    settings = new FbxProperties(root.child("GlobalSettings"), null);
    readTemplates(root.child("Definitions"));
    readObjects(section(root, "Objects"));
    readConnections(section(root, "Connections"));
  }

  /** Blender gives several properties meanings of its own. */
  boolean isFromBlender() {
    return creator.startsWith("Blender");
  }

  /** Returns the objects of one type, in the file's order. */
  List<FbxObject> objects(String type) {
    List<FbxObject> found = new ArrayList<>(objects.values());
    found.removeIf(object -> !object.type().equals(type));
    return found;
  }

  void warn(String message) {
    sources.warn(input.name + ": " + message);
  }

  private FbxRecord section(FbxRecord root, String name) {
    FbxRecord section = root.child(name);
    if (!section.exists()) {
      throw input.error("it has no " + name + " section, so it is cut short or is not FBX");
    }
    return section;
  }

  private void readTemplates(FbxRecord definitions) {
    for (FbxRecord type : definitions.all("ObjectType")) {
      String name = type.text(0);
      for (FbxRecord template : type.all("PropertyTemplate")) {
        FbxProperties defaults = new FbxProperties(template, null);
        // Before 2013 the classes' names start with a K.
        String className = template.text(0);
        templates.put(
            name + " " + className.substring(className.startsWith("K") ? 1 : 0), defaults);
        templates.putIfAbsent(name, defaults);
      }
    }
  }

  private void readObjects(FbxRecord section) {
    for (FbxRecord record : section.children()) {
      long id = record.integer(0, 0);
      if (id != 0) {
        FbxObject object = new FbxObject(record, new FbxProperties(record, templateOf(record)));
        if (objects.putIfAbsent(id, object) != null) {
          warn("some objects share an identifier; only the first of each is used");
        }
      }
    }
  }

  /** A type's one template is that of its first class, which may have nothing to do with others. */
  private @Nullable FbxProperties templateOf(FbxRecord object) {
    String type = object.name();
    boolean mixed = type.equals("NodeAttribute") || type.equals("Geometry");
    return templates.get(mixed ? type + " Fbx" + object.text(2) : type);
  }

  private void readConnections(FbxRecord section) {
    for (FbxRecord connection : section.children()) {
      FbxObject source = objects.get(connection.integer(1, 0));
      FbxObject target = objects.get(connection.integer(2, 0));
      if (source != null && target != null) {
        switch (connection.text(0)) {
          case "OO" -> target.add(source);
          case "OP" -> target.connect(connection.text(3), source);
          default -> {} // Links from properties drive animation and constraints.
        }
      }
    }
  }
}
