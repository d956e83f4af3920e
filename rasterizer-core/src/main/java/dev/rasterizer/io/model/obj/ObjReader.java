package dev.rasterizer.io.model.obj;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.model.assembly.PlainMaterials;
import dev.rasterizer.io.model.assembly.TextureFiles;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Part;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads an OBJ file with its materials and textures. */
public final class ObjReader {
  private final String file;
  private final Sources sources;
  private final Libraries libraries;
  private final TextureFiles pictures;
  private final MtlTextures textures;

  private ObjReader(Path file, Sources sources, Workers workers) {
    this.file = file.toString();
    this.sources = sources;
    libraries = new Libraries(file, sources);
    pictures = new TextureFiles(sources, workers);
    textures = new MtlTextures(libraries, pictures);
  }

  public static ModelSpec read(Path file, byte[] bytes, Sources sources, Workers workers) {
    ObjReader reader = new ObjReader(file, sources, workers);
    ObjGeometry geometry = reader.parse(Texts.narrow(bytes));
    return reader.assemble(geometry);
  }

  private ObjGeometry parse(byte[] text) {
    ObjParser parser = new ObjParser(text, file);
    parser.readPreamble();
    libraries.load(parser.libraries());
    pictures.decodeDuring(parser::readRest, textures.filesOf(libraries.all()));
    ObjGeometry geometry = parser.finish(sources);
    libraries.load(parser.libraries());
    return geometry;
  }

  private ModelSpec assemble(ObjGeometry geometry) {
    List<PrimitiveBatch> batches = PrimitiveBatch.of(geometry);
    if (batches.size() > Limits.INSTANCES) {
      throw new InputException(
          file, "it uses more than " + Limits.INSTANCES + " materials, the limit");
    }
    Map<String, MaterialSpec> materials = materialsOf(batches);
    ObjMeshes meshes = new ObjMeshes(geometry, file);
    List<Part> parts = new ArrayList<>();
    for (PrimitiveBatch batch : batches) {
      Mesh mesh = meshes.of(batch);
      MaterialSpec material = materials.getOrDefault(batch.material(), PlainMaterials.of(mesh));
      parts.add(
          meshes.origin().place(mesh, material).withNodes(geometry.groups.of(batch, geometry)));
    }
    return ModelSpec.of(parts);
  }

  private Map<String, MaterialSpec> materialsOf(List<PrimitiveBatch> batches) {
    Set<String> names = new LinkedHashSet<>();
    for (PrimitiveBatch batch : batches) {
      if (batch.material() != null) {
        names.add(batch.material());
      }
    }
    Map<String, MtlMaterial> used = libraries.resolve(names);
    pictures.decode(textures.filesOf(used.values()));
    Map<String, MaterialSpec> materials = new HashMap<>();
    for (Map.Entry<String, MtlMaterial> entry : used.entrySet()) {
      materials.put(entry.getKey(), MtlConverter.convert(entry.getValue(), textures, sources));
    }
    return materials;
  }
}
