package dev.rasterizer.io.model.fbx;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.model.assembly.Opacity;
import dev.rasterizer.io.model.assembly.TextureChannels;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Makes the materials of a model, in parallel. They share the packed pictures made here. */
final class FbxMaterials {
  private final FbxPictures pictures;
  private final Map<List<Object>, Image> derived = new ConcurrentHashMap<>();
  private final Map<Image, AlphaMode> alphaModes = new ConcurrentHashMap<>();

  private FbxMaterials(FbxPictures pictures) {
    this.pictures = pictures;
  }

  /** Returns the material for each Material object that some nodes use. */
  static Map<FbxObject, FbxMaterial> of(
      List<FbxNode> nodes, Path file, FbxDocument document, Sources sources, Workers workers) {
    Set<FbxObject> distinct = new LinkedHashSet<>();
    nodes.forEach(node -> distinct.addAll(node.model().members("Material")));
    List<FbxObject> used = new ArrayList<>(distinct);
    List<FbxSurface> surfaces = new ArrayList<>();
    List<FbxTexture> textures = new ArrayList<>();
    for (FbxObject material : used) {
      FbxSurface surface = FbxShader.read(material, document);
      surfaces.add(surface);
      textures.addAll(surface.textures.values());
    }
    FbxMaterials shared =
        new FbxMaterials(new FbxPictures(file, document, textures, sources, workers));
    Map<FbxObject, FbxMaterial> made = new ConcurrentHashMap<>();
    workers.forEach(
        used.size(),
        (worker, i) -> made.put(used.get(i), FbxConverter.convert(surfaces.get(i), shared)));
    return made;
  }

  @Nullable Image picture(FbxTexture texture) {
    return pictures.of(texture);
  }

  AlphaMode alphaMode(Image image) {
    return alphaModes.computeIfAbsent(image, Opacity::of);
  }

  Image withChannel(Image target, int shift, Image source, char channel) {
    return derived.computeIfAbsent(
        List.of(target, shift, source, channel),
        key -> TextureChannels.withChannel(target, shift, source, channel));
  }

  Image inverted(Image image) {
    return derived.computeIfAbsent(
        List.of(image, "inverted"), key -> TextureChannels.levelled(image, 1, -1));
  }

  Image normals(Image bump) {
    return derived.computeIfAbsent(
        List.of(bump, "normals"),
        key ->
            TextureChannels.holdsNormals(bump)
                ? bump
                : TextureChannels.normalsFromHeights(bump, 'l'));
  }
}
