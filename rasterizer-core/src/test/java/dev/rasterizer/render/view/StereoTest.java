package dev.rasterizer.render.view;

import static dev.rasterizer.render.view.TestScenes.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Framing;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Shot;
import dev.rasterizer.model.scene.Stereo;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StereoTest {
  private static final Camera FRONT = Camera.perspective(new Vec3(0, 0, 6), Vec3.ZERO, 90);

  @Test
  void eyesAreAThirtiethOfTheTargetsDistanceApartAndLookTheSameWay() {
    List<Projection> eyes =
        Projections.eyes(scene(FRONT, new Stereo(Stereo.Layout.ANAGLYPH, 0, 0)));
    assertNear(eyes.get(0).eye(), -0.1, 0, 6);
    assertNear(eyes.get(1).eye(), 0.1, 0, 6);
    assertThat(eyes.get(0).forward()).isEqualTo(eyes.get(1).forward());
  }

  @Test
  void disparityIsFocalLengthTimesSeparationTimesTheChangeInInverseDepth() {
    List<Projection> eyes =
        Projections.eyes(scene(FRONT, new Stereo(Stereo.Layout.ANAGLYPH, 0.5, 4)));
    Vec3 point = new Vec3(1, 2, -4);
    Vec3 left = eyes.get(0).project(point).orElseThrow();
    assertNear(
        eyes.get(1).project(point).orElseThrow().minus(left), 100 * 0.5 * (0.25 - 0.1), 0, 0);
  }

  @ParameterizedTest
  @MethodSource("dev.rasterizer.render.view.TestScenes#linearCameras")
  void eachHalfShowsTheMiddleOfThePictureAtTheDepthOfConvergence(Camera camera) {
    SceneSpec scene =
        scene(camera, new Stereo(Stereo.Layout.SIDE_BY_SIDE, 0.3, 5))
            .withImage(ImageSpec.DEFAULT.withSize(321, 200));
    Projection whole = Projections.of(scene);
    Vec3 point = whole.eye().plus(whole.forward().times(5)).plus(whole.up());
    Vec3 seen = whole.project(point).orElseThrow();
    List<Projection> eyes = Projections.eyes(scene);
    assertNear(eyes.get(0).project(point).orElseThrow(), seen.x() - 80.5, seen.y(), 5);
    assertNear(eyes.get(1).project(point).orElseThrow(), seen.x() - 80, seen.y(), 5);
  }

  @Test
  void aCurvedCameraIsRefused() {
    Camera fisheye = new Camera.Fisheye(TestScenes.POSE, 180, DepthRange.FITTED);
    assertThatThrownBy(
            () -> Projections.eyes(scene(fisheye, new Stereo(Stereo.Layout.ANAGLYPH, 0, 0))))
        .hasMessageContaining("keeps lines straight");
  }

  private static SceneSpec scene(Camera camera, Stereo stereo) {
    return TestScenes.scene(new Shot(camera, Framing.DEFAULT, stereo));
  }
}
