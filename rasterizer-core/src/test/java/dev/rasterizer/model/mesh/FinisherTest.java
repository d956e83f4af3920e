package dev.rasterizer.model.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.model.assembly.PlainMaterials;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Finish;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.Topology;
import dev.rasterizer.model.shape.Shapes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FinisherTest {
  private static final Color RED = Color.linear(1, 0, 0);

  @Test
  void aColourGoesOnlyWhereTheFileHasNone() {
    Mesh box = Shapes.box();
    Mesh painted = box.with(Attribute.COLOR, new float[4 * box.vertexCount()]);
    MaterialSpec own = PlainMaterials.GREY.toBuilder().build();
    ModelSpec model =
        ModelSpec.of(
            List.of(
                new Part(box, PlainMaterials.GREY, Mat4.IDENTITY),
                new Part(painted, MaterialSpec.DEFAULT, Mat4.IDENTITY),
                new Part(box, own, Mat4.IDENTITY)));

    assertThat(finish(model, Finish.NONE.withColor(RED)).parts())
        .extracting(part -> part.material().baseColor())
        .containsExactly(RED, Color.WHITE, own.baseColor());
  }

  @ParameterizedTest
  @CsvSource({"89, 1", "90, 0.57735"})
  void aBoxIsCreasedBelowARightAngleAndRoundFromThere(double degrees, double greatestComponent) {
    Mesh bare = Shapes.box().with(Attribute.NORMAL, new float[0]);
    Mesh mesh =
        finish(ModelSpec.of(bare), Finish.NONE.withSmoothDegrees(degrees)).parts().get(0).mesh();

    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      Vec3 n = normal(mesh, vertex);
      assertThat(Math.max(Math.abs(n.x()), Math.max(Math.abs(n.y()), Math.abs(n.z()))))
          .isCloseTo(greatestComponent, within(1e-4));
      assertThat(n.dot(mesh.position(vertex))).isPositive();
    }
  }

  @Test
  void aSphereInTwoMaterialsIsSmoothAcrossTheirBorder() {
    Mesh sphere = Shapes.sphere();
    int[] indices = sphere.indices();
    int half = indices.length / 6 * 3;
    List<Part> halves = new ArrayList<>();
    for (int[] some :
        List.of(Arrays.copyOf(indices, half), Arrays.copyOfRange(indices, half, indices.length))) {
      halves.add(
          new Part(
              new Mesh(Topology.TRIANGLES, sphere.positions(), some),
              MaterialSpec.DEFAULT,
              Mat4.IDENTITY));
    }

    for (Part part : finish(ModelSpec.of(halves), Finish.NONE.withSmoothDegrees(30)).parts()) {
      for (int vertex : part.mesh().indices()) {
        Vec3 radial = part.mesh().position(vertex).unit();
        assertThat(normal(part.mesh(), vertex).minus(radial).length()).isLessThan(0.01);
      }
    }
  }

  @Test
  void normalsThatTheFileGivesAreKept() {
    Mesh box = Shapes.box();

    assertThat(finish(ModelSpec.of(box), Finish.NONE.withSmoothDegrees(180)).parts().get(0).mesh())
        .isSameAs(box);
  }

  @Test
  void aCloudOnASphereGetsRadialNormals() {
    Random random = new Random(1);
    float[] positions = new float[3 * 6000];
    for (int at = 0; at < positions.length; at += 3) {
      Vec3 p = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
      positions[at] = (float) p.x();
      positions[at + 1] = (float) p.y();
      positions[at + 2] = (float) p.z();
    }
    Part part =
        finish(ModelSpec.of(cloud(positions)), Finish.NONE.withShadePoints(true).withPointSize(5))
            .parts()
            .get(0);

    assertThat(part.material().pixelWidth()).isEqualTo(5);
    for (int vertex = 0; vertex < part.mesh().vertexCount(); vertex++) {
      assertThat(Math.abs(normal(part.mesh(), vertex).dot(part.mesh().position(vertex))))
          .isGreaterThan(0.99);
    }
  }

  @Test
  void pointsThatSpanNoPlaneStillGetUnitNormals() {
    for (float[] positions :
        List.of(new float[3], new float[300], new float[] {0, 0, 0, 1, 1, 1, 2, 2, 2})) {
      Mesh mesh =
          finish(ModelSpec.of(cloud(positions)), Finish.NONE.withShadePoints(true))
              .parts()
              .get(0)
              .mesh();

      assertThat(normal(mesh, 0).length()).isCloseTo(1, within(1e-6));
    }
  }

  @Test
  void theTreeFindsTheNeighboursThatAFullSearchFinds() {
    Random random = new Random(2);
    float[] positions = new float[3 * 500];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = random.nextInt(12);
    }
    Mesh cloud = cloud(positions);
    KdTree tree = new KdTree(positions, cloud.indices().clone());
    KdTree.Search search = tree.new Search(9);

    for (int point = 0; point < tree.size(); point++) {
      Vec3 centre = cloud.position(tree.vertex(point));
      assertThat(
              Arrays.stream(search.around(point))
                  .mapToDouble(p -> cloud.position(tree.vertex(p)).minus(centre).length())
                  .toArray())
          .isEqualTo(
              Arrays.stream(cloud.indices())
                  .mapToDouble(v -> cloud.position(v).minus(centre).length())
                  .sorted()
                  .limit(9)
                  .toArray());
    }
  }

  @Test
  void aMeshThatPosesShareIsSmoothedOnce() {
    ModelSpec model = ModelSpec.of(Shapes.box().with(Attribute.NORMAL, new float[0]));
    Finisher finisher = new Finisher(Finish.NONE.withSmoothDegrees(30), Workers.SERIAL);

    assertThat(finisher.apply(model).parts().get(0).mesh())
        .isSameAs(finisher.apply(model).parts().get(0).mesh());
  }

  private static Mesh cloud(float[] positions) {
    int[] indices = new int[positions.length / 3];
    Arrays.setAll(indices, i -> i);
    return new Mesh(Topology.POINTS, positions, indices);
  }

  private static ModelSpec finish(ModelSpec model, Finish finish) {
    return new Finisher(finish, Workers.of(2)).apply(model);
  }

  private static Vec3 normal(Mesh mesh, int vertex) {
    float[] normals = mesh.values(Attribute.NORMAL);
    return new Vec3(normals[3 * vertex], normals[3 * vertex + 1], normals[3 * vertex + 2]);
  }
}
