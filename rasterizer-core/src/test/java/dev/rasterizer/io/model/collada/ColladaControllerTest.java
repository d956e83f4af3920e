package dev.rasterizer.io.model.collada;

import static dev.rasterizer.io.model.collada.ColladaSamples.VERTEX;
import static dev.rasterizer.io.model.collada.ColladaSamples.assertCorners;
import static dev.rasterizer.io.model.collada.ColladaSamples.corners;
import static dev.rasterizer.io.model.collada.ColladaSamples.geometry;
import static dev.rasterizer.io.model.collada.ColladaSamples.input;
import static dev.rasterizer.io.model.collada.ColladaSamples.mesh;
import static dev.rasterizer.io.model.collada.ColladaSamples.scene;
import static dev.rasterizer.io.model.collada.ColladaSamples.source;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Part;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ColladaControllerTest {
  private static final Path FIXTURES =
      Path.of("src/test/resources/dev/rasterizer/io/model/collada");

  private static final String GEOMETRY =
      geometry(
          "1 0 0 0 1 0 0 0 0",
          source("n", 3, "0 0 1")
              + "<triangles>"
              + VERTEX
              + input("NORMAL", "n", 1)
              + "<p>0 0 1 0 2 0</p></triangles>");

  /** Doubles the mesh, and binds all of it to a joint that was at z = 1. */
  private static final String SKIN =
      """
      <library_controllers><controller id='c'><skin source='#g'>
      <bind_shape_matrix>2 0 0 0 0 2 0 0 0 0 2 0 0 0 0 1</bind_shape_matrix>
      <source id='j'><Name_array>the_bone</Name_array></source>%s%s
      <joints><input semantic='JOINT' source='#j'/><input semantic='INV_BIND_MATRIX' source='#b'/>
      </joints><vertex_weights count='3'>%s%s<vcount>1 1 1</vcount><v>0 0 0 0 0 0</v>
      </vertex_weights></skin></controller></library_controllers>"""
          .formatted(
              source("b", 16, "1 0 0 0 0 1 0 0 0 0 1 -1 0 0 0 1"),
              source("w", 1, "0.5"),
              input("JOINT", "j", 0),
              input("WEIGHT", "w", 1));

  private static final String SKINNED = "<instance_controller url='#c'/>";

  private final ColladaSamples dae;

  ColladaControllerTest(@TempDir Path folder) {
    dae = new ColladaSamples(folder);
  }

  @Test
  void aSkinFollowsItsJointsAndNotItsNode() {
    for (String key : List.of("sid='the_bone'", "id='the_bone'", "name='the bone'")) {
      String nodes =
          "<node><scale>9 9 9</scale>"
              + SKINNED
              + "</node><node "
              + key
              + "><rotate>1 0 0 90</rotate></node>";
      Part part = dae.part(GEOMETRY, SKIN, scene(nodes));
      assertCorners(part, 2, 1, 0, 0, 1, 2, 0, 1, 0);
      assertThat(part.mesh().values(Attribute.NORMAL)[1]).isEqualTo(-1);
    }
  }

  @Test
  void theSkeletonRootChoosesAmongJointsOfOneName() {
    String nodes =
        """
        <node sid='the_bone'/>
        <node id='root'><translate>0 0 4</translate><node sid='the_bone'/></node>
        <node><instance_controller url='#c'><skeleton>#root</skeleton></instance_controller></node>""";
    assertCorners(dae.part(GEOMETRY, SKIN, scene(nodes)), 2, 0, 3, 0, 2, 3, 0, 0, 3);
  }

  @Test
  void eachInstanceOfACharacterHasItsOwnSkeleton() {
    String library =
        "<library_nodes><node id='man'>"
            + SKINNED
            + "<node sid='the_bone'/></node></library_nodes>";
    String man = "<node><translate>0 0 %s</translate><instance_node url='#man'/></node>";
    ModelSpec model = dae.read(GEOMETRY, SKIN, library, scene(man.formatted(1) + man.formatted(5)));
    assertThat(model.parts()).extracting(part -> corners(part)[2]).containsExactly(0.0, 4.0);
  }

  @Test
  void aMissingJointLeavesTheBindShape() {
    assertCorners(
        dae.part(GEOMETRY, SKIN, scene("<node>" + SKINNED + "</node>")), 2, 0, 0, 0, 2, 0, 0, 0, 0);
    assertThat(dae.warnings).singleElement().asString().contains("\"the_bone\" is missing");
  }

  @Test
  void morphTargetsAreShapesOrOffsets() {
    String target = mesh("t", source("p", 3, "3 0 0 0 1 0 0 0 4"));
    String morph =
        """
        <controller id='c'><morph source='#g' method='%s'>
        <source id='t'><IDREF_array>t</IDREF_array></source>%s<targets>
        <input semantic='MORPH_TARGET' source='#t'/><input semantic='MORPH_WEIGHT' source='#w'/>
        </targets></morph></controller>""";
    String rest = GEOMETRY + target + scene("<node>" + SKINNED + "</node>");
    String weight = source("w", 1, "0.5");
    assertCorners(dae.part(rest, morph.formatted("NORMALIZED", weight)), 2, 0, 0, 0, 1, 0, 0, 0, 2);
    assertCorners(
        dae.part(rest, morph.formatted("RELATIVE", weight)), 2.5, 0, 0, 0, 1.5, 0, 0, 0, 2);
  }

  @Test
  void aControllerOfItselfIsRefused() {
    assertThatThrownBy(
            () -> dae.read(SKIN.replace("#g", "#c"), scene("<node>" + SKINNED + "</node>")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("loop");
  }

  /** The files come from {@code .ci/conformance/collada fixtures}. */
  @Test
  void blendersExportsHaveEveryCornerWhereBlenderShowsIt() throws IOException {
    for (String name : List.of("mirrored", "morphed", "skinned", "morphed-and-skinned")) {
      Path file = FIXTURES.resolve(name + ".dae");
      Sources sources = Sources.of(null, dae.warnings::add);
      List<Vec3> points = new ArrayList<>();
      for (Part part :
          ColladaReader.read(file, sources.read(file), sources, Workers.SERIAL).parts()) {
        for (int vertex : part.mesh().indices()) {
          points.add(part.modelFromMesh().point(part.mesh().position(vertex)));
        }
      }
      List<String> rows = Files.readAllLines(FIXTURES.resolve(name + ".txt"));
      assertThat(points).hasSameSizeAs(rows);
      for (String row : rows) {
        double[] xyz = Arrays.stream(row.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
        Vec3 expected = new Vec3(xyz[0], xyz[1], xyz[2]);
        assertThat(points).as(name).anyMatch(point -> point.minus(expected).length() < 1e-3);
      }
    }
    assertThat(dae.warnings).isEmpty();
  }
}
