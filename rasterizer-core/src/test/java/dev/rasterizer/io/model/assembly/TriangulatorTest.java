package dev.rasterizer.io.model.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Triangles fill an outline exactly if none is turned over and their areas add up to its own. */
class TriangulatorTest {
  @Test
  void aQuadIsCutThroughItsDentWhereverThatIs() {
    assertFilledFromEveryStart(0, 0, 4, 0, 1, 1, 0, 4);
  }

  @Test
  void aHoleJoinedByABridgeStaysOpen() {
    assertFilledFromEveryStart(0, 0, 4, 0, 4, 4, 0, 4, 0, 0, 1, 1, 1, 3, 3, 3, 3, 1, 1, 1);
  }

  @Test
  void repeatedCornersSpikesAndStraightCornersDoNoHarm() {
    assertFilledFromEveryStart(
        0, 0, 2, 0, 4, 0, 4, 4, 6, 6, 4, 4, 2, 1, 2, 1, 0, 4, 0, 4, 0, 2, 0, 0);
  }

  @Test
  void islandsJoinedByABentBridgeStayApart() {
    assertFilledFromEveryStart(0, 0, 1, 0, 1, 1, 5, 1, 5, 5, 6, 5, 6, 6, 5, 5, 5, 1, 1, 1, 0, 1);
  }

  @Test
  void randomStarsAreFilled() {
    Random random = new Random(2);
    for (int star = 0; star < 300; star++) {
      assertFilled(star(5 + random.nextInt(80), random));
    }
  }

  @Test
  void randomSkylinesFullOfCollinearCornersAreFilled() {
    Random random = new Random(3);
    for (int skyline = 0; skyline < 100; skyline++) {
      assertFilledFromEveryStart(skyline(2 + random.nextInt(10), random));
    }
  }

  @Test
  void aCoastlineOfAHundredThousandCornersIsFilled() {
    float[] xy = new float[200_000];
    for (int i = 0; i < xy.length; i += 2) {
      double angle = 2 * Math.PI * i / xy.length;
      double radius = 100 + 20 * Math.sin(7 * angle) + Math.sin(900 * angle);
      xy[i] = (float) (radius * Math.cos(angle));
      xy[i + 1] = (float) (radius * Math.sin(angle));
    }
    assertFilled(xy);
  }

  private static float[] star(int count, Random random) {
    float[] xy = new float[2 * count];
    for (int i = 0; i < count; i++) {
      double radius = 1 + 9 * random.nextDouble();
      xy[2 * i] = (float) (radius * Math.cos(2 * Math.PI * i / count));
      xy[2 * i + 1] = (float) (radius * Math.sin(2 * Math.PI * i / count));
    }
    return xy;
  }

  private static float[] skyline(int towers, Random random) {
    float[] xy = new float[4 * towers + 4];
    for (int i = 0; i < towers; i++) {
      float height = 1 + random.nextInt(3);
      System.arraycopy(new float[] {i, height, i + 1, height}, 0, xy, 4 * i + 2, 4);
    }
    xy[xy.length - 2] = towers;
    return xy;
  }

  private static void assertFilledFromEveryStart(float... xy) {
    for (int start = 0; start < xy.length; start += 2) {
      float[] turned = new float[xy.length];
      for (int i = 0; i < xy.length; i++) {
        turned[i] = xy[(start + i) % xy.length];
      }
      assertFilled(turned);
    }
  }

  private static void assertFilled(float[] xy) {
    int count = xy.length / 2;
    float[] positions = new float[3 * count];
    int[] order = new int[count];
    double outline = 0;
    for (int i = 0; i < count; i++) {
      // The plane differs from one size of outline to the next.
      positions[3 * i + count % 3] = xy[2 * i];
      positions[3 * i + (count + 1) % 3] = xy[2 * i + 1];
      order[i] = i;
      outline += twiceArea(xy, 0, i, (i + 1) % count);
    }
    IntArrayList cut = new IntArrayList();
    new Triangulator(positions, order, "f").cut(0, count, cut);
    double covered = 0;
    for (int at = 0; at < cut.size(); at += 3) {
      covered += Math.abs(twiceArea(xy, cut.getInt(at), cut.getInt(at + 1), cut.getInt(at + 2)));
    }
    assertThat(cut.size()).isEqualTo(3 * (count - 2));
    assertThat(covered).isCloseTo(Math.abs(outline), within(1e-6));
  }

  private static double twiceArea(float[] xy, int a, int b, int c) {
    double x = xy[2 * a];
    double y = xy[2 * a + 1];
    return (xy[2 * b] - x) * (xy[2 * c + 1] - y) - (xy[2 * b + 1] - y) * (xy[2 * c] - x);
  }
}
