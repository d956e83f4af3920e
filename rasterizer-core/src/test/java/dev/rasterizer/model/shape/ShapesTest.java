package dev.rasterizer.model.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapesTest {
  static List<Arguments> solids() {
    return List.of(
        arguments("box", Shapes.box(), 1.0),
        arguments("pyramid", Shapes.pyramid(), 1.0 / 3),
        arguments("sphere", Shapes.sphere(), Math.PI / 6),
        arguments("cylinder", Shapes.cylinder(), Math.PI / 4),
        arguments("cone", Shapes.cone(), Math.PI / 12),
        arguments("torus", Shapes.torus(), 2 * Math.PI * 0.35 * Math.PI * 0.15 * 0.15));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("solids")
  void solidIsClosedAndHasItsVolume(String name, Mesh mesh, double volume) {
    double sum = 0;
    for (int t = 0; t < mesh.primitiveCount(); t++) {
      sum += corner(mesh, t, 0).dot(faceNormal(mesh, t)) / 6;
    }
    assertThat(sum).isCloseTo(volume, withinPercentage(0.5));
    assertThat(openEdges(mesh)).isEmpty();
    assertThat(mesh.bounds().max().x()).isCloseTo(0.5, within(1e-6));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("solids")
  void normalsFaceOutAndTexturesAreNotMirrored(String name, Mesh mesh) {
    assertNormalsAgreeWithFaces(mesh, 0.99);
    float[] uv = mesh.values(Attribute.UV0);
    int[] at = mesh.indices();
    for (int i = 0; i < at.length; i += 3) {
      int a = 2 * at[i];
      int b = 2 * at[i + 1];
      int c = 2 * at[i + 2];
      // v runs down the image, so counter-clockwise corners enclose a negative area.
      assertThat(
              (uv[b] - uv[a]) * (uv[c + 1] - uv[a + 1]) - (uv[c] - uv[a]) * (uv[b + 1] - uv[a + 1]))
          .isNegative();
    }
  }

  @Test
  void groundFacesUpAndRepeatsOncePerUnit() {
    Mesh ground = Shapes.ground();
    assertThat(faceNormal(ground, 0).y()).isEqualTo(1);
    for (int i = 0; i < 3; i++) {
      assertThat(ground.values(Attribute.UV0)[2 * i]).isEqualTo(ground.positions()[3 * i]);
      assertThat(ground.values(Attribute.UV0)[2 * i + 1]).isEqualTo(ground.positions()[3 * i + 2]);
    }
  }

  @Test
  void patchReproducesTheCubicItEncodes() {
    // Control values 0, 0, 0, 1 give t³, so this patch is z = x³y³ over the unit square.
    List<Vec3> points =
        IntStream.range(0, 16)
            .mapToObj(i -> new Vec3((i & 3) / 3.0, (i >> 2) / 3.0, i == 15 ? 1 : 0))
            .toList();
    Mesh mesh = BezierPatch.tessellate(List.of(new BezierPatch(points)), 10);
    for (int i = 0; i < mesh.vertexCount(); i++) {
      Vec3 p = mesh.position(i);
      double xy = p.x() * p.y();
      assertThat(p.z()).isCloseTo(xy * xy * xy, within(1e-6));
      Vec3 expected = new Vec3(-3 * xy * xy * p.y(), -3 * xy * xy * p.x(), 1).unit();
      assertThat(normal(mesh, i).dot(expected)).isCloseTo(1, within(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 7, 10, 33})
  void patchesThatShareTheirSidesInAnyDirectionLeaveNoCrack(int segments) {
    Random random = new Random(segments);
    List<Vec3> front = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      front.add(new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()));
    }
    List<Vec3> transposed = new ArrayList<>();
    List<Vec3> mirrored = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      Vec3 bulge = List.of(5, 6, 9, 10).contains(i) ? Vec3.UP : Vec3.ZERO;
      transposed.add(front.get(i % 4 * 4 + i / 4).plus(bulge));
      mirrored.add(front.get(i ^ 3).plus(bulge));
    }
    for (List<Vec3> back : List.of(transposed, mirrored)) {
      List<BezierPatch> pillow = List.of(new BezierPatch(front), new BezierPatch(back));
      assertThat(openEdges(BezierPatch.tessellate(pillow, segments))).isEmpty();
    }
  }

  @Test
  void sideThatShrinksToPointKeepsItsNormalsAndLosesItsEmptyTriangles() {
    List<Vec3> fan = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      double fromTip = (3 - (i >> 2)) / 3.0;
      fan.add(new Vec3(0.1 + fromTip * ((i & 3) - 1.5), 0.7 - fromTip, 0.3));
    }
    Mesh mesh = BezierPatch.tessellate(List.of(new BezierPatch(fan)), 7);
    assertThat(mesh.primitiveCount()).isEqualTo(2 * 7 * 7 - 7);
    assertNormalsAgreeWithFaces(mesh, 0.9999);
  }

  private static void assertNormalsAgreeWithFaces(Mesh mesh, double cosine) {
    for (int i = 0; i < mesh.indices().length; i++) {
      assertThat(normal(mesh, mesh.indices()[i]).dot(faceNormal(mesh, i / 3).unit()))
          .isGreaterThan(cosine);
    }
  }

  /** Returns the edges that no triangle runs along in the other direction. */
  private static List<List<Vec3>> openEdges(Mesh mesh) {
    Set<List<Vec3>> edges =
        IntStream.range(0, mesh.indices().length)
            .mapToObj(i -> List.of(corner(mesh, i / 3, i % 3), corner(mesh, i / 3, (i + 1) % 3)))
            .collect(Collectors.toSet());
    return edges.stream().filter(e -> !edges.contains(List.of(e.get(1), e.get(0)))).toList();
  }

  private static Vec3 corner(Mesh mesh, int triangle, int corner) {
    return mesh.position(mesh.indices()[3 * triangle + corner]);
  }

  private static Vec3 faceNormal(Mesh mesh, int triangle) {
    Vec3 first = corner(mesh, triangle, 0);
    return corner(mesh, triangle, 1).minus(first).cross(corner(mesh, triangle, 2).minus(first));
  }

  private static Vec3 normal(Mesh mesh, int vertex) {
    float[] normals = mesh.values(Attribute.NORMAL);
    return new Vec3(normals[3 * vertex], normals[3 * vertex + 1], normals[3 * vertex + 2]);
  }
}
