package dev.rasterizer.render.occlusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.OcclusionSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OcclusionMapTest {
  private static final int SIDE = 96;
  private static final OcclusionSpec FITTED = new OcclusionSpec(0, 1);
  private static final Vec3 FACING = new Vec3(0, 0, 1);

  /** Two walls at right angles, whose crease runs down the middle of the picture. */
  private static final Relief CORNER =
      (x, y) -> new Point(Math.abs(x) - 5, new Vec3(-Math.signum(x), 0, 1).unit());

  /** A surface seen along -Z, with x and y from -1 to 1. */
  private interface Relief {
    Point at(double x, double y);
  }

  private record Point(double z, Vec3 normal) {}

  @Test
  void aSlantedPlaneAndABallDoNotOccludeThemselves() {
    Relief plane = (x, y) -> new Point(-30 - 12 * y, new Vec3(0, 12, 1).unit());
    Relief ball =
        (x, y) -> {
          double z = Math.sqrt(Math.max(0, 0.8 - x * x - y * y));
          return new Point(z - 5, z > 0 ? new Vec3(x, y, z).unit() : Vec3.ZERO);
        };
    assertThat(middleRow(plane, 1, FITTED, SIDE, 1)).containsOnly(1);
    assertThat(middleRow(ball, 1, FITTED, SIDE, 1)).containsOnly(1);
  }

  @Test
  void aCornerHidesUpToHalfTheSkyAndLessFurtherOut() {
    float[] open = middleRow(CORNER, 1, new OcclusionSpec(0.6, 1), SIDE, 1);
    assertThat(open[SIDE / 2]).isBetween(0.5f, 0.68f);
    assertThat(open[SIDE - 1]).isEqualTo(1);
    for (int x = SIDE / 2 + 1; x < SIDE; x++) {
      assertThat(open[x] - open[x - 1]).isBetween(-0.002f, 0.05f);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 2})
  void theBottomOfAGrooveSeesTheSkyBetweenItsWalls(double slope) {
    Relief groove =
        (x, y) ->
            new Point(slope * Math.abs(x) - 5, new Vec3(-slope * Math.signum(x), 0, 1).unit());
    // An endless wall hides (1 - n·m) / 2, and here n·m = (1 - slope²) / (1 + slope²).
    float expected = (float) (1 / (1 + slope * slope));
    assertThat(middleRow(groove, 1, new OcclusionSpec(20, 1), SIDE, 1)[SIDE / 2])
        .isCloseTo(expected, within(0.06f));
  }

  @Test
  void aDistantForegroundCastsNoHalo() {
    Relief card = (x, y) -> new Point(Math.abs(x) < 0.3 ? -2 : -5, FACING);
    assertThat(middleRow(card, 1, FITTED, SIDE, 1)).containsOnly(1);
  }

  @Test
  void enlargingTheMapKeepsTheShadeBelowAStepOffItsTop() {
    Relief step = (x, y) -> new Point(x < 0.007 ? -5 : -5.15, FACING);
    float[] open = middleRow(step, 1, FITTED, 8 * SIDE, 1);
    int firstBelow = (int) Math.round((0.007 + 1) * 4 * SIDE);
    assertThat(open[firstBelow - 1]).isGreaterThan(0.995f);
    assertThat(open[firstBelow]).isLessThan(0.8f);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e-3, 1e3, 1e6})
  void theScenesScaleDoesNotMatter(double scale) {
    assertThat(middleRow(CORNER, scale, FITTED, SIDE, 1))
        .containsExactly(middleRow(CORNER, 1, FITTED, SIDE, 1), within(2e-3f));
  }

  @Test
  void strengthScalesWhatIsHidden() {
    float full = middleRow(CORNER, 1, FITTED, SIDE, 1)[SIDE / 2];
    float half = middleRow(CORNER, 1, new OcclusionSpec(0, 0.5), SIDE, 1)[SIDE / 2];
    assertThat(1 - half).isPositive().isCloseTo((1 - full) / 2, within(1e-6f));
  }

  @Test
  void threadsChangeNothing() {
    assertThat(middleRow(CORNER, 1, FITTED, SIDE, 5))
        .isEqualTo(middleRow(CORNER, 1, FITTED, SIDE, 1));
  }

  @Test
  void anEmptyPictureIsOpen() {
    assertThat(middleRow((x, y) -> new Point(0, Vec3.ZERO), 1, FITTED, SIDE, 1)).containsOnly(1);
  }

  /** Returns the openness of {@code count} fragments across the middle of the picture. */
  private static float[] middleRow(
      Relief relief, double scale, OcclusionSpec spec, int count, int threads) {
    float[] positions = new float[3 * SIDE * SIDE];
    float[] normals = new float[positions.length];
    for (int pixel = 0; pixel < SIDE * SIDE; pixel++) {
      int row = pixel / SIDE;
      float[][] point = point(relief, (pixel % SIDE + 0.5) / SIDE, (row + 0.5) / SIDE, scale);
      System.arraycopy(point[0], 0, positions, 3 * pixel, 3);
      System.arraycopy(point[1], 0, normals, 3 * pixel, 3);
    }
    OcclusionMap map = OcclusionMap.of(SIDE, SIDE, positions, normals, spec, Workers.of(threads));
    float[] u = new float[count];
    float[] v = new float[count];
    float[][] position = new float[3][count];
    float[][] normal = new float[3][count];
    for (int i = 0; i < count; i++) {
      u[i] = (i + 0.5f) / count;
      v[i] = 0.5f;
      float[][] point = point(relief, u[i], v[i], scale);
      for (int axis = 0; axis < 3; axis++) {
        position[axis][i] = point[0][axis];
        normal[axis][i] = point[1][axis];
      }
    }
    float[] open = new float[count];
    map.sample(count, u, v, position, normal, open);
    return open;
  }

  /** Returns a position and a normal. */
  private static float[][] point(Relief relief, double u, double v, double scale) {
    Point point = relief.at(2 * u - 1, 1 - 2 * v);
    Vec3 position = new Vec3(2 * u - 1, 1 - 2 * v, point.z()).times(scale);
    return new float[][] {floats(position), floats(point.normal())};
  }

  private static float[] floats(Vec3 vector) {
    return new float[] {(float) vector.x(), (float) vector.y(), (float) vector.z()};
  }
}
