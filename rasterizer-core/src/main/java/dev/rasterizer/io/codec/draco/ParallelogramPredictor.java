package dev.rasterizer.io.codec.draco;

import static dev.rasterizer.io.codec.draco.CornerTable.NONE;

import java.util.Arrays;

/**
 * Expects a vertex to complete a parallelogram with the face across from it (Touma and Gotsman
 * 1998; "Parallelogram Prediction Decoder" and the sections after it).
 */
abstract class ParallelogramPredictor implements ValuePredictor {
  final int[] opposite;
  final int[] cornerOfValue;
  private final int[] valueOfCorner;

  ParallelogramPredictor(ValueOrder order) {
    opposite = order.opposite;
    cornerOfValue = order.cornerOfValue;
    valueOfCorner = order.valueOfCorner;
  }

  /** Adds predictions to a sum of zeros, and returns how many. */
  abstract int addPredictions(int value, int[] values, int[] sum);

  @Override
  public final void predict(int value, int[] values, int[] prediction) {
    Arrays.fill(prediction, 0);
    int count = addPredictions(value, values, prediction);
    if (count == 0) {
      ValuePredictor.repeat(value - 1, values, prediction);
    } else if (count > 1) {
      for (int i = 0; i < prediction.length; i++) {
        prediction[i] /= count;
      }
    }
  }

  /** Returns whether there is a face across from a corner, with only values before this one. */
  final boolean canPredict(int corner, int value) {
    int across = opposite[corner];
    if (across == NONE) {
      return false;
    }
    int first = 3 * CornerTable.face(across);
    return valueOfCorner[first] < value
        && valueOfCorner[first + 1] < value
        && valueOfCorner[first + 2] < value;
  }

  final void add(int corner, int[] values, int[] sum) {
    int across = opposite[corner];
    int far = valueOfCorner[across] * sum.length;
    int left = valueOfCorner[CornerTable.next(across)] * sum.length;
    int right = valueOfCorner[CornerTable.previous(across)] * sum.length;
    for (int i = 0; i < sum.length; i++) {
      sum[i] += values[left + i] + values[right + i] - values[far + i];
    }
  }

  /** Uses the face that the traversal came from. */
  static final class Single extends ParallelogramPredictor {
    Single(ValueOrder order) {
      super(order);
    }

    @Override
    int addPredictions(int value, int[] values, int[] sum) {
      int corner = cornerOfValue[value];
      if (!canPredict(corner, value)) {
        return 0;
      }
      add(corner, values, sum);
      return 1;
    }
  }

  /** Uses every face that it can, clockwise from there. */
  static final class Multi extends ParallelogramPredictor {
    Multi(ValueOrder order) {
      super(order);
    }

    @Override
    int addPredictions(int value, int[] values, int[] sum) {
      int start = cornerOfValue[value];
      int count = 0;
      int corner = start;
      do {
        if (canPredict(corner, value)) {
          add(corner, values, sum);
          count++;
        }
        corner = CornerTable.swingRight(opposite, corner);
      } while (corner != start && corner != NONE);
      return count;
    }
  }

  /** Finds up to four faces, and leaves out those that the encoder marked as beyond a crease. */
  static final class Constrained extends ParallelogramPredictor {
    private static final int MOST = 4;

    private final DracoInput in;
    private final int[] found = new int[MOST];

    // There is one list of marks for each number of faces found.
    private final RabsDecoder[] creases = new RabsDecoder[MOST];
    private final int[] marksLeft = new int[MOST];

    Constrained(DracoInput in, ValueOrder order) {
      super(order);
      this.in = in;
      if (in.before(DracoInput.V2_2)) {
        in.code(0, 0, "parallelogram mode");
      }
      for (int list = 0; list < MOST; list++) {
        marksLeft[list] = in.atMost(in.varint(), opposite.length, "crease marks");
        if (marksLeft[list] > 0) {
          creases[list] = RabsDecoder.open(in);
        }
      }
    }

    @Override
    int addPredictions(int value, int[] values, int[] sum) {
      int count = find(value);
      int used = 0;
      for (int i = 0; i < count; i++) {
        if (marksLeft[count - 1]-- == 0) {
          throw in.damaged("an attribute runs out of crease marks");
        }
        if (!creases[count - 1].next()) {
          add(found[i], values, sum);
          used++;
        }
      }
      return used;
    }

    /** Looks counter-clockwise, and then clockwise if that meets a boundary. */
    private int find(int value) {
      int start = cornerOfValue[value];
      int count = 0;
      int corner = start;
      do {
        if (canPredict(corner, value)) {
          found[count++] = corner;
        }
        corner = CornerTable.swingLeft(opposite, corner);
      } while (corner != start && corner != NONE && count < MOST);
      corner = corner == NONE ? CornerTable.swingRight(opposite, start) : NONE;
      for (; corner != NONE && count < MOST; corner = CornerTable.swingRight(opposite, corner)) {
        if (canPredict(corner, value)) {
          found[count++] = corner;
        }
      }
      return count;
    }
  }
}
