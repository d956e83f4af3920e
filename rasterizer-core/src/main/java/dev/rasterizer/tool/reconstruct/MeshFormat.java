package dev.rasterizer.tool.reconstruct;

import dev.rasterizer.io.file.AtomicFiles;
import dev.rasterizer.model.scene.Mesh;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The kinds of file that a hull is written as: positions and triangles, and nothing else. */
public enum MeshFormat {
  OBJ,
  /** Binary and little-endian. */
  PLY;

  /** Returns the format that a file's ending names. */
  public static Optional<MeshFormat> of(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT);
    return Arrays.stream(values()).filter(format -> name.endsWith("." + format)).findFirst();
  }

  /** Writes a file, whole or not at all. */
  public void write(Mesh mesh, Path file) {
    AtomicFiles.write(file, this == OBJ ? obj(mesh) : ply(mesh));
  }

  private static byte[] obj(Mesh mesh) {
    StringBuilder text = new StringBuilder();
    float[] positions = mesh.positions();
    for (int i = 0; i < positions.length; i++) {
      text.append(i % 3 == 0 ? "v " : " ").append(positions[i]).append(i % 3 == 2 ? "\n" : "");
    }
    int[] indices = mesh.indices();
    for (int i = 0; i < indices.length; i++) {
      text.append(i % 3 == 0 ? "f " : " ").append(indices[i] + 1).append(i % 3 == 2 ? "\n" : "");
    }
    return text.toString().getBytes(StandardCharsets.US_ASCII);
  }

  private static byte[] ply(Mesh mesh) {
    String header =
        String.join(
            "\n",
            "ply",
            "format binary_little_endian 1.0",
            "element vertex " + mesh.vertexCount(),
            "property float x",
            "property float y",
            "property float z",
            "element face " + mesh.primitiveCount(),
            "property list uchar int vertex_indices",
            "end_header\n");
    ByteBuffer bytes =
        ByteBuffer.allocate(header.length() + 12 * mesh.vertexCount() + 13 * mesh.primitiveCount());
    bytes.order(ByteOrder.LITTLE_ENDIAN).put(header.getBytes(StandardCharsets.US_ASCII));
    for (float coordinate : mesh.positions()) {
      bytes.putFloat(coordinate);
    }
    int[] indices = mesh.indices();
    for (int i = 0; i < indices.length; i += 3) {
      bytes.put((byte) 3).putInt(indices[i]).putInt(indices[i + 1]).putInt(indices[i + 2]);
    }
    return bytes.array();
  }
}
