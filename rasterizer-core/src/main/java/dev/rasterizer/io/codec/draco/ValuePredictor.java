package dev.rasterizer.io.codec.draco;

/** Guesses each value of an attribute from those before it. */
interface ValuePredictor {
  /** Fills in the prediction for a value; the array holds the values before that one. */
  void predict(int value, int[] values, int[] prediction);

  /** Predicts a copy of a value, or zero for the one before the first. */
  static void repeat(int value, int[] values, int[] prediction) {
    int from = value * prediction.length;
    for (int i = 0; i < prediction.length; i++) {
      prediction[i] = value < 0 ? 0 : values[from + i];
    }
  }

  /** Expects each value to equal the last. */
  final class Difference implements ValuePredictor {
    @Override
    public void predict(int value, int[] values, int[] prediction) {
      ValuePredictor.repeat(value - 1, values, prediction);
    }
  }
}
