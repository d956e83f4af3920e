package dev.rasterizer.io.model.collada;

import static dev.rasterizer.io.model.collada.ColladaSamples.SQUARE;
import static dev.rasterizer.io.model.collada.ColladaSamples.TRIANGLE;
import static dev.rasterizer.io.model.collada.ColladaSamples.VERTEX;
import static dev.rasterizer.io.model.collada.ColladaSamples.areas;
import static dev.rasterizer.io.model.collada.ColladaSamples.assertCorners;
import static dev.rasterizer.io.model.collada.ColladaSamples.geometry;
import static dev.rasterizer.io.model.collada.ColladaSamples.input;
import static dev.rasterizer.io.model.collada.ColladaSamples.mesh;
import static dev.rasterizer.io.model.collada.ColladaSamples.source;
import static dev.rasterizer.io.model.collada.ColladaSamples.tool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.model.assembly.PlainMaterials;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.Topology;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ColladaGeometryTest {
  private final ColladaSamples dae;

  ColladaGeometryTest(@TempDir Path folder) {
    dae = new ColladaSamples(folder);
  }

  private Part square(String kind, String lists) {
    return dae.part(geometry(SQUARE, "<%1$s>%2$s%3$s</%1$s>".formatted(kind, VERTEX, lists)));
  }

  @Test
  void everyKindOfFaceFillsTheSquareFacingForward() {
    assertThat(areas(square("triangles", "<p>0 1 2 0 2 3</p>"))).containsExactly(0.5, 0.5);
    assertThat(areas(square("polylist", "<vcount>4</vcount><p>0 1 2 3</p>")))
        .containsExactly(0.5, 0.5);
    assertThat(areas(square("polygons", "<p>0 1 2</p><p>0 2 3</p>"))).containsExactly(0.5, 0.5);
    assertThat(areas(square("trifans", "<p>0 1 2 3</p>"))).containsExactly(0.5, 0.5);
    assertThat(areas(square("tristrips", "<p>0 1 3 2</p>"))).containsExactly(0.5, 0.5);
  }

  @Test
  void linesAndTheirStripsBecomeSegments() {
    Part strip = square("linestrips", "<p>0 1 2</p>");
    assertThat(strip.mesh().topology()).isEqualTo(Topology.LINES);
    assertCorners(strip, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 1, 0);
    assertCorners(square("lines", "<p>1 3</p>"), 1, 0, 0, 0, 1, 0);
  }

  @Test
  void verticesAloneAreAPointCloud() {
    String empty = "<triangles count='0'>" + VERTEX + input("COLOR", "c", 1) + "<p/></triangles>";
    Mesh mesh = dae.part(geometry("1 2 3", source("c", 3, "1 0 0") + empty)).mesh();
    assertThat(mesh.topology()).isEqualTo(Topology.POINTS);
    assertThat(mesh.values(Attribute.COLOR)).containsExactly(1, 0, 0, 1);
  }

  @Test
  void holesAreLeftOpenWhicheverWayTheyWind() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      StringBuilder positions = new StringBuilder("0 0 0 40 0 0 40 40 0 0 40 0");
      StringBuilder rings = new StringBuilder("<p>0 1 2 3</p>");
      double area = 1600;
      for (int cell = 0, n = 4; cell < 16; cell++) {
        if (random.nextBoolean()) {
          int x = 10 * (cell % 4) + 1 + random.nextInt(3);
          int y = 10 * (cell / 4) + 1 + random.nextInt(3);
          int side = 2 + random.nextInt(4);
          positions.append(
              " %1$s %2$s 0 %3$s %2$s 0 %3$s %4$s 0 %1$s %4$s 0"
                  .formatted(x, y, x + side, y + side));
          int second = random.nextBoolean() ? 1 : 3;
          rings.append("<h>%s %s %s %s</h>".formatted(n, n + second, n + 2, n + 4 - second));
          n += 4;
          area -= side * side;
        }
      }
      String polygon = "<polygons count='1'>" + VERTEX + "<ph>" + rings + "</ph></polygons>";
      double[] areas = areas(dae.part(geometry(positions.toString(), polygon)));
      assertThat(Arrays.stream(areas).map(Math::abs).sum()).as("trial %s", trial).isEqualTo(area);
    }
  }

  @Test
  void offsetsMayBeSharedOrLeaveGaps() {
    String inputs = VERTEX + input("NORMAL", "n", 2) + input("TEXCOORD", "t", 2);
    String sources = source("n", 3, "1 0 0 0 0 1") + source("t", 3, "0 0 9 0.5 0.25 9");
    Mesh mesh =
        dae.part(
                geometry(
                    SQUARE,
                    sources + "<triangles>" + inputs + "<p>0 7 1 1 7 0 2 7 1</p></triangles>"))
            .mesh();
    assertThat(mesh.values(Attribute.NORMAL)).containsExactly(0, 0, 1, 1, 0, 0, 0, 0, 1);
    assertThat(mesh.values(Attribute.UV0)).containsExactly(0.5f, 0.75f, 0, 1, 0.5f, 0.75f);
  }

  @Test
  void anAccessorSkipsItsOffsetAndUnnamedParams() {
    String source =
        """
        <source id='p'><float_array>9 1 9 2 3 9 4 9 5 6 9 7 9 8 0</float_array><technique_common>
        <accessor count='3' offset='1' stride='5'>
        <param name='X'/><param/><param name='Y'/><param name='Z'/></accessor>
        </technique_common></source>""";
    assertCorners(dae.part(mesh("g", source + TRIANGLE)), 1, 2, 3, 4, 5, 6, 7, 8, 0);
  }

  @Test
  void eachMeshUsesItsOwnSourcesWhenIdsRepeat() {
    String other = mesh("h", source("p", 3, "0 0 5 1 0 5 1 1 5") + TRIANGLE);
    assertCorners(
        dae.read(geometry(SQUARE, TRIANGLE), other).parts().get(1), 0, 0, 5, 1, 0, 5, 1, 1, 5);
  }

  @Test
  void vertexColoursAreSrgbUnlessTheyCameFromGltf() {
    String painted =
        geometry(
            SQUARE,
            source("c", 3, "0.5 0 1")
                + "<triangles>"
                + VERTEX
                + input("COLOR", "c", 1)
                + "<p>0 0 1 0 2 0</p></triangles>");
    Part part = dae.part(painted);
    assertThat(part.mesh().values(Attribute.COLOR)[0]).isCloseTo(0.2140f, within(1e-4f));
    assertThat(part.material()).isSameAs(PlainMaterials.WHITE);
    assertThat(dae.part(tool("Khronos glTF Blender I/O"), painted).mesh().values(Attribute.COLOR))
        .startsWith(0.5f, 0, 1, 1);
  }

  @Test
  void commasAreDecimalOnlyWhereNothingElseCanBeMeant() {
    for (String numbers :
        List.of("0 0 0 1,5 0 0 1 2,0e0 0", "0,0,0 1.5,0,0 1,2,0", "0, 0, 0, 1.5, 0, 0, 1, 2, 0")) {
      assertCorners(dae.part(geometry(numbers, TRIANGLE)), 0, 0, 0, 1.5, 0, 0, 1, 2, 0);
    }
    String counted =
        geometry("0,0 0,1 0,0 1,2 0", TRIANGLE).replace("<float_array", "<float_array count='9'");
    assertCorners(dae.part(counted), 0, 0, 0, 1, 0, 0, 1, 2, 0);
  }

  @Test
  void numbersThatAreNotFiniteSpoilOnlyTheirOwnVertices() {
    Part part = dae.part(geometry(SQUARE + " NaN -INF 1.#QNAN0 -1.#IND00 0 0", TRIANGLE));
    assertThat(areas(part)).containsExactly(0.5);
  }

  @Test
  void moreDataThanTheCountIsDrawn() {
    assertThat(areas(dae.part(geometry(SQUARE, TRIANGLE.replace("0 1 2", "0 1 2 0 2 3")))))
        .hasSize(2);
  }

  @Test
  void faultsAreNamed() {
    String good = geometry(SQUARE, TRIANGLE);
    Map.of(
            good.replace("count='1'", "count='2000000000'"),
                "a count of 2000000000, but data for only 1 triangles",
            good.replace("<float_array", "<float_array count='2000000000'"),
                "data for only 12 numbers",
            good.replace("<accessor", "<accessor count='5'"), "data for only 4 entries",
            good.replace("0 1 2<", "0 1 4<"), "names vertex 4, but the mesh has 4",
            good.replace("0 1 2<", "0 1 x<"), "expected a whole number, but found \"x\"",
            good.replace("1 1 0", "1 one 0"), "has \"one\", not a number",
            good.replace("#p", "#q"), "the source \"#q\", which is missing",
            geometry(SQUARE, "<polylist>" + VERTEX + "<vcount>9</vcount><p>0 1 2</p></polylist>"),
                "more than the 3 corners")
        .forEach(
            (text, reason) ->
                assertThatThrownBy(() -> dae.read(text))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("m.dae:1", reason));
  }
}
