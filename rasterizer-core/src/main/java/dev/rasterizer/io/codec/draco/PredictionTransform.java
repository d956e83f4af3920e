package dev.rasterizer.io.codec.draco;

/** Combines a prediction with the stream's correction to it. */
interface PredictionTransform {
  /** Replaces the correction that starts at an index by the value. The prediction may be spoilt. */
  void correct(int[] prediction, int[] values, int at);

  /** Corrections wrap round the range of the values ("Prediction Wrap Transform"). */
  final class Wrap implements PredictionTransform {
    private final int least;
    private final int greatest;
    private final int period;

    Wrap(DracoInput in) {
      least = in.i32();
      greatest = in.i32();
      if (least > greatest || (long) greatest - least >= Integer.MAX_VALUE) {
        throw in.damaged("values cannot range from " + least + " to " + greatest);
      }
      period = greatest - least + 1;
    }

    @Override
    public void correct(int[] prediction, int[] values, int at) {
      for (int i = 0; i < prediction.length; i++) {
        int guess = prediction[i];
        int value = guess > greatest ? greatest : guess < least ? least : guess;
        value += SymbolCoding.signed(values[at + i]);
        values[at + i] = value > greatest ? value - period : value < least ? value + period : value;
      }
    }
  }
}
