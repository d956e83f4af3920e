package dev.rasterizer.model.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.mesh.EdgeStyle.Mode;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.Topology;
import java.util.List;
import org.junit.jupiter.api.Test;

class EdgeOverlayTest {
  private static final float[] SQUARE = {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0};

  @Test
  void aWireframeHasEachEdgeOnceAndNoSurface() {
    List<Part> parts = parts(Mode.WIREFRAME, looseCube());

    assertThat(parts).hasSize(1);
    assertThat(parts.get(0).mesh().topology()).isEqualTo(Topology.LINES);
    assertThat(parts.get(0).mesh().primitiveCount()).isEqualTo(12 + 6);
  }

  @Test
  void theFeaturesOfACubeLeaveOutItsDiagonals() {
    assertThat(featureCount(looseCube())).isEqualTo(12);
  }

  @Test
  void bordersAreFeaturesHoweverTheTrianglesWind() {
    assertThat(featureCount(triangles(SQUARE, 0, 1, 2, 0, 2, 3))).isEqualTo(4);
    assertThat(featureCount(triangles(SQUARE, 0, 1, 2, 0, 3, 2))).isEqualTo(4);
  }

  @Test
  void aFoldIsACreaseOnlyPastTheAngle() {
    assertThat(featureCount(fold(29))).isEqualTo(4);
    assertThat(featureCount(fold(31))).isEqualTo(5);
  }

  @Test
  void aSeamOfRoundingErrorIsNoBorder() {
    float[] positions = {0, 0, 0, 1, 0, 0, 1, 1, 0, 1e-16f, -0f, 0, 1, 1, 0, 0, 1, 0};

    assertThat(featureCount(triangles(positions, 0, 1, 2, 3, 4, 5))).isEqualTo(4);
  }

  @Test
  void theObjectsMaterialColoursTheSurfaceButNotTheLines() {
    MaterialSpec paint = new MaterialSpec.Builder().name("paint").build();
    ObjectSpec drawn =
        new EdgeOverlay(EdgeStyle.of(Mode.ALL)).apply(object(looseCube()).withMaterial(paint));

    assertThat(drawn.model().parts())
        .extracting(part -> drawn.materialOf(part).name())
        .containsExactly("paint", "edges");
  }

  @Test
  void objectsThatShareAMeshShareItsLines() {
    EdgeOverlay edges = new EdgeOverlay(EdgeStyle.of(Mode.WIREFRAME));
    Mesh cube = looseCube();

    assertThat(edges.apply(object(cube)).model().parts().get(0).mesh())
        .isSameAs(edges.apply(object(cube)).model().parts().get(0).mesh());
  }

  private static int featureCount(Mesh mesh) {
    return parts(Mode.FEATURES, mesh).get(1).mesh().primitiveCount();
  }

  private static List<Part> parts(Mode mode, Mesh mesh) {
    return new EdgeOverlay(EdgeStyle.of(mode)).apply(object(mesh)).model().parts();
  }

  private static ObjectSpec object(Mesh mesh) {
    return ObjectSpec.of("object", ModelSpec.of(mesh), Mat4.IDENTITY);
  }

  private static Mesh fold(double degrees) {
    float x = (float) -Math.cos(Math.toRadians(degrees));
    float z = (float) Math.sin(Math.toRadians(degrees));
    return triangles(new float[] {0, 0, 0, 1, 0, 0, 0, 1, 0, x, 0, z}, 0, 1, 2, 0, 2, 3);
  }

  /** A cube whose triangles share no vertex, as in an STL file. */
  private static Mesh looseCube() {
    String corners = "023031457476015054267273046062137175";
    float[] positions = new float[3 * corners.length()];
    int[] indices = new int[corners.length()];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = i;
      for (int axis = 0; axis < 3; axis++) {
        positions[3 * i + axis] = ((corners.charAt(i) - '0') >> axis) & 1;
      }
    }
    return triangles(positions, indices);
  }

  private static Mesh triangles(float[] positions, int... indices) {
    return new Mesh(Topology.TRIANGLES, positions, indices);
  }
}
