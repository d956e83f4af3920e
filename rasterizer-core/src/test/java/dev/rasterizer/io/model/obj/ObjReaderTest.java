package dev.rasterizer.io.model.obj;

import static dev.rasterizer.io.model.ModelFixture.area;
import static dev.rasterizer.io.model.ModelFixture.corner;
import static dev.rasterizer.io.model.ModelFixture.corners;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.model.ModelFixture;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.Topology;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObjReaderTest {
  private static final String POINTS = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";
  private static final float[] TRIANGLE = {0, 0, 0, 1, 0, 0, 0, 1, 0};

  /** Two faces that meet along the y axis, one facing +z and the other +x. */
  private static final String FOLD =
      "v 0 0 0\nv 0 1 0\nv -1 0 0\nv 0 0 -5\n%s\nf 1 2 3\n%s\nf 1 4 2\n";

  private ModelFixture files;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    files = new ModelFixture(folder);
  }

  private Mesh mesh(String text) {
    return files.read("m.obj", text).parts().get(0).mesh();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        POINTS + "f 1 2 3",
        POINTS + "f -3 -2 -1\nv 9 9 9\n",
        POINTS + "f 1 \\\n2\\\r\n 3\n",
        POINTS + "# saved in C:\\models\\\nf 1 2 3\n",
        POINTS + "g left\\right\\\nf 1 2 3\n",
        POINTS + "g one \\\nf\nf 1 2 3 # done\n",
        POINTS + "f 1/ 2// 3\n",
        "f 1 2 3\n" + POINTS,
        "v\t0 0 0 0.5\r  v 1e+00 .0 0. 2\rv 0 +10E-1 0#c\rf\t1 2 3\r"
      })
  void everySpellingGivesTheSameTriangle(String text) {
    assertThat(corners(mesh(text))).containsExactly(TRIANGLE);
    assertThat(files.warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "ISO-8859-1"})
  void namesMatchAcrossEncodings(String charset) {
    files.write("m.mtl", Character.toString(0xfeff) + "newmtl café\nKd 1 0 0\n");
    String text = "mtllib m.mtl\n" + POINTS + "usemtl café\nf 1 2 3\n";

    Part part = files.read("M.OBJ", text.getBytes(Charset.forName(charset))).parts().get(0);

    assertThat(corners(part.mesh())).containsExactly(TRIANGLE);
    assertThat(part.material().baseColor()).isEqualTo(Color.linear(1, 0, 0));
  }

  @Test
  void cornersOfMixedFormsKeepWhatTheyHaveAndTakeTheFacesNormal() {
    Mesh mesh = mesh(POINTS + "vt .25 .125\nvn 0 1 0\nf 1/1/1 2//1 3/1\n");

    assertThat(corners(mesh, Attribute.NORMAL)).containsExactly(0, 1, 0, 0, 1, 0, 0, 0, 1);
    assertThat(corners(mesh, Attribute.UV0)).containsExactly(.25f, .875f, 0, 0, .25f, .875f);
  }

  @Test
  void cornersShareAVertexOnlyIfTheyAgreeInEverything() {
    String points = POINTS + "v 1 1 0\nvt 0 0\nvt 1 1\nf 1/1 2/1 3/1\n";

    assertThat(mesh(points + "f 2/1 4/1 3/1\n").vertexCount()).isEqualTo(4);
    assertThat(mesh(points + "f 2/2 4/1 3/1\n").vertexCount()).isEqualTo(5);
  }

  @Test
  void facesInOneGroupAreSmoothedByAngleAndNotByArea() {
    float half = (float) Math.sqrt(0.5);

    assertThat(corner(mesh(FOLD.formatted("s 1", "")), Attribute.NORMAL, 0))
        .containsExactly(new float[] {half, 0, half}, within(1e-4f));
  }

  @ParameterizedTest
  @ValueSource(strings = {"s 2", "s off", "s 0"})
  void theEdgeOfAGroupStaysSharp(String second) {
    Mesh mesh = mesh(FOLD.formatted("s 1", second));

    assertThat(corner(mesh, Attribute.NORMAL, 0))
        .containsExactly(new float[] {0, 0, 1}, within(0f));
    assertThat(corner(mesh, Attribute.NORMAL, 3))
        .containsExactly(new float[] {1, 0, 0}, within(0f));
  }

  @Test
  void facesWithNoGroupOrNoUsableNormalAreFlat() {
    assertThat(mesh(FOLD.formatted("", "")).has(Attribute.NORMAL)).isFalse();
    assertThat(mesh(POINTS + "vn 0 0 0\nf 1//1 2//1 3//1\n").has(Attribute.NORMAL)).isFalse();
    assertThat(mesh(POINTS + "s 1\nf 1 2 3\nf 3 2 1\n").has(Attribute.NORMAL)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 0.5 0", "255 127.5 0"})
  void coloursOnSomeVerticesAreKeptAsSrgb(String color) {
    Mesh mesh = mesh("v 0 0 0\nv 1 0 0 " + color + "\nv 0 1 0\nf 1 2 3\n");

    assertThat(corners(mesh, Attribute.COLOR))
        .containsExactly(new float[] {1, 1, 1, 1, 1, .21404f, 0, 1, 1, 1, 1, 1}, within(2e-5f));
  }

  @Test
  void aSmallConcaveFaceFarFromTheOriginKeepsItsShapeAndPlace() {
    String text =
        """
        v 0 0 0
        v 5000000.00 7000000.00 3
        v 5000000.04 7000000.00 3
        v 5000000.04 7000000.04 3
        v 5000000.02 7000000.01 3
        v 5000000.00 7000000.04 3
        f 2 3 4 5 6
        """;

    ModelSpec model = files.read("m.obj", text);

    assertThat(area(model.parts().get(0).mesh())).isCloseTo(0.001, within(1e-9));
    assertThat(model.bounds(Mat4.IDENTITY).max().x()).isCloseTo(5000000.04, within(1e-7));
  }

  @Test
  void linesAndPointsAreKeptInTheFilesOrder() {
    List<Part> parts = files.read("m.obj", POINTS + "l 1 2 3\nf 1 2 3\np 3 1\n").parts();

    assertThat(parts)
        .extracting(part -> part.mesh().topology())
        .containsExactly(Topology.LINES, Topology.TRIANGLES, Topology.POINTS);
    assertThat(corners(parts.get(0).mesh())).containsExactly(0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0);
    assertThat(corners(parts.get(2).mesh())).containsExactly(0, 1, 0, 0, 0, 0);
  }

  @Test
  void verticesAloneAreACloud() {
    Mesh mesh = mesh(POINTS);

    assertThat(mesh.topology()).isEqualTo(Topology.POINTS);
    assertThat(corners(mesh)).containsExactly(TRIANGLE);
  }

  @Test
  void aFileThatChangesMaterialAtEveryFaceGetsOneMeshForEach() {
    String text = POINTS + "usemtl a\nf 1 2 3\nusemtl b\nf 3 2 1\n".repeat(3000);

    assertThat(files.read("m.obj", text).parts())
        .extracting(part -> part.mesh().primitiveCount())
        .containsExactly(3000, 3000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "f 1 2 4| m.obj:4: there is no vertex 4: the file has 3",
        "f 0 1 2| m.obj:4: there is no vertex 0",
        "f -4 1 2| m.obj:4: there is no vertex -4",
        "f 1 2 99999999999| is too large",
        "f 1 2 x| m.obj:4: expected a whole number",
        "v 1 2| cut short",
        "v 1,500 0 0| m.obj:4: expected a number with a decimal point",
        "surf 0 1 0 1 1 2 3| only free-form"
      })
  void aFaultIsReportedWithItsLine(String line, String message) {
    assertThatThrownBy(() -> mesh(POINTS + line))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "f 1//7 2//7 3//7| no normal 7",
        "f 1/7 2/7 3/7| no texture coordinate 7",
        "f 1 2| fewer than three corners",
        "v 3.1+e2 0 0| nothing uses this vertex",
        "v\u00a01 2 3| m.obj:4: ignoring",
        "mtllib gone.mtl| gone.mtl"
      })
  void aFaultThatLeavesSomethingToDrawIsAWarning(String line, String message) {
    assertThat(corners(mesh(POINTS + line + "\nf 1 2 3\n"))).startsWith(TRIANGLE);
    assertThat(files.warnings).singleElement().asString().contains(message);
  }

  @Test
  void aFileCutOffBeforeItsFacesIsNotSilentlyAPointCloud() {
    assertThat(mesh(POINTS + "vt 0 0\n").primitiveCount()).isEqualTo(3);
    assertThat(files.warnings).singleElement().asString().contains("no faces", "cut short");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1,0,0 | 1,0,0", "v 5 5 5 | v"})
  void whatFollowsAPositionAndIsNoNumberIsAWarning(String rest, String word) {
    assertThat(corners(mesh(POINTS + "v 1 1 1 " + rest + "\nf 1 2 3\n"))).containsExactly(TRIANGLE);
    assertThat(files.warnings).singleElement().asString().contains(":4: ignoring \"" + word + "\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f",
        "f 41 42",
        "f 41 42 -",
        "f 41/1 42/1 43/",
        "f 41/1 42/1 43",
        "f 41/1 42/1 43/-",
        "f 41 42 44",
        "f 41 42 44 4"
      })
  void aFaceThatIsCutOffByTheEndOfTheFileIsAWarning(String last) {
    assertThat(mesh(strip() + last).primitiveCount()).isGreaterThanOrEqualTo(40);
    assertThat(files.warnings).singleElement().asString().contains("m.obj:66:", "cut short");
  }

  @Test
  void aWholeFaceNeedsNoLineBreakAfterIt() {
    assertThat(mesh(strip() + "f 41 42 44 43").primitiveCount()).isEqualTo(42);
    assertThat(files.warnings).isEmpty();
  }

  /** Returns 65 lines: 44 vertices in two rows, and quads on all but the last two. */
  private static String strip() {
    StringBuilder text = new StringBuilder("vt 0 0\n");
    for (int x = 0; x < 22; x++) {
      text.append("v %s 0 0\nv %s 1 0\n".formatted(x, x));
    }
    for (int a = 1; a < 41; a += 2) {
      text.append("f %s %s %s %s\n".formatted(a, a + 1, a + 3, a + 2));
    }
    return text.toString();
  }
}
