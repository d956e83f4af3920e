package dev.rasterizer.io.model.fbx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An entry of the Objects section, with the objects that are connected to it. */
final class FbxObject {
  final FbxRecord record;
  final FbxProperties properties;
  final String name;

  /** What the object is within its type: a Geometry may be a Mesh, a Line or a Shape. */
  final String subtype;

  /** The objects that it holds or uses, by type, in the order of their connections. */
  private final Map<String, List<FbxObject>> members = new HashMap<>();

  private final Map<String, FbxObject> inputs = new LinkedHashMap<>();

  FbxObject(FbxRecord record, FbxProperties properties) {
    this.record = record;
    this.properties = properties;
    this.name = withoutClass(record.text(1));
    this.subtype = record.text(2);
  }

  /** Text has "Model::name"; binary has the name, the bytes 0 and 1, and "Model". */
  private static String withoutClass(String written) {
    int binaryMark = written.indexOf("\0\1");
    if (binaryMark >= 0) {
      return written.substring(0, binaryMark);
    }
    int textMark = written.indexOf("::");
    return textMark < 0 ? written : written.substring(textMark + 2);
  }

  String type() {
    return record.name();
  }

  void add(FbxObject member) {
    members.computeIfAbsent(member.type(), type -> new ArrayList<>()).add(member);
  }

  void connect(String property, FbxObject input) {
    inputs.putIfAbsent(property, input);
  }

  List<FbxObject> members(String type) {
    return members.getOrDefault(type, List.of());
  }

  List<FbxObject> members(String type, String wantedSubtype) {
    List<FbxObject> found = new ArrayList<>(members(type));
    found.removeIf(member -> !member.subtype.equals(wantedSubtype));
    return found;
  }

  /** Returns what is connected to each of its properties, such as a material's textures. */
  Map<String, FbxObject> inputs() {
    return inputs;
  }
}
