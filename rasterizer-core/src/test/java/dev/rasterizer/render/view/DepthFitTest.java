package dev.rasterizer.render.view;

import static dev.rasterizer.render.view.TestScenes.ground;
import static dev.rasterizer.render.view.TestScenes.nearness;
import static dev.rasterizer.render.view.TestScenes.object;
import static dev.rasterizer.render.view.TestScenes.projection;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.shape.Shapes;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DepthFitTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e-3, 1, 1e3, 1e6})
  void nothingInFrontOfTheEyeIsCutAtAnyScaleFromInsideOrOutside(double scale) {
    Random random = new Random(4);
    ObjectSpec torus = object(Shapes.torus(12, 0.2), Mat4.scaling(new Vec3(scale, scale, scale)));
    for (int i = 0; i < 40; i++) {
      Vec3 eye =
          new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
              .times(scale * (i % 2 == 0 ? 0.1 : 10));
      for (Camera camera :
          List.of(
              Camera.perspective(eye, Vec3.ZERO, 60), Camera.orthographic(eye, Vec3.ZERO, scale))) {
        Projection projection = projection(camera, torus);
        for (Vec3 vertex : TestScenes.vertices(torus)) {
          if (vertex.minus(eye).dot(projection.forward()) > 0) {
            assertThat(nearness(projection, vertex)).isStrictlyBetween(0.0, 1.0);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("dev.rasterizer.render.view.TestScenes#linearCameras")
  void aLonePointIsDrawnAndAnEmptySceneHasAView(Camera camera) {
    ObjectSpec point = object(TestScenes.points(0, 0, 0), Mat4.IDENTITY);
    assertThat(nearness(projection(camera, point), Vec3.ZERO)).isStrictlyBetween(0.0, 1.0);
    Mat4 empty = ((Projection.Linear) projection(camera)).view().clipFromWorld();
    assertThat(empty.determinant()).isFinite().isNotZero();
  }

  @Test
  void theGroundIsDrawnFromUnderTheEyeToTheHorizon() {
    Projection projection =
        projection(Camera.perspective(new Vec3(0, 0.001, 0), new Vec3(0, 0, -1), 90), ground(0));
    assertThat(nearness(projection, new Vec3(0, 0, -0.001))).isStrictlyBetween(0.0, 1.0);
    assertThat(nearness(projection, new Vec3(0, 0, -1e12))).isStrictlyBetween(0.0, 1.0);
  }

  @Test
  void aParallelRangeHoldsTheGroundInThePictureAndLittleMore() {
    // From 30° up, a picture 2 high shows the ground from z = 2 to z = -2.
    Pose pose = Pose.orbiting(Vec3.ZERO, 0, 30, 100);
    Projection projection =
        projection(new Camera.Orthographic(pose, 2, DepthRange.FITTED), ground(0));
    assertThat(nearness(projection, new Vec3(0, 0, 2))).isStrictlyBetween(0.9, 1.0);
    assertThat(nearness(projection, new Vec3(0, 0, -2))).isStrictlyBetween(0.0, 0.1);
  }

  @Test
  void aGroundSeenEdgeOnLeavesTheRangeToTheObjects() {
    Camera camera = Camera.orthographic(new Vec3(0, 0, 9), Vec3.ZERO, 2);
    Projection projection = projection(camera, ground(-0.5), object(Shapes.box(), Mat4.IDENTITY));
    assertThat(nearness(projection, new Vec3(0, 0, 0.5))).isStrictlyBetween(0.9, 1.0);
    assertThat(nearness(projection, new Vec3(0, 0, -0.5))).isStrictlyBetween(0.0, 0.1);
  }

  @Test
  void aParallelCameraSeesBehindItsEyeOnlyWithANegativeNear() {
    Pose inside = Pose.lookingAt(Vec3.ZERO, new Vec3(0, 0, -1));
    ObjectSpec box = object(Shapes.box(), Mat4.IDENTITY);
    Vec3 behind = new Vec3(0, 0, 0.25);
    Camera fitted = new Camera.Orthographic(inside, 2, DepthRange.FITTED);
    Camera deep = new Camera.Orthographic(inside, 2, new DepthRange(-1.0, null));
    assertThat(nearness(projection(fitted, box), behind)).isGreaterThan(1);
    assertThat(nearness(projection(deep, box), behind)).isStrictlyBetween(0.0, 1.0);
  }

  @Test
  void aGenerousParallelRangeIsDrawnInButAGivenPlaneStillCuts() {
    Pose pose = Pose.lookingAt(new Vec3(0, 0, 9), Vec3.ZERO);
    Camera camera = new Camera.Orthographic(pose, 2, DepthRange.of(8.75, 1e9));
    Projection projection = projection(camera, object(Shapes.box(), Mat4.IDENTITY));
    assertThat(nearness(projection, new Vec3(0, 0, 0.25))).isBetween(1 - 1e-12, 1 + 1e-12);
    assertThat(nearness(projection, new Vec3(0, 0, -0.5))).isStrictlyBetween(0.0, 0.1);
  }

  @Test
  void aFarThatIsNearerThanEverythingCutsEverything() {
    Pose pose = Pose.lookingAt(new Vec3(0, 0, 9), Vec3.ZERO);
    DepthRange range = new DepthRange(null, 1.0);
    ObjectSpec box = object(Shapes.box(), Mat4.IDENTITY);
    assertThat(nearness(projection(new Camera.Perspective(pose, 45, range), box), Vec3.ZERO))
        .isNegative();
    assertThat(nearness(projection(new Camera.Orthographic(pose, 2, range), box), Vec3.ZERO))
        .isNegative();
  }
}
