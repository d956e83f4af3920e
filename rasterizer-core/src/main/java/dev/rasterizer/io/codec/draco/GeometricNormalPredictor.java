package dev.rasterizer.io.codec.draco;

/**
 * Expects a normal to be the mean of the faces round its vertex, weighted by area, or the reverse
 * of that ("Normal Prediction Decoder").
 */
final class GeometricNormalPredictor implements ValuePredictor {
  private static final int ONE_TRIANGLE = 0;
  private static final long GREATEST_LENGTH = 1 << 29;

  private final int[] valueOfCorner;
  private final int[] positions;
  private final Octahedron octahedron;
  private final boolean oneTriangle;
  private final RabsDecoder reversed;

  /** The sum of cross products for each value. */
  private final long[] sums;

  GeometricNormalPredictor(
      DracoInput in, ValueOrder order, int[] positions, Octahedron octahedron) {
    this.valueOfCorner = order.valueOfCorner;
    this.positions = positions;
    this.octahedron = octahedron;
    oneTriangle = in.before(DracoInput.V2_2) && in.code(0, 1, "normal mode") == ONE_TRIANGLE;
    reversed = RabsDecoder.open(in);
    sums = in.newLongs(3L * order.count());
    long[] normal = new long[3];
    for (int corner = 0; corner < valueOfCorner.length; corner += 3) {
      addFace(corner, order.cornerOfValue, normal);
    }
  }

  /** In the one-triangle mode, a vertex counts its first face in place of each of its others. */
  private void addFace(int first, int[] cornerOfValue, long[] normal) {
    cross(first, normal);
    for (int corner = first; corner < first + 3; corner++) {
      int value = valueOfCorner[corner];
      if (oneTriangle) {
        cross(3 * CornerTable.face(cornerOfValue[value]), normal);
      }
      sums[3 * value] += normal[0];
      sums[3 * value + 1] += normal[1];
      sums[3 * value + 2] += normal[2];
    }
  }

  private void cross(int first, long[] normal) {
    int a = 3 * valueOfCorner[first];
    int b = 3 * valueOfCorner[first + 1];
    int c = 3 * valueOfCorner[first + 2];
    long abX = (long) positions[b] - positions[a];
    long abY = (long) positions[b + 1] - positions[a + 1];
    long abZ = (long) positions[b + 2] - positions[a + 2];
    long acX = (long) positions[c] - positions[a];
    long acY = (long) positions[c + 1] - positions[a + 1];
    long acZ = (long) positions[c + 2] - positions[a + 2];
    normal[0] = abY * acZ - abZ * acY;
    normal[1] = abZ * acX - abX * acZ;
    normal[2] = abX * acY - abY * acX;
  }

  @Override
  public void predict(int value, int[] values, int[] prediction) {
    long x = sums[3 * value];
    long y = sums[3 * value + 1];
    long z = sums[3 * value + 2];
    long sum = saturatedSum(saturatedSum(Math.abs(x), Math.abs(y)), Math.abs(z));
    long length = oneTriangle ? (int) sum : sum;
    if (length > GREATEST_LENGTH) {
      long divisor = length / GREATEST_LENGTH;
      x /= divisor;
      y /= divisor;
      z /= divisor;
    }
    octahedron.project((int) x, (int) y, (int) z, reversed.next(), prediction);
  }

  private static long saturatedSum(long a, long b) {
    return a + b < 0 ? Long.MAX_VALUE : a + b;
  }
}
