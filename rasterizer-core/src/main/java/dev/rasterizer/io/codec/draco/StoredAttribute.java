package dev.rasterizer.io.codec.draco;

import dev.rasterizer.io.codec.draco.DracoAttribute.DataType;
import org.jspecify.annotations.Nullable;

/**
 * One attribute on its way from the stream to floats ("Sequential Integer Attribute Decoder", and
 * its quantization and normal variants).
 */
final class StoredAttribute {
  private static final int RAW = 0;
  private static final int INTEGER = 1;
  private static final int QUANTIZED = 2;
  private static final int NORMALS = 3;

  private final DracoInput in;
  private final AttributeDescriptor descriptor;
  private final int coding;
  private @Nullable ValueOrder order;

  /** The values as the encoder rounded them; empty until they are read, and for raw values. */
  private int[] integers = {};

  private float @Nullable [] floats;

  StoredAttribute(DracoInput in, AttributeDescriptor descriptor) {
    this.in = in;
    this.descriptor = descriptor;
    coding = in.code(RAW, NORMALS, "attribute coding");
    DataType type = descriptor.type();
    boolean fits =
        switch (coding) {
          case INTEGER -> DracoNumbers.isCodedAsInteger(type);
          case QUANTIZED -> type == DataType.FLOAT32;
          case NORMALS -> type == DataType.FLOAT32 && descriptor.components() == 3;
          default -> true;
        };
    if (!fits) {
      throw in.damaged("an attribute's coding does not suit its type");
    }
  }

  /**
   * Reads the values.
   *
   * @param order their order, or null if they are in the order of the points
   */
  void readValues(int count, @Nullable ValueOrder order, @Nullable StoredAttribute positions) {
    this.order = order;
    if (coding == RAW) {
      floats = DracoNumbers.readRaw(in, descriptor.type(), (long) count * descriptor.components());
      return;
    }
    int components = coding == NORMALS ? 2 : descriptor.components();
    PredictionScheme scheme = new PredictionScheme(in, coding == NORMALS, components);
    Dequantizer early = in.before(DracoInput.V2_0) ? readDequantizer() : null;
    int[] values = readCorrections(count, components);
    scheme.restore(values, order, positions);
    integers = values;
    if (early != null) {
      floats = early.floats(in, integers);
    }
  }

  private int[] readCorrections(int count, int components) {
    if (in.u8() != 0) {
      return SymbolCoding.read(in, count, components);
    }
    int width = in.code(0, Integer.BYTES, "integer width");
    if ((long) count * components * width > in.remaining()) {
      throw in.cutShort();
    }
    int[] corrections = in.newInts((long) count * components);
    for (int i = 0; i < corrections.length; i++) {
      corrections[i] = (int) in.fixed(width);
    }
    return corrections;
  }

  private Dequantizer readDequantizer() {
    return switch (coding) {
      case QUANTIZED -> new Dequantizer.Grid(in, descriptor.components());
      case NORMALS -> new Octahedron(in, in.u8());
      default -> new Dequantizer.Whole(descriptor.type());
    };
  }

  /** Reads what follows the values of the whole group, and gives each point its element. */
  DracoAttribute finish() {
    float[] values = floats != null ? floats : readDequantizer().floats(in, integers);
    if (order == null) {
      return new DracoAttribute(descriptor, values);
    }
    int components = descriptor.components();
    int[] valueOfPoint = order.valueOfPoint;
    float[] byPoint = in.newFloats((long) valueOfPoint.length * components);
    int at = 0;
    for (int value : valueOfPoint) {
      for (int i = value * components, end = i + components; i < end; i++) {
        byPoint[at++] = values[i];
      }
    }
    return new DracoAttribute(descriptor, byPoint);
  }

  /** Returns this attribute's integers as x, y and z for each value of another. */
  int[] integerPositions(ValueOrder other) {
    if (in.before(DracoInput.V2_0)) {
      float[] exact = finishedPositions(other, 1);
      int[] truncated = in.newInts(exact.length);
      for (int i = 0; i < exact.length; i++) {
        truncated[i] = (int) exact[i];
      }
      return truncated;
    }
    if (order == null || integers.length != 3L * order.count()) {
      throw PredictionScheme.lacksPositions(in);
    }
    if (other == order) {
      return integers;
    }
    int[] positions = in.newInts(3L * other.count());
    for (int value = 0; value < other.count(); value++) {
      int from = 3 * order.valueOfCorner[other.cornerOfValue[value]];
      positions[3 * value] = integers[from];
      positions[3 * value + 1] = integers[from + 1];
      positions[3 * value + 2] = integers[from + 2];
    }
    return positions;
  }

  /** Returns the same as floats. */
  float[] floatPositions(ValueOrder other) {
    return in.before(DracoInput.V2_0)
        ? finishedPositions(other, (float) descriptor.divisor())
        : new Dequantizer.Whole(DataType.INT32).floats(in, integerPositions(other));
  }

  /** Until version 2.0, predictions were made from positions after they were dequantized. */
  private float[] finishedPositions(ValueOrder other, float divisor) {
    if (order == null || floats == null || descriptor.components() != 3) {
      throw PredictionScheme.lacksPositions(in);
    }
    float[] positions = in.newFloats(3L * other.count());
    for (int value = 0; value < other.count(); value++) {
      int from = 3 * order.valueOfCorner[other.cornerOfValue[value]];
      for (int axis = 0; axis < 3; axis++) {
        positions[3 * value + axis] = floats[from + axis] / divisor;
      }
    }
    return positions;
  }
}
