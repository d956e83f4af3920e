package dev.rasterizer.io.codec.draco;

import dev.rasterizer.error.InputException;
import org.jspecify.annotations.Nullable;

/** The predictor and transform that an attribute names ("Prediction Decoder"). */
final class PredictionScheme {
  private static final int NO_PREDICTION = -2;
  private static final int PARALLELOGRAM = 1;
  private static final int MULTI_PARALLELOGRAM = 2;
  private static final int TEX_COORDS_DEPRECATED = 3;
  private static final int CONSTRAINED_MULTI_PARALLELOGRAM = 4;
  private static final int TEX_COORDS_PORTABLE = 5;
  private static final int GEOMETRIC_NORMAL = 6;

  private static final int NO_TRANSFORM = -1;
  private static final int WRAP = 1;
  private static final int OCTAHEDRON = 2;
  private static final int OCTAHEDRON_CANONICALIZED = 3;

  private final DracoInput in;
  private final boolean normals;
  private final int components;
  private final int method;
  private final int transformCode;

  PredictionScheme(DracoInput in, boolean normals, int components) {
    this.in = in;
    this.normals = normals;
    this.components = components;
    method = in.code(NO_PREDICTION, GEOMETRIC_NORMAL, "prediction method");
    transformCode =
        method == NO_PREDICTION
            ? NO_TRANSFORM
            : in.code(NO_TRANSFORM, OCTAHEDRON_CANONICALIZED, "prediction transform");
  }

  /**
   * Reads what the scheme stores after the corrections, and turns those into values. With no order
   * there are no neighbours, and every method comes down to differences.
   */
  void restore(int[] values, @Nullable ValueOrder order, @Nullable StoredAttribute positions) {
    if (normals && transformCode >= OCTAHEDRON) {
      OctahedronTransform transform =
          new OctahedronTransform(in, transformCode == OCTAHEDRON_CANONICALIZED);
      ValuePredictor predictor =
          order != null && method == GEOMETRIC_NORMAL
              ? new GeometricNormalPredictor(
                  in, order, require(positions).integerPositions(order), transform.octahedron())
              : new ValuePredictor.Difference();
      restore(values, predictor, transform);
    } else if (!normals && transformCode == WRAP) {
      ValuePredictor predictor =
          order == null ? new ValuePredictor.Difference() : meshPredictor(order, positions);
      restore(values, predictor, new PredictionTransform.Wrap(in));
    } else {
      for (int i = 0; i < values.length; i++) {
        values[i] = SymbolCoding.signed(values[i]);
      }
    }
  }

  private void restore(int[] values, ValuePredictor predictor, PredictionTransform transform) {
    int[] prediction = new int[components];
    for (int value = 0, at = 0; at < values.length; value++, at += components) {
      predictor.predict(value, values, prediction);
      transform.correct(prediction, values, at);
    }
  }

  private ValuePredictor meshPredictor(ValueOrder order, @Nullable StoredAttribute positions) {
    if ((method == TEX_COORDS_DEPRECATED || method == TEX_COORDS_PORTABLE) && components != 2) {
      throw in.damaged("texture coordinates have " + components + " components");
    }
    return switch (method) {
      case PARALLELOGRAM -> new ParallelogramPredictor.Single(order);
      case MULTI_PARALLELOGRAM -> new ParallelogramPredictor.Multi(order);
      case CONSTRAINED_MULTI_PARALLELOGRAM -> new ParallelogramPredictor.Constrained(in, order);
      case TEX_COORDS_DEPRECATED ->
          new FloatTexCoordPredictor(in, order, require(positions).floatPositions(order));
      case TEX_COORDS_PORTABLE ->
          new PortableTexCoordPredictor(in, order, require(positions).integerPositions(order));
      case GEOMETRIC_NORMAL ->
          throw in.damaged("geometric prediction is applied to values that are not unit normals");
      default -> new ValuePredictor.Difference();
    };
  }

  private StoredAttribute require(@Nullable StoredAttribute positions) {
    if (positions == null) {
      throw lacksPositions(in);
    }
    return positions;
  }

  static InputException lacksPositions(DracoInput in) {
    return in.damaged("an attribute is predicted from positions, but no usable ones come first");
  }
}
