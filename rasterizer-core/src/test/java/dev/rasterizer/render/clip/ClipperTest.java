package dev.rasterizer.render.clip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ClipperTest {
  private static final double GUARD = Clipper.GUARD_PIXELS;

  @Test
  void eachPlaneHasItsOwnBit() {
    double[] vertices = {
      0,
      0,
      2,
      1,
      0,
      0,
      -1,
      1,
      -2 * GUARD,
      0,
      0,
      1,
      2 * GUARD,
      0,
      0,
      1,
      0,
      -2 * GUARD,
      0,
      1,
      0,
      2 * GUARD,
      0,
      1,
      0,
      0,
      0.5,
      1,
      0,
      0,
      0,
      Double.NaN
    };
    for (int plane = 0; plane < 6; plane++) {
      assertThat(Clipper.outcode(vertices, plane)).isEqualTo(1 << plane);
    }
    assertThat(Clipper.outcode(vertices, 6)).isZero();
    assertThat(Clipper.outcode(vertices, 7)).isNotZero();
  }

  @Test
  void aCornerPastTheNearPlaneLeavesAQuadrilateral() {
    Clipper clipper = new Clipper();
    int count = clipper.triangle(new double[] {0, 0, 0.5, 1, 8, 0, 0.5, 1, 0, 8, 1.5, 1}, 0, 1, 2);
    assertThat(Arrays.copyOf(clipper.corners(), 4 * count))
        .containsExactly(0, 4, 1, 1, 0, 0, 0.5, 1, 8, 0, 0.5, 1, 4, 4, 1, 1);
  }

  @Property(seed = "1", tries = 300)
  void whatIsLeftLiesInsideAllSixPlanes(@ForAll long seed) {
    Random random = new Random(seed);
    double[] vertices = random.doubles(12, -2, 2).toArray();
    for (int i = 0; i < 12; i += 4) {
      vertices[i] *= GUARD;
      vertices[i + 1] *= GUARD;
    }
    Clipper clipper = new Clipper();
    int count = clipper.triangle(vertices, 0, 1, 2);
    for (int at = 0; at < 4 * count; at += 4) {
      double[] corner = clipper.corners();
      double w = corner[at + 3] + 1e-12;
      assertThat(corner[at + 2]).isBetween(-1e-12, w);
      assertThat(Math.max(Math.abs(corner[at]), Math.abs(corner[at + 1])))
          .isLessThanOrEqualTo(GUARD * w);
    }
  }
}
