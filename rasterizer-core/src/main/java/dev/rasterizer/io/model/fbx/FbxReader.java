package dev.rasterizer.io.model.fbx;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.NamedCamera;
import dev.rasterizer.model.scene.Part;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Reads an FBX 7 file, binary or text, in the pose in which it was saved. */
public final class FbxReader {
  private FbxReader() {}

  /** Returns the model in metres, with +Y up. */
  public static ModelSpec read(Path file, byte[] bytes, Sources sources, Workers workers) {
    try {
      return read(file, new FbxInput(file.toString(), bytes), sources, workers);
    } catch (OutOfMemoryError e) {
      throw new InputException(
          file.toString(), "it needs more memory than is free; give Java more with -Xmx", e);
    }
  }

  private static ModelSpec read(Path file, FbxInput input, Sources sources, Workers workers) {
    FbxDocument document = new FbxDocument(input, sources);
    FbxAxes axes = FbxAxes.of(document.settings);
    FbxHierarchy hierarchy = new FbxHierarchy(document);
    List<FbxNode> drawn = hierarchy.drawn();
    Map<FbxObject, FbxMaterial> materials =
        FbxMaterials.of(drawn, file, document, sources, workers);
    List<Part> parts =
        new FbxParts(document, hierarchy, axes.modelFromWorld(), materials).of(drawn, workers);
    List<NamedCamera> cameras = new FbxCameras(document, hierarchy, axes.modelFromWorld()).all();
    return ModelSpec.of(parts, cameras, axes.uprighting());
  }
}
