package dev.rasterizer.io.codec.draco;

/** Predicts texture coordinates in 64-bit integers, which wrap as the encoder's do. */
final class PortableTexCoordPredictor extends TexCoordPredictor {
  private static final long GREATEST_ROOT = 0xFFFF_FFFFL;

  private final int[] positions;

  PortableTexCoordPredictor(DracoInput in, ValueOrder order, int[] positions) {
    super(in, order, in.fixed(4));
    this.positions = positions;
  }

  @Override
  boolean predictTip(int tip, int from, int to, int[] uvs, int[] prediction) {
    long u = uvs[2 * from];
    long v = uvs[2 * from + 1];
    long edgeU = uvs[2 * to] - u;
    long edgeV = uvs[2 * to + 1] - v;
    if (edgeU == 0 && edgeV == 0) {
      return false;
    }
    long edgeSquared = 0;
    long along = 0;
    for (int axis = 0; axis < 3; axis++) {
      long edge = offset(from, to, axis);
      edgeSquared += edge * edge;
      along += edge * offset(from, tip, axis);
    }
    if (edgeSquared == 0) {
      return false;
    }
    long heightSquared = 0;
    for (int axis = 0; axis < 3; axis++) {
      long height = offset(from, tip, axis) - along * offset(from, to, axis) / edgeSquared;
      heightSquared += height * height;
    }
    // Both distances are in edge lengths, times edgeSquared.
    long across = floorSqrt(heightSquared * edgeSquared) * (nextSide() ? 1 : -1);
    prediction[0] = (int) ((u * edgeSquared + along * edgeU + across * edgeV) / edgeSquared);
    prediction[1] = (int) ((v * edgeSquared + along * edgeV - across * edgeU) / edgeSquared);
    return true;
  }

  private long offset(int from, int to, int axis) {
    return (long) positions[3 * to + axis] - positions[3 * from + axis];
  }

  /** Returns the square root of an unsigned number, rounded down. */
  static long floorSqrt(long square) {
    double near = square >= 0 ? (double) square : 2 * (double) (square >>> 1);
    long root = Math.min((long) Math.sqrt(near), GREATEST_ROOT);
    // The rounding of a double moves the root by less than one.
    long excess = square - root * root;
    return excess < 0 ? root - 1 : excess > 2 * root ? root + 1 : root;
  }
}
