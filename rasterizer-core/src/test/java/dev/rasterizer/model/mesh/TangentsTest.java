package dev.rasterizer.model.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.TextureSpec.UvTransform;
import dev.rasterizer.model.scene.Topology;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class TangentsTest {
  private static final float[] CORNER = {0, 0, 0, 1, 0, 0, 0, 1, 0};

  @Test
  void anUprightImageHasItsTangentToTheRightAndItsBitangentUp() {
    Mesh mesh = generate(CORNER, new float[] {0, 1, 1, 1, 0, 0}, 0, 1, 2);

    assertTangent(mesh, 0, 1, 0, 0, 1);
  }

  @Test
  void aQuarterTurnOfTheImageTurnsTheTangent() {
    Mesh mesh = generate(CORNER, new float[] {0, 0, 0, 1, 1, 0}, 0, 1, 2);

    assertTangent(mesh, 0, 0, 1, 0, 1);
  }

  @Test
  void windingAgainstTheNormalsDoesNotFlipTheBitangent() {
    Mesh mesh = generate(CORNER, new float[] {0, 1, 1, 1, 0, 0}, 0, 2, 1);

    assertTangent(mesh, 0, 1, 0, 0, 1);
  }

  @Test
  void verticesOnAMirrorSeamAreSplit() {
    float[] positions = {0, 0, 0, 1, 0, 0, 0, 1, 0, -1, 0, 0};
    Mesh mesh = generate(positions, new float[] {0, 1, 1, 1, 0, 0, 1, 1}, 0, 1, 2, 0, 2, 3);

    assertThat(mesh.vertexCount()).isEqualTo(6);
    for (int corner = 0; corner < 3; corner++) {
      assertTangent(mesh, corner, 1, 0, 0, 1);
      assertTangent(mesh, corner + 3, -1, 0, 0, -1);
    }
    assertThat(mesh.position(mesh.indices()[4]).y()).isEqualTo(1);
  }

  @Test
  void equalVerticesShareATangentWeightedByAngle() {
    // At the origin, a right angle whose u runs along x meets half of one whose u runs along y.
    float[] positions = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0, 0, -1, -1, 0};
    float[] uvs = {0, 0, 1, 0, 0, -1, 0, 0, 0, -1, -1, -1};
    Mesh mesh = generate(positions, uvs, 0, 1, 2, 3, 4, 5);

    float unit = (float) (1 / Math.sqrt(5));
    assertTangent(mesh, 0, 2 * unit, unit, 0, 1);
    assertTangent(mesh, 3, 2 * unit, unit, 0, 1);
  }

  @Test
  void aMeshWithoutNormalsOrCoordinatesStillGetsAFrame() {
    float[] positions = {0, 0, 0, 0, 1, 0, 0, 0, 1};
    Mesh mesh =
        Tangents.generate(
            new Mesh(Topology.TRIANGLES, positions, new int[] {0, 1, 2}),
            Attribute.UV1,
            UvTransform.IDENTITY);

    assertThat(mesh.values(Attribute.NORMAL)).containsExactly(1, 0, 0, 1, 0, 0, 1, 0, 0);
    assertTangent(mesh, 0, 0, 1, 0, 1);
  }

  private static Mesh generate(float[] positions, float[] uvs, int... indices) {
    float[] normals = new float[positions.length];
    for (int i = 2; i < normals.length; i += 3) {
      normals[i] = 1;
    }
    Mesh mesh = new Mesh(Topology.TRIANGLES, positions, indices);
    return Tangents.generate(
        mesh.with(Attribute.NORMAL, normals).with(Attribute.UV0, uvs),
        Attribute.UV0,
        UvTransform.IDENTITY);
  }

  private static void assertTangent(Mesh mesh, int corner, float... expected) {
    int at = 4 * mesh.indices()[corner];
    assertThat(Arrays.copyOfRange(mesh.values(Attribute.TANGENT), at, at + 4))
        .containsExactly(expected, within(1e-4f));
  }
}
