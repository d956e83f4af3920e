package dev.rasterizer.format.model;

import dev.rasterizer.error.InputException;
import dev.rasterizer.format.gltf.GltfReader;
import dev.rasterizer.format.obj.ObjReader;
import dev.rasterizer.format.options.ModelOptions;
import dev.rasterizer.format.ply.PlyReader;
import dev.rasterizer.format.stl.StlReader;
import dev.rasterizer.io.Sources;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.parallel.Workers;
import dev.rasterizer.scene.Mesh;
import dev.rasterizer.scene.Model;
import dev.rasterizer.scene.Part;
import dev.rasterizer.scene.Topology;
import java.nio.file.Path;
import java.util.function.DoubleFunction;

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
    return open(file, sources, options, workers).apply(options.time());
  }

  /** Reads a model once, and returns its pose at any time in seconds. Threads may share that. */
  public static DoubleFunction<Model> open(
      Path file, Sources sources, ModelOptions options, Workers workers) {
    byte[] bytes = sources.read(file);
    Sources confined = sources.forModel(file);
    return switch (formatOf(file, bytes)) {
      case GLTF, GLB -> GltfReader.open(file, bytes, confined, options, workers)::pose;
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

  private static DoubleFunction<Model> still(Model model, Path file, Sources sources) {
    if (!hasAnythingToDraw(model)) {
      sources.warn(
          file
              + ": there is nothing to draw: every face lacks area or has a corner that is not finite");
    }
    return seconds -> model;
  }

  private static boolean hasAnythingToDraw(Model model) {
    for (Part part : model.parts()) {
      Mesh mesh = part.mesh();
      if (mesh.topology() == Topology.TRIANGLES ? hasArea(mesh) : !mesh.bounds().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasArea(Mesh mesh) {
    int[] indices = mesh.indices();
    for (int at = 0; at < indices.length; at += 3) {
      Vec3 a = mesh.position(indices[at]);
      Vec3 normal =
          mesh.position(indices[at + 1]).minus(a).cross(mesh.position(indices[at + 2]).minus(a));
      if (normal.isFinite() && normal.length() > 0) {
        return true;
      }
    }
    return false;
  }
}
