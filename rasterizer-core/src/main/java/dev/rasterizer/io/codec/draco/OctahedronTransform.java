package dev.rasterizer.io.codec.draco;

/**
 * Corrects a normal in a frame where the prediction lies inside the {@link Octahedron}'s diamond
 * and, in the canonicalized form, in its lower left quarter ("Prediction Normal Transform").
 */
final class OctahedronTransform implements PredictionTransform {
  private final Octahedron octahedron;
  private final int centre;
  private final boolean canonicalized;

  OctahedronTransform(DracoInput in, boolean canonicalized) {
    this.canonicalized = canonicalized;
    int period = in.i32();
    if (canonicalized || in.before(DracoInput.V2_2)) {
      in.take(4); // The centre, which follows from the period.
    }
    if (period % 2 == 0) {
      throw in.damaged("normals cannot have " + period + " steps");
    }
    octahedron = new Octahedron(in, Integer.SIZE - Integer.numberOfLeadingZeros(period));
    centre = octahedron.centre;
  }

  Octahedron octahedron() {
    return octahedron;
  }

  @Override
  public void correct(int[] point, int[] values, int at) {
    point[0] -= centre;
    point[1] -= centre;
    boolean outside = Math.abs(point[0]) + Math.abs(point[1]) > centre;
    if (outside) {
      swapHalves(point);
    }
    int turns = canonicalized ? turnsToLowerLeft(point[0], point[1]) : 0;
    turn(point, turns);
    point[0] = wrap(point[0] + values[at]);
    point[1] = wrap(point[1] + values[at + 1]);
    turn(point, -turns & 3);
    if (outside) {
      swapHalves(point);
    }
    values[at] = point[0] + centre;
    values[at + 1] = point[1] + centre;
  }

  private int wrap(int value) {
    int period = 2 * centre + 1;
    return value > centre ? value - period : value < -centre ? value + period : value;
  }

  /** Mirrors a point in the diamond's edge that crosses its quarter. */
  private void swapHalves(int[] point) {
    int s = point[0];
    int t = point[1];
    if (s >= 0 && t >= 0) {
      point[0] = centre - t;
      point[1] = centre - s;
    } else if (s <= 0 && t <= 0) {
      point[0] = -centre - t;
      point[1] = -centre - s;
    } else {
      int shift = s > 0 ? centre : -centre;
      point[0] = t + shift;
      point[1] = s - shift;
    }
  }

  private static int turnsToLowerLeft(int s, int t) {
    if (s >= 0 && t < 0) {
      return 1;
    }
    return s > 0 ? 2 : t > 0 ? 3 : 0;
  }

  /** Turns a point clockwise by right angles. */
  private static void turn(int[] point, int turns) {
    int sign = 1 - (turns & 2);
    int s = sign * point[0];
    int t = sign * point[1];
    boolean odd = (turns & 1) != 0;
    point[0] = odd ? t : s;
    point[1] = odd ? -s : t;
  }
}
