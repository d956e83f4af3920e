package dev.rasterizer.io.model.ply;

import static dev.rasterizer.io.model.ModelFixture.corner;
import static dev.rasterizer.io.model.ModelFixture.corners;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.model.ModelFixture;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.Topology;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlyReaderTest {
  private static final String XYZ = "property float x\nproperty float y\nproperty float z\n";
  private static final String RGB =
      "property uchar red\nproperty uchar green\nproperty uchar blue\n";
  private static final String LIST = "property list uchar int vertex_indices\n";
  private static final String SQUARE = "0 0 0\n1 0 0\n1 1 0\n0 1 0\n";

  private ModelFixture files;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    files = new ModelFixture(folder);
  }

  private List<Part> parts(String header, String body) {
    return files.read("m.ply", "ply\nformat ascii 1.0\n" + header + "end_header\n" + body).parts();
  }

  private List<Part> onSquare(String header, String body) {
    return parts("element vertex 4\n" + XYZ + header, SQUARE + body);
  }

  private static ByteBuffer binary(ByteOrder order, String header, String lineEnd) {
    String format = order == ByteOrder.BIG_ENDIAN ? "big" : "little";
    String text = "ply\nformat binary_" + format + "_endian 1.0\n" + header + "end_header\n";
    return ByteBuffer.allocate(1 << 18)
        .order(order)
        .put(text.replace("\n", lineEnd).getBytes(UTF_8));
  }

  private Mesh mesh(ByteBuffer written) {
    byte[] bytes = new byte[written.position()];
    written.get(0, bytes);
    return files.read("m.ply", bytes).parts().get(0).mesh();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void dataThatStartsWithALineFeedFollowsAnyLineEnding(String lineEnd) {
    String header = "element vertex 1\nproperty uchar x\nproperty uchar y\nproperty uchar z\n";
    ByteBuffer out = binary(ByteOrder.LITTLE_ENDIAN, header, lineEnd).put(new byte[] {10, 13, 10});

    assertThat(mesh(out).positions()).containsExactly(10, 13, 10);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void elementsAndPropertiesComeInAnyOrderAndType(boolean big) {
    String header =
        """
        element face 2
        property char flags
        property list ushort uint16 vertex_index
        element camera 1
        property list uint double odd
        element vertex 4
        property short z
        property float64 y
        property int64 id
        property uint x
        """;
    ByteBuffer out = binary(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN, header, "\n");
    for (int[] face : new int[][] {{3, 3, 2, 1}, {4, 0, 1, 2, 3}}) {
      out.put((byte) 9);
      Arrays.stream(face).forEach(number -> out.putShort((short) number));
    }
    out.putInt(1).putDouble(9);
    for (int i = 0; i < 4; i++) {
      out.putShort((short) -2).putDouble(i < 2 ? 0 : 0.5).putLong(9).putInt(i % 3 == 0 ? 0 : 300);
    }

    Mesh mesh = mesh(out);

    assertThat(mesh.indices()).containsExactly(3, 2, 1, 0, 1, 2, 0, 2, 3);
    assertThat(mesh.positions()).containsExactly(0, 0, -2, 300, 0, -2, 300, .5f, -2, 0, .5f, -2);
    assertThat(files.warnings).isEmpty();
  }

  @Test
  void rowsSharedAmongThreadsAllArrive() {
    int count = 9000;
    String header = "element vertex 9000\n" + XYZ + "element face 9000\n" + LIST;
    ByteBuffer out = binary(ByteOrder.LITTLE_ENDIAN, header, "\n");
    float[] positions = new float[3 * count];
    int[] indices = new int[3 * count];
    for (int i = 0; i < 3 * count; i++) {
      positions[i] = (float) Math.sqrt(i);
      indices[i] = 7 * i % count;
      out.putFloat(positions[i]);
    }
    for (int i = 0; i < 3 * count; i += 3) {
      out.put((byte) 3).putInt(indices[i]).putInt(indices[i + 1]).putInt(indices[i + 2]);
    }

    Mesh mesh = mesh(out);

    assertThat(mesh.positions()).isEqualTo(positions);
    assertThat(mesh.indices()).isEqualTo(indices);
  }

  @Test
  void stripsKeepOneWindingAcrossRestarts() {
    String header = "element tristrips 1\nproperty list int int vertex_indices\n";

    assertThat(onSquare(header, "8 0 1 3 2 -1 0 1 2\n").get(0).mesh().indices())
        .containsExactly(0, 1, 3, 3, 1, 2, 0, 1, 2);
  }

  @Test
  void eachFaceKeepsItsOwnColour() {
    Mesh mesh =
        onSquare("element face 2\n" + LIST + RGB, "3 0 1 2 255 0 0\n3 0 2 3 0 0 255\n")
            .get(0)
            .mesh();

    assertThat(corner(mesh, Attribute.COLOR, 0)).containsExactly(1, 0, 0, 1);
    assertThat(corner(mesh, Attribute.COLOR, 3)).containsExactly(0, 0, 1, 1);
  }

  @Test
  void facesChooseTheirTextureAndCoordinates() {
    files.picture("a b.png", 1, 0xff112233);
    String header =
        "comment TextureFile gone.png\ncomment TextureFile a b.png\nelement face 2\n"
            + LIST
            + "property list uchar float texcoord\nproperty int texnumber\n";

    List<Part> parts = onSquare(header, "3 0 1 2 6 0 0 1 0 1 .25 1\n3 0 2 3 0 0\n");

    assertThat(corners(parts.get(1).mesh(), Attribute.UV0)).containsExactly(0, 1, 1, 1, 1, .75f);
    assertThat(parts.get(1).material().texture(Slot.BASE_COLOR).image().argb())
        .containsExactly(0xff112233);
    assertThat(parts.get(0).material().textures()).isEmpty();
    assertThat(files.warnings).singleElement().asString().contains("gone.png");
  }

  @ParameterizedTest
  @CsvSource({"uchar, 255 128 0 0", "float, 1 0.50196 0 1", "ushort, 65535 32896 0 65535"})
  void pointsTakeSrgbColoursOfAnyType(String type, String color) {
    String colors = (RGB + "property uchar alpha\n").replace("uchar", type);

    Part part =
        parts("element vertex 1\n" + XYZ + colors + "element face 0\n", "1 2 3 " + color).get(0);

    assertThat(part.mesh().topology()).isEqualTo(Topology.POINTS);
    assertThat(part.mesh().values(Attribute.COLOR))
        .containsExactly(new float[] {1, .21586f, 0, 1}, within(2e-5f));
    assertThat(part.material().baseColor()).isEqualTo(Color.WHITE);
  }

  @Test
  void vertexCoordinatesAreFlippedAndZeroNormalsDropped() {
    String more = "property float s\nproperty float t\n" + XYZ.replace("float ", "float n");

    Mesh mesh = parts("element vertex 1\n" + XYZ + more, "0 0 0 .5 .25 0 0 0").get(0).mesh();

    assertThat(mesh.values(Attribute.UV0)).containsExactly(.5f, .75f);
    assertThat(mesh.has(Attribute.NORMAL)).isFalse();
  }

  @Test
  void aZeroOrNanNormalAmongGoodOnesIsTakenFromTheFaces() {
    String header =
        "element vertex 3\n" + XYZ + XYZ.replace("float ", "float n") + "element face 1\n" + LIST;

    Mesh mesh = parts(header, "0 0 0 0 0 0\n1 0 0 nan 0 0\n0 1 0 0 1 0\n3 0 1 2").get(0).mesh();

    assertThat(mesh.values(Attribute.NORMAL)).containsExactly(0, 0, 1, 0, 0, 1, 0, 1, 0);
  }

  @Test
  void floatsFarFromTheOriginAreMovedNearItExactly() {
    ByteBuffer out = binary(ByteOrder.BIG_ENDIAN, "element vertex 2\n" + XYZ, "\n");
    out.putFloat(4e6f).putFloat(0).putFloat(0).putFloat(4e6f + 0.25f).putFloat(1).putFloat(0);

    assertThat(mesh(out).positions()).containsExactly(0, -.5f, 0, .25f, .5f, 0);
  }

  @Test
  void anUnknownHeaderLineIsAWarning() {
    onSquare("obj_info fine\nMade by hand\n", "");

    assertThat(files.warnings).singleElement().asString().contains("m.ply:8", "Made");
  }

  @Test
  void edgesAreLines() {
    Mesh mesh =
        onSquare("element edge 1\nproperty int vertex1\nproperty int vertex2\n", "1 3")
            .get(0)
            .mesh();

    assertThat(mesh.topology()).isEqualTo(Topology.LINES);
    assertThat(mesh.indices()).containsExactly(1, 3);
  }

  @Test
  void aSurveyKeepsItsMillimetres() {
    Part part = parts("element vertex 2\n" + XYZ, "6000000.001 0 0\n6000000.002 0 0\n").get(0);

    assertThat(part.modelFromMesh().point(part.mesh().position(1)).x())
        .isCloseTo(6000000.002, within(1e-8));
  }

  @Test
  void countsThatTheFileCannotHoldAreRefused() {
    String header = "element vertex 2000000000\n" + XYZ;
    String lists = "element face 1\nproperty list uint int vertex_indices\n";

    assertThatThrownBy(() -> parts(header, "0 0 0\n")).hasMessageContaining("ends after 1");
    assertThatThrownBy(() -> mesh(binary(ByteOrder.BIG_ENDIAN, header, "\n").put(new byte[30])))
        .hasMessageContaining("ends after 2");
    assertThatThrownBy(() -> mesh(binary(ByteOrder.BIG_ENDIAN, lists, "\n").putInt(-1)))
        .hasMessageContaining("cut short");
  }

  @Test
  void anIndexOutOfRangeIsRefused() {
    assertThatThrownBy(() -> onSquare("element face 1\n" + LIST, "3 0 1 4"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("vertex 4");
  }

  @Test
  void dataBeyondTheDeclaredCountsIsAWarning() {
    onSquare("", "3 0 1 2\n");

    assertThat(files.warnings).singleElement().asString().contains("more data");
  }

  @ParameterizedTest
  @CsvSource({
    "0 0 0 1|1 0 0 1|1 1 0 1|0 1 0 1|3 0 1 2, 10",
    "0 0|1 0|1 1|0 1|3 0 1 2, 11",
    "0 0 0|1 0 0|1 1 0|3 0 1 2, 13"
  })
  void rowsThatDoNotMatchTheHeaderAreRefusedAtTheirLine(String lines, int line) {
    String header = "element vertex 4\n" + XYZ + "element face 1\n" + LIST;

    assertThatThrownBy(() -> parts(header, lines.replace('|', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("m.ply:" + line + ": by this line the data no longer matches");
  }

  @Test
  void linesMayBreakAnywhereIfTheNumbersAddUp() {
    Mesh mesh = parts("element vertex 3\n" + XYZ, "1 2\n3 4 5 6 comment 0\n7 8 9").get(0).mesh();

    assertThat(mesh.positions()).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9);
    assertThat(files.warnings).isEmpty();
  }

  @Test
  void aFractionInAWholePropertyIsAWarning() {
    parts("element vertex 2\n" + XYZ + RGB, "0.5 0 0 255.0 0 0\n0 0 0 0.9 0.5 0.1\n");

    assertThat(files.warnings).singleElement().asString().contains("m.ply:12:", "whole number");
  }

  @Test
  void aByteOfAlphaThatNeverPassesOneMeansOpaque() {
    String header = "element vertex 1\n" + XYZ + RGB + "property uchar alpha\n";

    assertThat(parts(header, "0 0 0 255 0 0 1").get(0).mesh().values(Attribute.COLOR))
        .containsExactly(1, 0, 0, 1);
  }
}
