package dev.rasterizer.io.codec.draco;

/**
 * Predicts texture coordinates in floats, as encoders did before Draco 1.0. The order of the
 * operations decides the rounding, and so must match theirs.
 */
final class FloatTexCoordPredictor extends TexCoordPredictor {
  private final float[] positions;

  /** The first streams divide by the length of an edge even if it has none. */
  private final boolean dividesByZero;

  FloatTexCoordPredictor(DracoInput in, ValueOrder order, float[] positions) {
    super(in, order, in.size(DracoInput.V2_2, 4));
    this.positions = positions;
    dividesByZero = in.before(DracoInput.V1_2);
  }

  @Override
  boolean predictTip(int tip, int from, int to, int[] uvs, int[] prediction) {
    float u = (float) uvs[2 * from];
    float v = (float) uvs[2 * from + 1];
    float edgeU = (float) uvs[2 * to] - u;
    float edgeV = (float) uvs[2 * to + 1] - v;
    if (edgeU == 0 && edgeV == 0) {
      prediction[0] = whole(u);
      prediction[1] = whole(v);
      return true;
    }
    float edgeSquared = dot(from, to, to);
    float along = 0;
    float across = 0;
    if (edgeSquared > 0 || dividesByZero) {
      along = dot(from, to, tip) / edgeSquared;
      across = (float) Math.sqrt(heightSquared(from, to, tip, along) / edgeSquared);
    }
    across = nextSide() ? across : -across;
    prediction[0] = whole(Math.floor((double) (edgeU * along + u - edgeV * across) + 0.5));
    prediction[1] = whole(Math.floor((double) (edgeV * along + v + edgeU * across) + 0.5));
    return true;
  }

  private float dot(int from, int first, int second) {
    float sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      sum += offset(from, first, axis) * offset(from, second, axis);
    }
    return sum;
  }

  private float heightSquared(int from, int to, int tip, float along) {
    float sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      float height = offset(from, tip, axis) - offset(from, to, axis) * along;
      sum += height * height;
    }
    return sum;
  }

  private float offset(int from, int to, int axis) {
    return positions[3 * to + axis] - positions[3 * from + axis];
  }

  /** Converts as an x86 processor does: whatever does not fit becomes the least integer. */
  private static int whole(double value) {
    return value <= Integer.MAX_VALUE ? (int) value : Integer.MIN_VALUE;
  }
}
