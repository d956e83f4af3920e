package dev.rasterizer.render.view;

import static dev.rasterizer.render.view.TestScenes.assertNear;
import static dev.rasterizer.render.view.TestScenes.project;
import static dev.rasterizer.render.view.TestScenes.projection;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.math.Vec3;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CurvedCamerasTest {
  private static final Pose HOME = Pose.lookingAt(Vec3.ZERO, new Vec3(0, 0, -1));
  private static final Camera.Bend BEND =
      new Camera.Bend(new Vec3(0, 0, -4), new Vec3(0, 0, 1), new Vec3(0, -3, 0));

  @Test
  void polynomialSinesMatchTheLibrarys() {
    for (int i = -2000; i <= 2000; i++) {
      double turns = i / 2000.0;
      assertThat(Trig.sin(turns)).isCloseTo(Math.sin(2 * Math.PI * turns), within(1e-13));
      assertThat(Trig.cos(turns)).isCloseTo(Math.cos(2 * Math.PI * turns), within(1e-13));
    }
  }

  @Test
  void fisheyeIsEquidistantAndHasNoRaysOutsideItsCircle() {
    Camera camera = new Camera.Fisheye(HOME, 180, DepthRange.FITTED);
    assertNear(project(camera, 0, 2, 0), 160, 0, 2);
    assertNear(project(camera, 1, 0, -1), 210, 100, Math.sqrt(2));
    assertThat(projection(camera).project(new Vec3(1, 0, 0.1))).isEmpty();
    assertThat(curved(camera).trace(0, 59, 100, new RaySegment())).isFalse();
  }

  @Test
  void equirectangularLongitudeGrowsToTheRight() {
    Camera camera = new Camera.Equirectangular(HOME, DepthRange.FITTED);
    assertNear(project(camera, 3, 0, 0), 240, 100, 3);
    assertNear(project(camera, 0, 1, -1), 160, 50, Math.sqrt(2));
  }

  @Test
  void cylindricalIsLinearInHeight() {
    Camera camera = new Camera.Cylindrical(HOME, 360, 90, DepthRange.FITTED);
    assertNear(project(camera, -4, 3, 0), 80, 25, 5);
  }

  @Test
  void aBentRayLeavesThePlaneAwayFromTheNewEyeAndAddsUpItsLength() {
    Camera camera = new Camera.MultiPerspective(HOME, 45, List.of(BEND), DepthRange.FITTED);
    RaySegment segment = new RaySegment();
    assertThat(curved(camera).trace(1, 160, 100, segment)).isTrue();
    assertNear(new Vec3(segment.x, segment.y, segment.z), 0, 0.6, -0.8);
    assertThat(segment.start).isCloseTo(5, within(1e-12));
    assertNear(project(camera, 0, 3, -8), 160, 100, 9);
  }

  @Test
  void aRayThatMissesItsBendGoesStraightOn() {
    Camera.Bend floor = new Camera.Bend(new Vec3(0, -1, 0), Vec3.UP, new Vec3(0, 5, 0));
    Projection.Curved bent =
        curved(new Camera.MultiPerspective(HOME, 45, List.of(floor, BEND), DepthRange.FITTED));
    RaySegment segment = new RaySegment();
    assertThat(bent.trace(0, 160, 50, segment)).isTrue();
    assertThat(segment.end).isInfinite();
    assertThat(bent.trace(1, 160, 50, segment)).isFalse();
    assertThat(bent.trace(2, 160, 50, segment)).isFalse();
  }

  @Test
  void nearAndFarAreMeasuredAlongTheBentRay() {
    Projection.Curved bent =
        curved(new Camera.MultiPerspective(HOME, 45, List.of(BEND), DepthRange.of(6, 9)));
    RaySegment segment = new RaySegment();
    bent.trace(0, 160, 100, segment);
    assertThat(segment.end).isEqualTo(segment.start);
    bent.trace(1, 160, 100, segment);
    assertThat(new double[] {segment.start, segment.end})
        .containsExactly(new double[] {7, 10}, within(1e-9));
  }

  @Test
  void distortionFollowsOpenCvsFormula() {
    Camera camera =
        TestScenes.calibrated(List.of(0.1, 0.02, 0.003, 0.004, 0.005, 0.06, 0.007, 0.008));
    double x = 1.8 / 4.8;
    double y = 1.4 / 4.8;
    double r2 = x * x + y * y;
    double radial =
        (1 + 0.1 * r2 + 0.02 * r2 * r2 + 0.005 * r2 * r2 * r2)
            / (1 + 0.06 * r2 + 0.007 * r2 * r2 + 0.008 * r2 * r2 * r2);
    double u = x * radial + 2 * 0.003 * x * y + 0.004 * (r2 + 2 * x * x);
    double v = y * radial + 0.003 * (r2 + 2 * y * y) + 2 * 0.004 * x * y;
    assertNear(project(camera, 2, -1, 0), 300 * u + 7 * v + 150.7, 280 * v + 105.4, 4.8);
  }

  /** The expected pixels are those of OpenCV 4.6's projectPoints. */
  @ParameterizedTest
  @CsvSource({
    "12, 265.7778157391845, 188.92678542325302",
    "14, 283.42954364691866, 203.49551748726316"
  })
  void aThinPrismAndATiltedSensorFollowOpenCv(int terms, double u, double v) {
    List<Double> all =
        List.of(.1, .02, .003, .004, .005, .06, .007, .008, .02, -.01, .015, .004, .12, -.2);
    Camera camera =
        new Camera.Calibrated(
            List.of(300., 0., 150.2, 0., 280., 104.9, 0., 0., 1.),
            List.of(1., 0., 0., 0., 1., 0., 0., 0., 1.),
            Vec3.ZERO,
            all.subList(0, terms),
            DepthRange.FITTED);
    RaySegment ray = new RaySegment();

    assertNear(project(camera, 1.8, 1.4, 4.8), u + 0.5, v + 0.5, 4.8);
    assertThat(curved(camera).trace(0, u + 0.5, v + 0.5, ray)).isTrue();
    assertThat(new double[] {ray.x / ray.z, ray.y / ray.z})
        .containsExactly(new double[] {1.8 / 4.8, 1.4 / 4.8}, within(1e-8));
  }

  @Test
  void distortionSeesNothingPastWhereItFoldsBack() {
    // r(1 - r²) peaks at r = 0.577, where it is 0.385: 115 pixels from the principal point.
    Projection.Curved lens = curved(TestScenes.calibrated(List.of(-1.0, 0.0, 0.0, 0.0)));
    assertThat(lens.trace(0, 150.7 + 115, 105.4, new RaySegment())).isTrue();
    assertThat(lens.trace(0, 150.7 + 117, 105.4, new RaySegment())).isFalse();
    assertThat(lens.project(new Vec3(0, -5, 0))).isEmpty();
  }

  @Test
  void aPoleThatAZeroAllButCancelsIsNotTakenForTheFold() {
    // (1 - 9.999 r²) / (1 - 10 r²) is close to 1 but near r = 0.316, or 95 pixels.
    Projection.Curved lens =
        curved(TestScenes.calibrated(List.of(-9.999, 0.0, 0.0, 0.0, 0.0, -10.0, 0.0, 0.0)));
    assertThat(lens.trace(0, 150.7 + 160, 105.4, new RaySegment())).isTrue();
  }

  @ParameterizedTest
  @MethodSource("dev.rasterizer.render.view.TestScenes#curvedCameras")
  void pointsOnARayProjectToItsPixelAtItsDepth(Camera camera) {
    Projection.Curved projection = curved(camera);
    Random random = new Random(3);
    RaySegment segment = new RaySegment();
    for (int i = 0; i < 2000; i++) {
      double x = random.nextDouble() * TestScenes.WIDTH;
      double y = random.nextDouble() * TestScenes.HEIGHT;
      int number = i % projection.segments();
      boolean lit = !(camera instanceof Camera.Fisheye) || Math.hypot(x - 160, y - 100) <= 100;
      assertThat(projection.trace(number, x, y, segment)).isEqualTo(lit);
      if (lit) {
        Vec3 direction = new Vec3(segment.x, segment.y, segment.z);
        double distance = segment.start + 2;
        Vec3 seen =
            projection
                .project(projection.centre(number).plus(direction.times(distance)))
                .orElseThrow();
        assertThat(direction.length()).isCloseTo(1, within(1e-12));
        assertThat(
                seen.minus(new Vec3(x, y, segment.depthOffset + segment.depthScale * distance))
                    .length())
            .isLessThan(1e-6);
      }
    }
  }

  private static Projection.Curved curved(Camera camera) {
    return (Projection.Curved) projection(camera);
  }
}
