package dev.rasterizer.io.model.gltf;

import static dev.rasterizer.io.model.gltf.GltfFile.CORNERS;
import static dev.rasterizer.io.model.gltf.GltfFile.assertNear;
import static dev.rasterizer.io.model.gltf.GltfFile.bytes;
import static dev.rasterizer.io.model.gltf.GltfFile.floatBytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.io.model.options.ModelOptions;
import dev.rasterizer.light.Light;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.NamedCamera;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.Topology;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GltfGeometryTest {
  private GltfFile file;

  @BeforeEach
  void start(@TempDir Path folder) {
    file = new GltfFile(folder);
  }

  @Test
  void interleavedAttributesAreTakenApart() {
    int view =
        file.view(floatBytes(0, 0, 0, 10, 11, 1, 0, 0, 12, 13, 0, 1, 0, 14, 15), "'byteStride':20");
    int positions = file.accessor("VEC3", 5126, 3, "'bufferView':" + view);
    int uvs = file.accessor("VEC2", 5126, 3, "'byteOffset':12,'bufferView':" + view);
    file.show(file.mesh(positions, "'TEXCOORD_1':" + uvs, ""));

    Mesh mesh = file.part().mesh();
    assertThat(mesh.positions()).containsExactly(CORNERS);
    assertThat(mesh.values(Attribute.UV1)).containsExactly(10, 11, 12, 13, 14, 15);
  }

  @ParameterizedTest
  @CsvSource({
    "5120, true, -1, 0",
    "5120, false, -128, 0",
    "5121, true, 0.50196078, 0",
    "5122, true, 0.00390637, -1",
    "5122, false, 128, -32768",
    "5123, true, 0.00195315, 0.50000763",
    "5123, false, 128, 32768"
  })
  void quantizedNumbersAreScaledOnlyWhenNormalized(
      int component, boolean normalized, float x, float y) {
    int view = file.view(bytes(0x80, 0, 0, 0x80, 0, 0), "");
    int positions =
        file.accessor("VEC3", component, 1, "'normalized':" + normalized + ",'bufferView':" + view);
    file.top("'extensionsRequired':['KHR_mesh_quantization']");
    file.show(file.mesh(positions, "", "'mode':0"));

    assertThat(file.part().mesh().positions())
        .containsExactly(new float[] {x, y, 0}, within(1e-7f));
  }

  @Test
  void sparseValuesReplaceThoseOfTheBufferView() {
    int base = file.view(floatBytes(CORNERS), "");
    file.show(file.mesh(sparse("'bufferView':" + base + ","), "", ""));

    assertThat(file.part().mesh().positions()).containsExactly(0, 0, 0, 1, 0, 0, 7, 8, 9);
  }

  @Test
  void sparseValuesWithNoBufferViewReplaceZeros() {
    file.show(file.mesh(sparse(""), "", ""));

    assertThat(file.part().mesh().positions()).containsExactly(0, 0, 0, 0, 0, 0, 7, 8, 9);
  }

  @ParameterizedTest
  @CsvSource({"5121, 1", "5123, 2", "5125, 4"})
  void indicesComeInThreeSizes(int component, int size) {
    byte[] data = new byte[3 * size];
    data[0] = 2;
    data[2 * size] = 1;
    int indices = file.accessor("SCALAR", component, 3, "'bufferView':" + file.view(data, ""));
    file.show(file.triangle("", "'indices':" + indices));

    assertThat(file.part().mesh().indices()).containsExactly(2, 0, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "0, POINTS, 01234",
    "1, LINES, 0123",
    "2, LINES, 0112233440",
    "3, LINES, 01122334",
    "4, TRIANGLES, 012",
    "5, TRIANGLES, 012132234",
    "6, TRIANGLES, 120230340"
  })
  void everyModeBecomesSeparatePrimitives(int mode, Topology topology, String corners) {
    file.show(file.mesh(file.floats("VEC3", new float[15]), "", "'mode':" + mode));

    Mesh mesh = file.part().mesh();
    assertThat(mesh.topology()).isEqualTo(topology);
    assertThat(mesh.indices()).containsExactly(corners.chars().map(c -> c - '0').toArray());
  }

  @Test
  void coloursOfThreeBytesBecomeOpaqueFractions() {
    int view = file.view(bytes(255, 0, 51, 9, 0, 255, 0, 9, 0, 0, 255), "'byteStride':4");
    int colors = file.accessor("VEC3", 5121, 3, "'normalized':true,'bufferView':" + view);
    file.show(file.triangle("'COLOR_0':" + colors, ""));

    assertThat(file.part().mesh().values(Attribute.COLOR))
        .containsExactly(1, 0, 0.2f, 1, 0, 1, 0, 1, 0, 0, 1, 1);
  }

  @Test
  void tangentsAreIgnoredWithoutNormals() {
    file.show(file.triangle("'TANGENT':" + file.floats("VEC4", new float[12]), ""));

    assertThat(file.part().mesh().has(Attribute.TANGENT)).isFalse();
  }

  @Test
  void aPrimitiveKeepsOnlyItsOwnShareOfALongVertexList() {
    int positions = file.floats("VEC3", 1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 4);
    int uvs = file.floats("VEC2", 1, 1, 2, 2, 3, 3, 4, 4);
    file.show(file.mesh(positions, "'TEXCOORD_0':" + uvs, "'indices':" + file.indices(3, 0, 2)));

    Mesh mesh = file.part().mesh();
    assertThat(mesh.indices()).containsExactly(0, 1, 2);
    assertThat(mesh.positions()).containsExactly(4, 4, 4, 1, 1, 1, 3, 3, 3);
    assertThat(mesh.values(Attribute.UV0)).containsExactly(4, 4, 1, 1, 3, 3);
  }

  @Test
  void aNodeScalesThenRotatesThenTranslatesInsideItsParent() {
    file.add("nodes", "{'children':[1],'matrix':[1,0,0,0, 0,1,0,0, 0,0,1,0, 0,0,5,1]}");
    file.add(
        "nodes",
        "{'mesh':"
            + file.triangle("", "")
            + ",'scale':[2,1,1],'rotation':[0,0,0.707,0.707],'translation':[10,0,0]}");

    assertNear(GltfFile.placed(file.read(), 1), 10, 2, 5);
  }

  @Test
  void aMirroredNodeKeepsItsMeshAndMirrorsItsTransform() {
    int mesh = file.triangle("", "");
    file.show(mesh);
    file.add("nodes", "{'mesh':" + mesh + ",'matrix':[0,2,0,0, 1,0,0,0, 0,0,1,0, 0,0,0,1]}");

    List<Part> parts = file.read().parts();
    assertThat(parts.get(1).mesh()).isSameAs(parts.get(0).mesh());
    assertThat(parts.get(1).modelFromMesh().determinant()).isEqualTo(-2);
    assertNear(parts.get(1).modelFromMesh().point(new Vec3(1, 3, 5)), 3, 2, 5);
  }

  @Test
  void instancesArePlacedInsideTheirNodeAndShareTheMesh() {
    String attributes =
        "{'TRANSLATION':%s,'SCALE':%s,'ROTATION':%s}"
            .formatted(
                file.floats("VEC3", 0, 0, 0, 0, 3, 0),
                file.floats("VEC3", 1, 1, 1, 2, 2, 2),
                file.floats("VEC4", 0, 0, 0, 1, 0, 0, 1, 0));
    file.add(
        "nodes",
        "{'mesh':%s,'scale':[10,10,10],'extensions':{'EXT_mesh_gpu_instancing':{'attributes':%s}}}"
            .formatted(file.triangle("", ""), attributes));

    List<Part> parts = file.read().parts();
    assertThat(parts).hasSize(2);
    assertThat(parts.get(1).mesh()).isSameAs(parts.get(0).mesh());
    assertNear(parts.get(1).modelFromMesh().point(new Vec3(1, 0, 0)), -20, 30, 0);
  }

  @Test
  void theDefaultSceneIsShownUnlessAnotherIsNamed() {
    int mesh = file.triangle("", "");
    file.show(mesh);
    file.show(mesh);
    file.top("'scene':1,'scenes':[{'name':'One','nodes':[0]},{'nodes':[0,1]}]");

    assertThat(file.read().parts()).hasSize(2);
    assertThat(file.read(new ModelOptions(0, null, null, "one")).parts()).hasSize(1);
    assertThat(file.read(new ModelOptions(0, null, null, "0")).parts()).hasSize(1);
    assertThatThrownBy(() -> file.read(new ModelOptions(0, null, null, "Two")))
        .hasMessageEndingWith("\"Two\" is not among its scenes; it has \"One\", \"1\"");
  }

  @Test
  void camerasLookDownTheirNodesMinusZWhateverItsScale() {
    file.add("cameras", "{'type':'perspective','perspective':{'yfov':1,'znear':0.5}}");
    file.add(
        "cameras",
        "{'name':'plan','type':'orthographic','orthographic':{'xmag':9,'ymag':2,'znear':0,'zfar':7}}");
    file.add("nodes", "{'camera':1}");
    file.add("nodes", "{'camera':0,'translation':[4,0,0],'rotation':[0,1,0,1],'scale':[3,3,3]}");

    List<NamedCamera> cameras = file.read().cameras();
    assertThat(cameras).extracting(NamedCamera::name).containsExactly("camera0", "plan");
    Camera.Perspective first = (Camera.Perspective) cameras.get(0).camera();
    assertNear(first.pose().target(), 3, 0, 0);
    assertThat(first.fovY()).isCloseTo(57.29578, within(1e-5));
    assertThat(first.range()).isEqualTo(new DepthRange(0.5, null));
    Camera.Orthographic second = (Camera.Orthographic) cameras.get(1).camera();
    assertThat(second.height()).isEqualTo(4);
    assertThat(second.range()).isEqualTo(new DepthRange(0.0, 7.0));
  }

  @Test
  void punctualLightsFollowTheirNodes() {
    file.top(
        """
        'extensions':{'KHR_lights_punctual':{'lights':[
          {'type':'directional','intensity':3}, {'type':'point','color':[1,0.5,0]},
          {'type':'spot','spot':{'innerConeAngle':0.5}}]}}
        """);
    for (int light = 0; light < 3; light++) {
      file.add(
          "nodes",
          "{'translation':[0,5,0],'rotation':[-1,0,0,1],'extensions':{'KHR_lights_punctual':{'light':"
              + light
              + "}}}");
    }

    List<Light> lights = file.read().lights();
    assertNear(((Light.Directional) lights.get(0)).direction(), 0, -1, 0);
    assertThat(lights.get(0).intensity()).isEqualTo(3);
    assertNear(((Light.Point) lights.get(1)).position(), 0, 5, 0);
    assertThat(lights.get(1).color()).isEqualTo(Color.linear(1, 0.5, 0));
    assertThat(((Light.Spot) lights.get(2)).innerAngle()).isCloseTo(28.64789, within(1e-5));
    assertThat(((Light.Spot) lights.get(2)).outerAngle()).isCloseTo(45, within(1e-9));
  }

  private int sparse(String base) {
    String sparse =
        "'sparse':{'count':1,'indices':{'bufferView':%s,'componentType':5121},'values':{'bufferView':%s}}"
            .formatted(file.view(bytes(2), ""), file.view(floatBytes(7, 8, 9), ""));
    return file.accessor("VEC3", 5126, 3, base + sparse);
  }
}
