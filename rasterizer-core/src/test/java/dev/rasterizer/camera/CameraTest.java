package dev.rasterizer.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CameraTest {
  @Test
  void yawTurnsLeftAndPitchLooksUp() {
    assertThat(Pose.turned(Vec3.ZERO, 90, 0, 0).target().x()).isEqualTo(-1);
    assertThat(Pose.turned(Vec3.ZERO, 90, 30, 0).target().y()).isCloseTo(0.5, within(1e-15));
    assertThat(Pose.turned(Vec3.ZERO, 0, -90, 0).up().z()).isEqualTo(-1);
  }

  @Test
  void rollTipsTheCamerasTopToItsLeftWithoutChangingWhereItLooks() {
    assertThat(Pose.turned(Vec3.ZERO, 0, 0, 90).up().x()).isEqualTo(-1);
    assertThat(Pose.turned(Vec3.ZERO, 20, 30, 40).target())
        .isEqualTo(Pose.turned(Vec3.ZERO, 20, 30, 0).target());
  }

  @Test
  void anOrbitStartsAtPlusZAndCanLookStraightDown() {
    assertThat(Pose.orbiting(Vec3.UP, 0, 0, 2).eye()).isEqualTo(new Vec3(0, 1, 2));
    assertThat(Pose.orbiting(Vec3.UP, 90, 0, 2).eye()).isEqualTo(new Vec3(2, 1, 0));
    assertThat(Pose.orbiting(Vec3.UP, 0, 90, 2).eye()).isEqualTo(new Vec3(0, 3, 0));
  }

  @Test
  void aCameraKeepsItsOwnCopyOfAList() {
    List<Camera.Bend> bends = new ArrayList<>();
    Camera.MultiPerspective camera =
        new Camera.MultiPerspective(Pose.FRAMED, 45, bends, DepthRange.FITTED);
    bends.add(new Camera.Bend(Vec3.ZERO, Vec3.UP, Vec3.UP));
    assertThat(camera.bends()).isEmpty();
  }

  @Test
  void matricesAreTakenByRows() {
    double[][] k = {{500, 1, 320}, {0, 400, 240}, {0, 0, 1}};
    double[][] r = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    assertThat(Camera.calibrated(k, r, Vec3.ZERO).k()).startsWith(500.0, 1.0, 320.0, 0.0);
  }

  @Test
  void numbersThatAreNotFiniteAreRefused() {
    assertThatThrownBy(() -> Camera.perspective(new Vec3(Double.NaN, 0, 1), Vec3.ZERO, 45))
        .hasMessageStartingWith("eye must be finite");
    assertThatThrownBy(() -> Camera.perspective(new Vec3(0, 0, 1), Vec3.ZERO, Double.NaN))
        .hasMessageStartingWith("fovY must be");
    assertThatThrownBy(() -> DepthRange.of(1, Double.POSITIVE_INFINITY))
        .hasMessageStartingWith("far must be finite");
  }

  @Test
  void aMissingPartIsRefusedAtOnce() {
    Pose pose = Pose.lookingAt(new Vec3(0, 0, 1), Vec3.ZERO);
    assertThatNullPointerException()
        .isThrownBy(() -> new Camera.Perspective(null, 45, DepthRange.FITTED))
        .withMessage("pose");
    assertThatNullPointerException()
        .isThrownBy(() -> new Camera.Orthographic(pose, 1, null))
        .withMessage("range");
  }
}
