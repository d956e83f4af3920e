package dev.rasterizer.io.model.gltf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.io.model.options.ModelOptions;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Part;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Assembles a small glTF file for a test, and reads it. JSON is written with single quotes. */
final class GltfFile {
  static final float[] CORNERS = {0, 0, 0, 1, 0, 0, 0, 1, 0};

  private final Path folder;
  private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
  private final Map<String, List<String>> lists = new LinkedHashMap<>();
  private final List<String> members = new ArrayList<>(List.of("'asset':{'version':'2.0'}"));
  final List<String> moreBuffers = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  GltfFile(Path folder) {
    this.folder = folder;
  }

  /** Appends to one of the top lists, and returns the entry's number. */
  int add(String list, String json) {
    List<String> entries = lists.computeIfAbsent(list, key -> new ArrayList<>());
    entries.add(json);
    return entries.size() - 1;
  }

  void top(String member) {
    members.add(member);
  }

  int view(byte[] bytes, String more) {
    int offset = buffer.size();
    buffer.writeBytes(Arrays.copyOf(bytes, (bytes.length + 3) & ~3));
    return add(
        "bufferViews",
        "{'buffer':0,'byteOffset':%s,'byteLength':%s%s}"
            .formatted(offset, bytes.length, comma(more)));
  }

  int accessor(String type, int componentType, int count, String more) {
    return add(
        "accessors",
        "{'type':'%s','componentType':%s,'count':%s%s}"
            .formatted(type, componentType, count, comma(more)));
  }

  int floats(String type, float... values) {
    int width = type.equals("SCALAR") ? 1 : type.equals("MAT4") ? 16 : type.charAt(3) - '0';
    return accessor(
        type, 5126, values.length / width, "'bufferView':" + view(floatBytes(values), ""));
  }

  int indices(int... values) {
    return accessor("SCALAR", 5121, values.length, "'bufferView':" + view(bytes(values), ""));
  }

  /** Adds a mesh of one primitive. */
  int mesh(int positions, String attributes, String more) {
    return add(
        "meshes",
        "{'primitives':[{'attributes':{'POSITION':%s%s}%s}]}"
            .formatted(positions, comma(attributes), comma(more)));
  }

  /** Adds a mesh of one triangle on {@link #CORNERS}. */
  int triangle(String attributes, String more) {
    return mesh(floats("VEC3", CORNERS), attributes, more);
  }

  /** Adds a texture with one row of 0xAARRGGBB texels. */
  int texture(int... texels) {
    return add(
        "textures",
        "{'source':" + add("images", "{'bufferView':" + view(png(texels), "") + "}") + "}");
  }

  /** Returns the material of a triangle that wears the given one. */
  MaterialSpec material(String json) {
    show(triangle("", "'material':" + add("materials", json)));
    return part().material();
  }

  int show(int mesh) {
    return add("nodes", "{'mesh':" + mesh + "}");
  }

  byte[] buffer() {
    return buffer.toByteArray();
  }

  /** Returns the JSON, with the buffer at a URI. */
  byte[] gltf(String uri) {
    return json(",'uri':'" + uri + "'");
  }

  byte[] embedded() {
    return gltf(
        "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(buffer()));
  }

  byte[] glb() {
    byte[] json = json("");
    int padded = (json.length + 3) & ~3;
    ByteBuffer file =
        ByteBuffer.allocate(28 + padded + buffer.size()).order(ByteOrder.LITTLE_ENDIAN);
    file.put("glTF".getBytes(UTF_8)).putInt(2).putInt(file.capacity());
    file.putInt(padded).put("JSON".getBytes(UTF_8)).put(json).position(20 + padded);
    return file.putInt(buffer.size()).put("BIN\0".getBytes(UTF_8)).put(buffer()).array();
  }

  GltfAsset open(byte[] bytes, ModelOptions options) {
    return GltfReader.open(
        folder.resolve("model.gltf"),
        bytes,
        Sources.of(null, warnings::add),
        options,
        Workers.SERIAL);
  }

  ModelSpec read(byte[] bytes) {
    return open(bytes, ModelOptions.DEFAULT).pose(0);
  }

  ModelSpec read(ModelOptions options) {
    return open(glb(), options).pose(options.time());
  }

  ModelSpec read() {
    return read(glb());
  }

  ModelSpec at(double seconds) {
    return read(new ModelOptions(seconds, null, null, null));
  }

  Part part() {
    return read().parts().get(0);
  }

  /** Returns where a vertex of the first part ends up. */
  static Vec3 placed(ModelSpec model, int vertex) {
    Part part = model.parts().get(0);
    return part.modelFromMesh().point(part.mesh().position(vertex));
  }

  static void assertNear(Vec3 actual, double x, double y, double z) {
    assertThat(new double[] {actual.x(), actual.y(), actual.z()})
        .containsExactly(new double[] {x, y, z}, within(1e-5));
  }

  static byte[] png(int... texels) {
    return PngWriter.encode(new Image(texels.length, 1, texels), Map.of(), Workers.SERIAL);
  }

  static byte[] floatBytes(float... values) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asFloatBuffer().put(values);
    return bytes.array();
  }

  static byte[] bytes(int... values) {
    byte[] bytes = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      bytes[i] = (byte) values[i];
    }
    return bytes;
  }

  private byte[] json(String uri) {
    List<String> all = new ArrayList<>(members);
    String buffers = "{'byteLength':" + buffer.size() + uri + "}";
    all.add("'buffers':[" + buffers + comma(String.join(",", moreBuffers)) + "]");
    lists.forEach((name, entries) -> all.add("'" + name + "':[" + String.join(",", entries) + "]"));
    return ("{" + String.join(",", all) + "}").replace('\'', '"').getBytes(UTF_8);
  }

  private static String comma(String more) {
    return more.isEmpty() ? "" : "," + more;
  }
}
