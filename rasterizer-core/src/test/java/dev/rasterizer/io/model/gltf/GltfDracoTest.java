package dev.rasterizer.io.model.gltf;

import static dev.rasterizer.io.model.gltf.GltfFile.CORNERS;
import static dev.rasterizer.io.model.gltf.GltfFile.assertNear;
import static dev.rasterizer.io.model.gltf.GltfFile.bytes;
import static dev.rasterizer.io.model.gltf.GltfFile.placed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.codec.draco.DracoAttribute.DataType;
import dev.rasterizer.io.codec.draco.DracoAttribute.Kind;
import dev.rasterizer.io.codec.draco.RawDraco;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GltfDracoTest {
  private static final int UNSIGNED_BYTE = 5121;
  private static final int FLOAT = 5126;
  private static final String REQUIRED = "'extensionsRequired':['KHR_draco_mesh_compression']";

  private final GltfFile file = new GltfFile(Path.of(""));

  private static RawDraco triangle() {
    return RawDraco.mesh(3, 2, 0, 1).floats(Kind.POSITION, 3, CORNERS);
  }

  /** Returns a primitive's extension, in which {@code ids} follow that of the positions. */
  private String extension(byte[] stream, String ids) {
    return "'extensions':{'KHR_draco_mesh_compression':{'bufferView':%s,'attributes':{'POSITION':10%s}}}"
        .formatted(file.view(stream, ""), ids);
  }

  private String extension(RawDraco stream, String ids) {
    return extension(stream.toBytes(), ids);
  }

  /** Adds an accessor with no data. */
  private int described(String type, int count) {
    return file.accessor(type, FLOAT, count, "");
  }

  private Mesh read(int positions, String attributes, String more) {
    file.show(file.mesh(positions, attributes, more));
    return file.part().mesh();
  }

  private void assertRefused(String attributes, String more, String message) {
    assertThatThrownBy(() -> read(described("VEC3", 3), attributes, more))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("model.gltf", "meshes[0].primitives[0]", message);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 3, 40})
  void theDataDecidesTheCountsWhateverTheAccessorsSay(int count) {
    RawDraco stream = triangle().floats(Kind.TEX_COORD, 2, 1, 2, 3, 4, 5, 6);
    int indices = file.accessor("SCALAR", UNSIGNED_BYTE, count, "");

    Mesh mesh =
        read(
            described("VEC3", count),
            "'TEXCOORD_0':" + described("VEC2", 7),
            "'indices':" + indices + "," + extension(stream, ",'TEXCOORD_0':11"));

    assertThat(mesh.positions()).containsExactly(CORNERS);
    assertThat(mesh.indices()).containsExactly(2, 0, 1);
    assertThat(mesh.values(Attribute.UV0)).containsExactly(1, 2, 3, 4, 5, 6);
    assertThat(file.warnings).isEmpty();
  }

  @Test
  void aStripIsHeldAsSeparateTriangles() {
    RawDraco quad = RawDraco.mesh(4, 0, 1, 2, 1, 3, 2).floats(Kind.POSITION, 3, new float[12]);

    Mesh mesh = read(described("VEC3", 4), "", "'mode':5," + extension(quad, ""));

    assertThat(mesh.indices()).containsExactly(0, 1, 2, 1, 3, 2);
  }

  @Test
  void aCloudIsDrawnAsPoints() {
    RawDraco cloud = RawDraco.cloud(2).floats(Kind.POSITION, 3, 1, 2, 3, 4, 5, 6);

    Mesh mesh = read(described("VEC3", 5), "", "'mode':0," + extension(cloud, ""));

    assertThat(mesh.topology()).isEqualTo(Topology.POINTS);
    assertThat(mesh.indices()).containsExactly(0, 1);
    assertThat(mesh.positions()).containsExactly(1, 2, 3, 4, 5, 6);
  }

  @Test
  void wholeNumbersAreFractionsWhereTheAccessorSaysSo() {
    RawDraco stream =
        RawDraco.mesh(3, 0, 1, 2)
            .add(Kind.POSITION, DataType.UINT8, 3, false, bytes(0, 0, 0, 255, 0, 0, 0, 51, 0));
    int positions = file.accessor("VEC3", UNSIGNED_BYTE, 3, "");
    int normals = file.accessor("VEC3", UNSIGNED_BYTE, 3, "'normalized':true");

    Mesh mesh = read(positions, "'NORMAL':" + normals, extension(stream, ",'NORMAL':10"));

    assertThat(mesh.positions()).containsExactly(0, 0, 0, 255, 0, 0, 0, 51, 0);
    assertThat(mesh.values(Attribute.NORMAL)).containsExactly(0, 0, 0, 1, 0, 0, 0, 0.2f, 0);
  }

  @Test
  void aColourGainsTheAlphaThatOnlyItsAccessorHas() {
    RawDraco stream =
        triangle().add(Kind.COLOR, DataType.UINT8, 3, true, bytes(255, 0, 0, 0, 51, 0, 0, 0, 0));

    Mesh mesh =
        read(
            described("VEC3", 3),
            "'COLOR_0':" + described("VEC4", 3),
            extension(stream, ",'COLOR_0':11"));

    assertThat(mesh.values(Attribute.COLOR)).containsExactly(1, 0, 0, 1, 0, 0.2f, 0, 1, 0, 0, 0, 1);
  }

  @Test
  void jointsAndWeightsMoveTheVertices() {
    RawDraco stream =
        triangle()
            .add(Kind.GENERIC, DataType.UINT8, 4, false, bytes(0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0))
            .floats(Kind.GENERIC, 4, 1, 0, 0, 0, 1, 0, 0, 0, 0.75f, 0.25f, 0, 0);
    String attributes =
        "'JOINTS_0':%s,'WEIGHTS_0':%s"
            .formatted(file.accessor("VEC4", UNSIGNED_BYTE, 9, ""), described("VEC4", 9));
    file.mesh(described("VEC3", 9), attributes, extension(stream, ",'JOINTS_0':11,'WEIGHTS_0':12"));
    file.add("nodes", "{'mesh':0,'skin':0}");
    file.add("nodes", "{'translation':[0,0,8]}");
    file.add("skins", "{'joints':[0,1]}");

    assertThat(file.part().mesh().positions()).containsExactly(0, 0, 0, 1, 0, 8, 0, 1, 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void morphTargetsMoveTheVerticesInTheirOrder(int declared) {
    showMorphed(declared, 0, 0, 0, 0, 0, 4, 0, 0, 0);

    assertNear(placed(file.read(), 1), 1, 0, 2);
    assertThat(file.warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void morphTargetsForOtherVerticesAreLeftOutWithAWarning(int declared) {
    showMorphed(declared, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1);

    assertThat(file.part().mesh().positions()).containsExactly(CORNERS);
    assertThat(file.warnings).singleElement().asString().contains("do not match the 3 vertices");
  }

  private void showMorphed(int declared, float... offsets) {
    String targets = "'targets':[{'POSITION':" + file.floats("VEC3", offsets) + "}],";
    file.mesh(described("VEC3", declared), "", targets + extension(triangle(), ""));
    file.add("nodes", "{'mesh':0,'weights':[0.5]}");
  }

  @Test
  void plainAttributesGoWithTheCompressedOnes() {
    String plain = "'TEXCOORD_0':" + file.floats("VEC2", 1, 2, 3, 4, 5, 6);

    Mesh mesh = read(described("VEC3", 3), plain, extension(triangle(), ""));

    assertThat(mesh.values(Attribute.UV0)).containsExactly(1, 2, 3, 4, 5, 6);
  }

  @Test
  void plainAttributesForOtherVerticesAreRefused() {
    RawDraco quad = RawDraco.mesh(4, 0, 1, 3).floats(Kind.POSITION, 3, new float[12]);

    assertRefused(
        "'TEXCOORD_0':" + file.floats("VEC2", new float[6]),
        extension(quad, ""),
        "holds 4 vertices, but the primitive's uncompressed attributes have 3");
  }

  @Test
  void theFallbackIsReadUnlessTheExtensionIsRequired() {
    float[] fallback = {0, 0, 0, 2, 0, 0, 0, 2, 0};

    Mesh mesh = read(file.floats("VEC3", fallback), "", extension(triangle(), ""));
    file.top(REQUIRED);

    assertThat(mesh.positions()).containsExactly(fallback);
    assertThat(file.part().mesh().positions()).containsExactly(CORNERS);
  }

  @Test
  void anAttributeThatTheDataLacksIsRefused() {
    assertRefused(
        "'NORMAL':" + described("VEC3", 3),
        extension(triangle(), ",'NORMAL':4"),
        "NORMAL is 4, but the data has no such attribute");
  }

  @Test
  void anAttributeOfAnotherWidthIsRefused() {
    assertRefused(
        "'TEXCOORD_0':" + described("VEC2", 3),
        extension(triangle(), ",'TEXCOORD_0':10"),
        "has 3 components in the data, but its accessor is VEC2");
  }

  @Test
  void dataThatIsCutShortIsRefused() {
    assertRefused("", extension(Arrays.copyOf(triangle().toBytes(), 30), ""), "cut short");
  }

  @Test
  void aVastCountInTheDataIsRefused() {
    // A cloud of 2^29 points, with three entropy-coded 32-bit integers each.
    byte[] stream =
        bytes(
            'D', 'R', 'A', 'C', 'O', 2, 3, 0, 0, 0, 0, 0, 0, 0, 0x20, 1, 1, 0, 5, 3, 0, 10, 1, -2,
            1);

    assertRefused("", extension(Arrays.copyOf(stream, 40), ""), "out of all proportion");
  }

  @Test
  void trianglesThatAreNotDeclaredCountTowardsTheLimit() {
    RawDraco stream = RawDraco.mesh(3, new int[3 * 20_001]).floats(Kind.POSITION, 3, CORNERS);
    file.mesh(described("VEC3", 3), "", extension(stream, ""));
    int copies = described("VEC3", Limits.SCENE_TRIANGLES / 20_000);
    file.add(
        "nodes",
        "{'mesh':0,'extensions':{'EXT_mesh_gpu_instancing':{'attributes':{'SCALE':%s}}}}"
            .formatted(copies));

    assertThatThrownBy(file::read).hasMessageContaining("more triangles than the limit");
  }
}
