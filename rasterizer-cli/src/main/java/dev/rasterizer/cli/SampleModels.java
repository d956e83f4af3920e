package dev.rasterizer.cli;

import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.shape.Shapes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;

/** Writes one torus in each model format, for the {@link Rehearsal}. */
@SuppressWarnings({"ByteBufferBackingArray", "InlineFormatString"}) // The buffers are made here.
final class SampleModels {
  /** The picture, beside the models, that they name as their texture. */
  static final String TEXTURE = "texture.png";

  private static final String GLTF =
      """
      {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}],
       "nodes": [{"mesh": 0, "rotation": [0, 0, 0, 1]}],
       "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "NORMAL": 1, "TEXCOORD_0": 2},
                                   "indices": 3, "material": 0}]}],
       "materials": [{"pbrMetallicRoughness": {"baseColorTexture": {"index": 0}},
                      "normalTexture": {"index": 0}, "occlusionTexture": {"index": 0}}],
       "textures": [{"source": 0, "sampler": 0}], "samplers": [{}], "images": [{"uri": "%4$s"}],
       "accessors": [
         {"bufferView": 0, "componentType": 5126, "count": %1$d, "type": "VEC3"},
         {"bufferView": 0, "componentType": 5126, "count": %1$d, "type": "VEC3", "byteOffset": 12},
         {"bufferView": 0, "componentType": 5126, "count": %1$d, "type": "VEC2", "byteOffset": 24},
         {"bufferView": 1, "componentType": 5125, "count": %2$d, "type": "SCALAR"}],
       "bufferViews": [{"buffer": 0, "byteLength": %3$d, "byteStride": 32},
                       {"buffer": 1, "byteLength": %5$d}],
       "buffers": [{"uri": "vertices.bin", "byteLength": %3$d},
                   {"uri": "indices.bin", "byteLength": %5$d}]}
      """;

  private final Path folder;
  private final Mesh mesh = Shapes.torus();
  private final int[] indices = mesh.indices();

  /** Each vertex's position, normal and texture coordinate. */
  private final ByteBuffer vertices = littleEndian(32 * mesh.vertexCount());

  private SampleModels(Path folder) {
    this.folder = folder;
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      vertices
          .asFloatBuffer()
          .put(8 * vertex, mesh.positions(), 3 * vertex, 3)
          .put(8 * vertex + 3, mesh.values(Attribute.NORMAL), 3 * vertex, 3)
          .put(8 * vertex + 6, mesh.values(Attribute.UV0), 2 * vertex, 2);
    }
  }

  static List<Path> write(Path folder) throws IOException {
    SampleModels models = new SampleModels(folder);
    return List.of(models.obj(), models.ply(), models.stl(), models.gltf());
  }

  private static ByteBuffer littleEndian(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private Path obj() throws IOException {
    Files.writeString(folder.resolve("obj.mtl"), "newmtl skin\nKd 1 1 1\nmap_Kd " + TEXTURE + "\n");
    StringBuilder text = new StringBuilder("mtllib obj.mtl\nusemtl skin\n");
    for (int i = 0; i < vertices.capacity() / 4; i++) {
      text.append(i % 8 == 0 ? "\nv " : i % 8 == 3 ? "\nvn " : i % 8 == 6 ? "\nvt " : " ")
          .append(vertices.getFloat(4 * i));
    }
    for (int i = 0; i < indices.length; i++) {
      text.append(i % 3 == 0 ? "\nf " : " ")
          .append(indices[i] + 1)
          .append('/')
          .append(indices[i] + 1);
    }
    return Files.writeString(folder.resolve("obj.obj"), text);
  }

  private Path ply() throws IOException {
    StringBuilder header =
        new StringBuilder(
            "ply\nformat binary_little_endian 1.0\nelement vertex " + mesh.vertexCount());
    for (String property : List.of("x", "y", "z", "nx", "ny", "nz", "s", "t")) {
      header.append("\nproperty float ").append(property);
    }
    header
        .append("\nelement face ")
        .append(mesh.primitiveCount())
        .append("\nproperty list uchar uint vertex_indices\nend_header\n");
    ByteBuffer body =
        littleEndian(vertices.capacity() + 13 * mesh.primitiveCount()).put(vertices.array());
    for (int i = 0; i < indices.length; i += 3) {
      body.put((byte) 3).putInt(indices[i]).putInt(indices[i + 1]).putInt(indices[i + 2]);
    }
    return Files.write(
        Files.writeString(folder.resolve("ply.ply"), header),
        body.array(),
        StandardOpenOption.APPEND);
  }

  private Path stl() throws IOException {
    ByteBuffer bytes =
        littleEndian(84 + 50 * mesh.primitiveCount()).putInt(80, mesh.primitiveCount());
    for (int i = 0; i < indices.length; i++) {
      bytes.put(96 + i / 3 * 50 + i % 3 * 12, vertices.array(), 32 * indices[i], 12);
    }
    return Files.write(folder.resolve("stl.stl"), bytes.array());
  }

  private Path gltf() throws IOException {
    ByteBuffer bytes = littleEndian(4 * indices.length);
    bytes.asIntBuffer().put(indices);
    Files.write(folder.resolve("indices.bin"), bytes.array());
    Files.write(folder.resolve("vertices.bin"), vertices.array());
    return Files.writeString(
        folder.resolve("gltf.gltf"),
        String.format(
            Locale.ROOT,
            GLTF,
            mesh.vertexCount(),
            indices.length,
            vertices.capacity(),
            TEXTURE,
            bytes.capacity()));
  }
}
