package dev.rasterizer.render.view;

import static dev.rasterizer.render.view.TestScenes.assertNear;
import static dev.rasterizer.render.view.TestScenes.nearness;
import static dev.rasterizer.render.view.TestScenes.project;
import static dev.rasterizer.render.view.TestScenes.projection;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinearCamerasTest {
  private static final Pose FRONT = Pose.lookingAt(new Vec3(0, 0, 5), Vec3.ZERO);
  private static final Camera.Window WINDOW = new Camera.Window(-1, 3, -1, 1);

  @Test
  void perspectivePutsHalfTheFieldAtTheTopEdgeWithSquarePixels() {
    assertNear(project(new Camera.Perspective(FRONT, 90, DepthRange.FITTED), 2, 4, 1), 210, 0, 4);
  }

  @Test
  void orthographicIgnoresDepthButMeasuresItFromTheEye() {
    assertNear(
        project(new Camera.Orthographic(FRONT, 4, DepthRange.FITTED), 1, 1, -7), 210, 50, 12);
  }

  @Test
  void frustumMapsItsWindowToTheImageAndItsPlanesToNearness() {
    Camera camera = new Camera.Frustum(FRONT, WINDOW, DepthRange.of(2, 10));
    assertNear(project(camera, -1, 1, 3), 0, 0, 2);
    assertNear(project(camera, 6, -2, 1), 320, 200, 4);
    assertThat(nearness(projection(camera), new Vec3(0, 0, 3))).isCloseTo(1, within(1e-12));
    assertThat(nearness(projection(camera), new Vec3(0, 0, -5))).isCloseTo(0, within(1e-12));
  }

  @Test
  void obliqueMovesWhatIsBehindTheTargetRightAndUp() {
    Camera camera = new Camera.Oblique(FRONT, 4, 30, 0.5, DepthRange.FITTED);
    assertNear(project(camera, 1, 0, 0), 210, 100, 5);
    assertNear(project(camera, 0, 0, -2), 160 + 50 * Math.sqrt(0.75), 75, 7);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void viewReferenceShowsItsWindowBetweenFrontAndBack(boolean parallel) {
    // With vpn along +X, u is -Z and v is +Y.
    Camera camera =
        new Camera.ViewReference(
            Vec3.UP, new Vec3(2, 0, 0), Vec3.UP, new Vec3(3, 1, 4), WINDOW, 1.0, -6.0, parallel);
    assertNear(project(camera, 0, 2, 1), 0, 0, 4);
    // Twice as far from prp as the window's centre, and then one unit along u.
    assertNear(project(camera, -4, 0, 1), 160, 100, 8);
    assertNear(project(camera, -4, 0, 0), parallel ? 240 : 200, 100, 8);
    assertThat(nearness(projection(camera), new Vec3(1, 0, 0))).isCloseTo(1, within(1e-12));
    assertThat(nearness(projection(camera), new Vec3(-6, 0, 0))).isCloseTo(0, within(1e-12));
  }

  @Test
  void calibratedPutsAPointHalfAPixelPastOpenCvsCoordinates() {
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      Vec3 p = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
      double x = 0.8 * p.x() - 0.6 * p.z() + 0.2;
      double y = -p.y() + 0.4;
      double z = -0.6 * p.x() - 0.8 * p.z() + 6;
      assertNear(
          project(TestScenes.calibrated(List.of()), p.x(), p.y(), p.z()),
          (300 * x + 7 * y) / z + 150.2 + 0.5,
          280 * y / z + 104.9 + 0.5,
          z);
    }
  }

  @Test
  void zeroDistortionStaysLinear() {
    assertThat(projection(TestScenes.calibrated(List.of(0.0, 0.0, 0.0, 0.0))))
        .isInstanceOf(Projection.Linear.class);
  }

  @Test
  void glFrustumsMatrixIsTheFrustumCameraHoweverItIsSplitScaledOrReversed() {
    Mat4 view = Mat4.translation(new Vec3(0, 0, -5));
    Mat4 gl = Mat4.ofRows(1, 0, 0.5, 0, 0, 2, 0, 0, 0, 0, -1.5, -5, 0, 0, -1, 0);
    Mat4 doubled = Mat4.ofRows(Arrays.stream(gl.toRows()).map(value -> 2 * value).toArray());
    Projection expected = projection(new Camera.Frustum(FRONT, WINDOW, DepthRange.of(2, 10)));
    for (Camera camera :
        List.of(
            new Camera.Matrix(view, gl),
            new Camera.Matrix(view, doubled),
            new Camera.Matrix(Mat4.IDENTITY, gl.times(view)),
            new Camera.Matrix(view, Mat4.scaling(new Vec3(1, 1, -1)).times(gl)))) {
      assertThat(rows(projection(camera))).containsExactly(rows(expected), within(1e-9));
      assertNear(projection(camera).eye(), 0, 0, 5);
    }
  }

  @Test
  void glOrthosMatrixIsTheOrthographicCamera() {
    Mat4 gl = Mat4.ofRows(1 / 3.2, 0, 0, 0, 0, 0.5, 0, 0, 0, 0, -0.25, -1.5, 0, 0, 0, 1);
    Projection matrix = projection(new Camera.Matrix(Mat4.translation(new Vec3(0, 0, -5)), gl));
    Projection expected = projection(new Camera.Orthographic(FRONT, 4, DepthRange.of(2, 10)));
    assertThat(rows(matrix)).containsExactly(rows(expected), within(1e-9));
    assertThat(rows(matrix)).endsWith(0, 0, 0, 1);
    assertNear(matrix.project(Vec3.ZERO).orElseThrow(), 160, 100, 5);
  }

  @Test
  void aPointBehindACentralCameraHasNoPlace() {
    Projection projection = projection(new Camera.Perspective(FRONT, 45, DepthRange.FITTED));
    assertThat(projection.project(new Vec3(0, 0, 6))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("dev.rasterizer.render.view.TestScenes#linearCameras")
  void crossRatiosSurvive(Camera camera) {
    Projection projection = projection(camera);
    Random random = new Random(2);
    for (int line = 0; line < 50; line++) {
      Vec3 start = new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble());
      Vec3 step = new Vec3(random.nextGaussian(), random.nextGaussian(), 1).unit().times(-0.3);
      List<Vec3> seen = new ArrayList<>();
      for (int steps : new int[] {0, 1, 3, 7}) {
        Vec3 p = projection.project(start.plus(step.times(steps))).orElseThrow();
        seen.add(new Vec3(p.x(), p.y(), 0));
      }
      double ratio =
          seen.get(2).minus(seen.get(0)).length()
              * seen.get(3).minus(seen.get(1)).length()
              / (seen.get(2).minus(seen.get(1)).length() * seen.get(3).minus(seen.get(0)).length());
      assertThat(ratio).isCloseTo(3.0 * 6 / (2 * 7), within(1e-9));
    }
  }

  private static double[] rows(Projection projection) {
    return Arrays.stream(((Projection.Linear) projection).view().clipFromWorld().toRows())
        .map(value -> value + 0.0)
        .toArray();
  }
}
