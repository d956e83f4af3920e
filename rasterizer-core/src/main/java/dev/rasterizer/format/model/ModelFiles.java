package dev.rasterizer.format.model;

import dev.rasterizer.error.InputException;
import dev.rasterizer.format.gltf.GltfAsset;
import dev.rasterizer.format.gltf.GltfReader;
import dev.rasterizer.format.obj.ObjReader;
import dev.rasterizer.format.options.ModelOptions;
import dev.rasterizer.format.ply.PlyReader;
import dev.rasterizer.format.stl.StlReader;
import dev.rasterizer.io.Sources;
import dev.rasterizer.parallel.Workers;
import dev.rasterizer.scene.Model;
import java.nio.file.Path;

/** Reads glTF, OBJ, PLY and STL files, confining what they refer to. */
public final class ModelFiles {
  private static final String FORMATS = "glTF (.gltf, .glb), OBJ, PLY or STL";

  private ModelFiles() {}

  /** Returns whether a file's ending, in any case, is that of a model. */
  public static boolean isModel(Path file) {
    return ModelFormat.of(file) != null;
  }

  /** Reads a model, posed at the options' time. */
  public static Model read(Path file, Sources sources, ModelOptions options, Workers workers) {
    return open(file, sources, options, workers).at().apply(options.time());
  }

  /** Reads a model once, to be posed at any time. */
  public static Poses open(Path file, Sources sources, ModelOptions options, Workers workers) {
    byte[] bytes = sources.read(file);
    Sources confined = sources.forModel(file);
    return switch (formatOf(file, bytes)) {
      case GLTF, GLB -> animated(GltfReader.open(file, bytes, confined, options, workers));
      case OBJ -> still(ObjReader.read(file, bytes, confined, workers), file, sources);
      case PLY -> still(PlyReader.read(file, bytes, confined, workers), file, sources);
      case STL -> still(StlReader.read(file, bytes, confined, workers), file, sources);
    };
  }

  /** Content decides where the ending says nothing; where the two disagree, the user is told. */
  private static ModelFormat formatOf(Path file, byte[] bytes) {
    String where = file.toString();
    if (bytes.length == 0) {
      throw new InputException(where, "there is nothing to draw: the file is empty");
    }
    ModelFormat named = ModelFormat.of(file);
    Content content = Content.of(bytes);
    if (content == null) {
      if (named == null) {
        throw new InputException(where, "this is not a model in " + FORMATS);
      }
      if (named == ModelFormat.GLB) {
        throw new InputException(where, "this is not a GLB file, which starts with \"glTF\"");
      }
      return named;
    }
    ModelFormat found = content.format();
    if (found == null) {
      throw new InputException(
          where, "this is " + content.description() + ", but a model must be " + FORMATS);
    }
    if (named != null && named != found && !(named.isGltf() && found.isGltf())) {
      throw new InputException(
          where,
          "its name ends in "
              + named.ending()
              + ", but it is "
              + content.description()
              + "; rename it to end in "
              + found.ending());
    }
    return found;
  }

  private static Poses animated(GltfAsset asset) {
    return new Poses(asset::pose, asset.seconds());
  }

  private static Poses still(Model model, Path file, Sources sources) {
    BlankModels.warnIfBlank(model, file, sources);
    return Poses.still(model);
  }
}
