package dev.rasterizer.io.codec.draco;

/**
 * Expects a face to have the same shape in the texture as in space ("TexCoords Prediction
 * Decoder"). That leaves two places for its tip, one on each side of the known edge, and the stream
 * says which.
 */
abstract class TexCoordPredictor implements ValuePredictor {
  private final DracoInput in;
  private final ValueOrder order;
  private final boolean[] sides;
  private int sidesLeft;

  TexCoordPredictor(DracoInput in, ValueOrder order, long sideCount) {
    this.in = in;
    this.order = order;
    sidesLeft = in.atMost(sideCount, order.count(), "texture orientations");
    sides = in.newFlags(sidesLeft);
    RabsDecoder unchanged = RabsDecoder.open(in);
    boolean side = true;
    for (int i = 0; i < sides.length; i++) {
      side = side == unchanged.next();
      sides[i] = side;
    }
  }

  /** Predicts the tip of a face from the ends of its known edge, and returns whether it could. */
  abstract boolean predictTip(int tip, int from, int to, int[] uvs, int[] prediction);

  @Override
  public final void predict(int value, int[] uvs, int[] prediction) {
    int corner = order.cornerOfValue[value];
    int from = order.valueOfCorner[CornerTable.next(corner)];
    int to = order.valueOfCorner[CornerTable.previous(corner)];
    if (from >= value || to >= value || !predictTip(value, from, to, uvs, prediction)) {
      ValuePredictor.repeat(from < value ? from : value - 1, uvs, prediction);
    }
  }

  final boolean nextSide() {
    if (sidesLeft == 0) {
      throw in.damaged("an attribute runs out of texture orientations");
    }
    return sides[--sidesLeft];
  }
}
