package dev.rasterizer.io.model.gltf;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import java.nio.file.Path;

/** A file's JSON, known to be glTF 2, with the way to its neighbours and to the user. */
final class GltfDocument {
  private final Path file;
  private final JsonObject root;
  private final Sources sources;

  GltfDocument(Path file, Json json, Sources sources) {
    if (!json.isObject() || !json.object().has("asset")) {
      throw new InputException(file.toString(), "this is JSON, but not glTF: it has no \"asset\"");
    }
    this.file = file;
    this.root = json.object();
    this.sources = sources;
    checkVersion(root.object("asset"));
  }

  static InputException otherVersion(String file, String version) {
    String advice =
        version.equals("1") || version.startsWith("1.")
            ? "; convert it with \"npx gltf-pipeline -i IN -o OUT.glb\""
            : "";
    return new InputException(
        file, "this is glTF version " + quoted(version) + ", and only 2.0 is read" + advice);
  }

  /** Returns text from the file in a form that suits a message. */
  static String quoted(String text) {
    return Texts.printable(Json.quoted(text));
  }

  /** Returns the object that an extension adds to another; it is empty if there is none. */
  static JsonObject extension(JsonObject owner, String name) {
    return owner.object("extensions").object(name);
  }

  static boolean hasExtension(JsonObject owner, String name) {
    return owner.object("extensions").has(name);
  }

  boolean requires(String extension) {
    return lists("extensionsRequired", extension);
  }

  boolean uses(String extension) {
    return lists("extensionsUsed", extension) || requires(extension);
  }

  private boolean lists(String key, String extension) {
    for (Json name : root.list(key)) {
      if (name.string().equals(extension)) {
        return true;
      }
    }
    return false;
  }

  Path file() {
    return file;
  }

  JsonObject root() {
    return root;
  }

  Sources sources() {
    return sources;
  }

  /** Returns one of the lists at the top of the file. */
  GltfTable table(String key) {
    return new GltfTable(file.toString(), key, root.list(key));
  }

  /** Returns a list that an extension adds at the top of the file. */
  GltfTable table(String extension, String key) {
    return new GltfTable(file.toString(), key, extension(root, extension).list(key));
  }

  InputException error(String reason) {
    return new InputException(file.toString(), reason);
  }

  void warn(String message) {
    sources.warn(file + ": " + message);
  }

  private void checkVersion(JsonObject asset) {
    Json written = asset.get("version");
    String version = written.isNumber() ? String.valueOf(written.number()) : written.string();
    if (!version.equals("2") && !version.startsWith("2.")) {
      throw otherVersion(file.toString(), version);
    }
    String needed = asset.string("minVersion", "2.0");
    if (!needed.equals("2.0")) {
      throw otherVersion(file.toString(), needed);
    }
  }
}
