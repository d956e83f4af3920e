package dev.rasterizer.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Topology;
import dev.rasterizer.render.pipeline.Picking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DepthOrderTest {
  private static final Pose AHEAD = new Pose(Vec3.ZERO, new Vec3(0, 0, -1), Vec3.UP);
  private static final MaterialSpec RED = Stage.unlit(Color.linear(1, 0, 0));
  private static final MaterialSpec BLUE = Stage.unlit(Color.linear(0, 0, 1));

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 1, 100, 5_000, 9_000})
  void sheetsATenThousandthApartKeepTheirOrderWhenFarIsAMillionTimesNear(double distance) {
    Stage stage =
        new Stage()
            .size(64, 48, 4)
            .camera(new Camera.Perspective(AHEAD, 20, new DepthRange(0.01, 10_000.0)));
    // The farther sheet comes first, so that it would win a tie.
    stage.add(Solids.SQUARE, RED, sheet(distance * 1.0001, 31));
    stage.add(Solids.SQUARE, BLUE, sheet(distance, 0));

    assertThat(Agreement.render(stage).argb()).containsOnly(0xff0000ff);
  }

  @ParameterizedTest
  @MethodSource("dev.rasterizer.reference.Cameras#all")
  void atEqualDepthTheEarlierObjectWins(Camera camera) {
    Stage stage = new Stage().size(322, 242, 1).transparent().camera(camera);
    for (MaterialSpec material : List.of(RED, BLUE)) {
      stage
          .add(Solids.SPHERE, material, Stage.place(2, Vec3.ZERO))
          .add(Solids.SQUARE, material, Stage.place(4, Vec3.ZERO));
    }

    assertThat(Arrays.stream(Agreement.render(stage).argb()).distinct())
        .containsOnly(0, 0xffff0000);
  }

  @Test
  void theEarlierObjectWinsAlsoWhenTheLaterOneReachesNearer() {
    Vec3[] shared = {new Vec3(-3, -2, -9), new Vec3(3, -2, -7), new Vec3(0, 3, -8)};
    List<Vec3> withNearPiece = new ArrayList<>(List.of(shared));
    withNearPiece.addAll(List.of(new Vec3(50, 0, -1), new Vec3(51, 0, -1), new Vec3(50, 1, -1)));
    Stage stage = new Stage().transparent().look(Vec3.ZERO, AHEAD.target(), 45);
    stage.add(Solids.triangles(shared), RED).add(Solids.triangles(withNearPiece), BLUE);

    assertThat(Arrays.stream(Agreement.render(stage).argb()).distinct())
        .containsOnly(0, 0xffff0000);
  }

  @Test
  void theEarlierTriangleWinsAmongThousandsOfCopies() {
    int[] once = Solids.SPHERE.indices();
    int[] thrice = IntStream.range(0, 3 * once.length).map(i -> once[i % once.length]).toArray();
    Mesh mesh = new Mesh(Topology.TRIANGLES, Solids.SPHERE.positions(), thrice);
    SceneSpec scene = new Stage().add(mesh, RED, Stage.place(2.5, Vec3.ZERO)).scene();

    int[] seen = Picking.surfaces(Agreement.frame(scene), scene.image().whole()).triangles();

    assertThat(Arrays.stream(seen).max().orElseThrow())
        .isBetween(once.length / 6, once.length / 3 - 1);
  }

  @Test
  void theEarlierOfTwoDifferentShapesInOnePlaneFacingTheCameraWins() {
    Stage stage = new Stage().size(64, 48, 4).look(Vec3.ZERO, AHEAD.target(), 45);
    stage.add(
        Solids.SQUARE, RED, Stage.place(new Vec3(9, 1, 7), new Vec3(90, 0, 0), new Vec3(0, 0, -5)));
    stage.add(
        Solids.triangles(new Vec3(-2, -1, -5), new Vec3(1.7f, -0.6f, -5), new Vec3(0.1f, 1.3f, -5)),
        BLUE);

    assertThat(Agreement.render(stage).argb()).containsOnly(0xffff0000);
  }

  @Test
  void theEarlierObjectWinsOverSliversInItsPlaneThatPassBehindTheEye() {
    List<Vec3> slivers = new ArrayList<>();
    for (int i = -400; i < 400; i++) {
      double x = i / 450.0;
      slivers.addAll(
          List.of(new Vec3(x, 0, 0.9), new Vec3(x + 1 / 450.0, 0, -0.9), new Vec3(x, 0, -0.9)));
    }
    Stage stage = new Stage().size(200, 150, 4).look(new Vec3(0, 0.2, 0.5), Vec3.ZERO, 90);
    stage.transparent().add(Solids.SQUARE, RED);
    stage.add(Solids.triangles(slivers.toArray(Vec3[]::new)), BLUE);

    assertThat(Arrays.stream(Agreement.render(stage).argb()).filter(argb -> (argb & 255) != 0))
        .isEmpty();
  }

  /** Places a square that fills the view, a little aslant, and turned about its own normal. */
  private static Mat4 sheet(double distance, double turn) {
    return Stage.place(
            new Vec3(distance, distance, distance), new Vec3(80, 5, 0), new Vec3(0, 0, -distance))
        .times(Mat4.rotation(new Vec3(0, turn, 0)));
  }
}
