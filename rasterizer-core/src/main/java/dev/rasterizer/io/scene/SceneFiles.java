package dev.rasterizer.io.scene;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Gzip;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.model.ModelFiles;
import dev.rasterizer.io.model.options.ModelOptions;
import java.nio.file.Path;
import java.util.Locale;

/** Loads whatever can be rendered: a scene file, or a model file as a scene of one object. */
public final class SceneFiles {
  private SceneFiles() {}

  /** Returns whether a file's name marks it as a scene. */
  public static boolean isScene(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.endsWith(".json") || name.endsWith(".jsonc");
  }

  /** Returns whether a file's name marks it as a scene or a model. */
  public static boolean isInput(Path file) {
    return isScene(file) || ModelFiles.isModel(file);
  }

  /** Returns a file's name without its folder and ending; ".gz" goes with its ending. */
  public static String stem(Path file) {
    return stem(String.valueOf(file.getFileName()));
  }

  /** Returns the same of a name that has no folder. */
  public static String stem(String name) {
    int dot = name.lastIndexOf('.');
    if (Gzip.isNamed(name) && name.lastIndexOf('.', dot - 1) > 0) {
      dot = name.lastIndexOf('.', dot - 1);
    }
    return dot > 0 ? name.substring(0, dot) : name;
  }

  public static LoadedScene load(Path file, Sources sources, Workers workers) {
    return load(file, sources, InputOptions.DEFAULT, workers);
  }

  public static LoadedScene load(
      Path file, Sources sources, InputOptions options, Workers workers) {
    if (!ModelFiles.isModel(file) && !ModelFiles.isInArchive(file)) {
      byte[] text = Texts.utf8(sources.read(file));
      if (isScene(file) || startsLikeScene(text)) {
        return read(text, new SceneResources(file, sources, workers), options.model());
      }
    }
    return ModelScene.load(file, sources, options, workers);
  }

  /** Reads a scene's text as though it were in {@code file}, which need not exist. */
  public static LoadedScene parse(String json, Path file, Sources sources, Workers workers) {
    return read(
        json.getBytes(UTF_8), new SceneResources(file, sources, workers), ModelOptions.DEFAULT);
  }

  private static LoadedScene read(byte[] text, SceneResources assets, ModelOptions options) {
    Json root = Json.parseLenient(text, assets.sceneFile().toString());
    return new SceneReader(root, assets, options).read();
  }

  private static boolean startsLikeScene(byte[] text) {
    String start = new String(text, 0, Math.min(text.length, 256), UTF_8).stripLeading();
    return start.startsWith("{") || start.startsWith("//") || start.startsWith("/*");
  }
}
