package dev.rasterizer.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class Mat4Test {
  @Test
  void rotatesAboutXThenYThenZ() {
    assertThat(Mat4.rotation(new Vec3(90, 90, 0)).point(Vec3.UP).minus(new Vec3(1, 0, 0)).length())
        .isZero();
    assertThat(Mat4.rotation(new Vec3(0, 90, 90)).point(new Vec3(0, 0, 1)).minus(Vec3.UP).length())
        .isZero();
  }

  @Test
  void inverseUndoesAnyMatrix() {
    Mat4 matrix = Mat4.ofRows(new Random(1).doubles(16, -1, 1).toArray());
    assertThat(matrix.inverse().times(matrix).toRows())
        .containsExactly(Mat4.IDENTITY.toRows(), within(1e-12));
  }

  @Test
  void determinantIsTheSignedVolume() {
    assertThat(
            Mat4.rotation(new Vec3(10, 20, 30))
                .times(Mat4.scaling(new Vec3(2, -3, 4)))
                .determinant())
        .isCloseTo(-24, within(1e-12));
  }
}
