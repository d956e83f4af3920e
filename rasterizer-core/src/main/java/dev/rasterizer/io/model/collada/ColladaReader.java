package dev.rasterizer.io.model.collada;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Part;
import java.nio.file.Path;
import java.util.List;

/** Reads a COLLADA document (.dae), in metres with +Y up and in the pose in which it was saved. */
public final class ColladaReader {
  private ColladaReader() {}

  public static ModelSpec read(Path file, byte[] bytes, Sources sources, Workers workers) {
    ColladaDocument document = new ColladaDocument(file, bytes, sources);
    ColladaScene scene = new ColladaScene(document);
    document.parseArrays(workers);
    List<Part> parts = new ColladaParts(document, workers).of(scene.placements());
    return ModelSpec.of(parts, scene.cameras(), document.root().axes().uprighting());
  }
}
