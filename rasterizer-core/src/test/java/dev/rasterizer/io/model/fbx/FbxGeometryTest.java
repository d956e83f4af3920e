package dev.rasterizer.io.model.fbx;

import static dev.rasterizer.io.model.ModelFixture.corner;
import static dev.rasterizer.io.model.fbx.FbxSamples.TRIANGLE;
import static dev.rasterizer.io.model.fbx.FbxSamples.array;
import static dev.rasterizer.io.model.fbx.FbxSamples.assertCorners;
import static dev.rasterizer.io.model.fbx.FbxSamples.file;
import static dev.rasterizer.io.model.fbx.FbxSamples.layer;
import static dev.rasterizer.io.model.fbx.FbxSamples.mesh;
import static dev.rasterizer.io.model.fbx.FbxSamples.node;
import static dev.rasterizer.io.model.fbx.FbxSamples.object;
import static dev.rasterizer.io.model.fbx.FbxSamples.withMesh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.io.model.ModelFixture;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Topology;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FbxGeometryTest {
  private ModelFixture files;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    files = new ModelFixture(folder);
  }

  /** Two triangles that meet at a right angle along X, facing +Z and +Y. */
  private static final String FOLD =
      array("Vertices", 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1)
          + array("PolygonVertexIndex", 0, 1, -3, 1, 0, -4);

  @Test
  void aConcavePolygonIsFilledExactly() {
    String dart =
        array("Vertices", 0, 0, 0, 2, 1, 0, 4, 0, 0, 2, 3, 0)
            + array("PolygonVertexIndex", 0, 1, 2, -4);

    assertThat(ModelFixture.area(meshOf(dart))).isCloseTo(4, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "ByPolygonVertex, Direct, 3",
    "ByPolygonVertex, IndexToDirect, 2",
    "ByVertice, Direct, 1",
    "ByVertice, IndexToDirect, 4",
    "AllSame, Direct, 0"
  })
  void aLayerIsReachedAsItsMappingAndReferenceSay(String mapping, String reference, float u) {
    String body =
        array("UV", 0, .25, 1, .25, 2, .25, 3, .25, 4, .25, 5, .25)
            + array("UVIndex", 5, 4, 3, 2, 1, 0);
    Mesh mesh = meshOf(FOLD + layer("UV", mapping, reference, body));

    assertThat(corner(mesh, Attribute.UV0, 3)).containsExactly(u, .75f);
  }

  @Test
  void vertexColoursAreSrgb() {
    String colors = array("Colors", 1, 0, 0, 1, .5, 1, 0, 1);
    Mesh mesh = meshOf(FOLD + layer("Color", "ByPolygon", "Direct", colors));

    assertThat(corner(mesh, Attribute.COLOR, 3))
        .containsExactly(new float[] {.2140f, 1, 0, 1}, within(1e-3f));
  }

  @Test
  void smoothingGroupsAndSoftEdgesMakeNormals() {
    float half = (float) Math.sqrt(.5);
    for (String smoothing :
        List.of(
            layer("Smoothing", "ByPolygon", "Direct", array("Smoothing", 3, 6)),
            layer("Smoothing", "ByEdge", "Direct", array("Smoothing", 1)) + array("Edges", 0))) {
      assertThat(corner(meshOf(FOLD + smoothing), Attribute.NORMAL, 0))
          .containsExactly(new float[] {0, half, half}, within(1e-6f));
    }
    String apart = layer("Smoothing", "ByPolygon", "Direct", array("Smoothing", 1, 2));
    assertThat(corner(meshOf(FOLD + apart), Attribute.NORMAL, 0))
        .containsExactly(new float[] {0, 0, 1}, within(1e-6f));
  }

  @Test
  void polygonsTakeTheMaterialsOfTheirNodeInTheOrderOfConnection() {
    String slots = layer("Material", "ByPolygon", "IndexToDirect", array("Materials", 1, 0));
    String materials = object("Material", 3, "", "") + object("Material", 4, "", "");
    ModelSpec model = files.read("m.fbx", withMesh(FOLD + slots, materials, "4,2", "3,2"));

    assertThat(model.parts()).extracting(p -> p.material().name()).containsExactly("n4", "n3");
    assertCorners(model, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0);
  }

  @Test
  void linesAreDrawnAndNurbsGetAWarning() {
    String line = array("Points", 0, 0, 0, 1, 0, 0, 1, 1, 0) + array("PointsIndex", 0, 1, -3);
    String objects =
        object("Geometry", 1, "Line", line)
            + object("Geometry", 3, "NurbsSurface", "")
            + node(2, "thing");
    ModelSpec model = files.read("m.fbx", file(objects, "1,2", "3,2"));

    assertThat(model.parts().get(0).mesh().topology()).isEqualTo(Topology.LINES);
    assertCorners(model, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 1, 0);
    assertThat(files.warnings).singleElement().asString().contains("NurbsSurface");
  }

  @Test
  void bonesMoveTheirVerticesFromWhereTheyWereBound() {
    String boundAtTwo = array("Transform", 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, -2, 0, 0, 1);
    String held = array("Indexes", 0, 1) + array("Weights", .5, .25) + boundAtTwo;
    String shared = array("Indexes", 1) + array("Weights", .25) + boundAtTwo;
    String objects =
        object("Deformer", 3, "Skin", "")
            + object("Deformer", 4, "Cluster", held)
            + object("Deformer", 5, "Cluster", shared)
            + node(6, "turned", "Lcl Translation=2,0,0", "Lcl Rotation=0,0,90")
            + node(7, "still", "Lcl Translation=2,0,0");
    String normals = layer("Normal", "AllSame", "Direct", array("Normals", 1, 0, 0));
    ModelSpec model =
        files.read(
            "m.fbx", withMesh(TRIANGLE + normals, objects, "3,1", "4,3", "5,3", "6,4", "7,5"));

    // The second corner lies halfway between (1,-2,0) and (0,1,0). No bone holds the third.
    assertCorners(model, 2, -1, 0, .5, -.5, 0, 0, 0, 1);
    assertThat(corner(model.parts().get(0).mesh(), Attribute.NORMAL, 0))
        .containsExactly(new float[] {0, 1, 0}, within(1e-6f));
  }

  @ParameterizedTest
  @CsvSource({"0,1,0", "25,3,0", "50,5,0", "75,3,4", "100,1,8"})
  void aBlendShapePassesThroughItsInBetweens(int percent, double x, double y) {
    String channel = "DeformPercent: " + percent + "\n" + array("FullWeights", 50, 100);
    String objects =
        object("Deformer", 3, "BlendShape", "")
            + object("Deformer", 4, "BlendShapeChannel", channel)
            + object("Geometry", 5, "Shape", array("Indexes", 0) + array("Vertices", 4, 0, 0))
            + object("Geometry", 6, "Shape", array("Indexes", 0) + array("Vertices", 0, 8, 0));
    ModelSpec model = files.read("m.fbx", withMesh(TRIANGLE, objects, "3,1", "4,3", "5,4", "6,4"));

    assertCorners(model, x, y, 0, 0, 1, 0, 0, 0, 1);
  }

  private Mesh meshOf(String geometry) {
    return files.read("m.fbx", withMesh(geometry, "")).parts().get(0).mesh();
  }
}
