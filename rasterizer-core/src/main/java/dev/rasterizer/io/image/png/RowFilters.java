package dev.rasterizer.io.image.png;

/** PNG's five ways of predicting a byte from its neighbours. */
final class RowFilters {
  static final int NONE = 0;
  static final int SUB = 1;
  static final int UP = 2;
  static final int AVERAGE = 3;
  static final int PAETH = 4;

  private RowFilters() {}

  /**
   * Returns the neighbour nearest to {@code left + above - corner}. Masks stand in for branches,
   * which a noisy picture would mispredict.
   */
  static int paeth(int left, int above, int corner) {
    int leftError = Math.abs(above - corner);
    int aboveError = Math.abs(left - corner);
    int cornerError = Math.abs(left + above - 2 * corner);
    int aboveWins = (aboveError - leftError) >> 31;
    int best = left ^ ((left ^ above) & aboveWins);
    int bestError = leftError ^ ((leftError ^ aboveError) & aboveWins);
    return best ^ ((best ^ corner) & ((cornerError - bestError) >> 31));
  }
}
