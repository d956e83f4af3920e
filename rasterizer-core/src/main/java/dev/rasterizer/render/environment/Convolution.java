package dev.rasterizer.render.environment;

import dev.rasterizer.base.parallel.Workers;
import java.util.function.DoubleUnaryOperator;

/**
 * Convolves a panorama with a kernel on the sphere. It sums every texel within reach instead of
 * sampling, so a small sun leaves no noise. The weights do not depend on longitude, so they are
 * computed once per row.
 */
final class Convolution {
  private final Panorama source;
  private final DoubleUnaryOperator kernel;
  private final double[] rowSine;
  private final double[] rowCosine;
  private final double[] rowSolidAngle;
  private final double[] columnCosine;

  private Convolution(Panorama source, DoubleUnaryOperator kernel) {
    this.source = source;
    this.kernel = kernel;
    int rows = source.height();
    rowSine = new double[rows];
    rowCosine = new double[rows];
    rowSolidAngle = new double[rows];
    for (int row = 0; row < rows; row++) {
      rowSine[row] = StrictMath.sin(Math.PI * (row + 0.5) / rows);
      rowCosine[row] = StrictMath.cos(Math.PI * (row + 0.5) / rows);
      rowSolidAngle[row] = source.solidAngle(row, row + 1);
    }
    columnCosine = new double[source.width() / 2 + 1];
    for (int column = 0; column < columnCosine.length; column++) {
      columnCosine[column] = StrictMath.cos(2 * Math.PI * column / source.width());
    }
  }

  /**
   * Convolves with D_GGX × N·L, taking N = V = R as the split sum does. For alpha 1 that is the
   * cosine lobe.
   */
  static Panorama ggx(Panorama source, double alpha, Workers workers) {
    DoubleUnaryOperator lobe =
        cosine -> {
          double spread = (1 + cosine) * (alpha * alpha - 1) + 2;
          return cosine / (spread * spread);
        };
    return new Convolution(source, lobe).apply(workers);
  }

  /** Blurs by a bell with a standard deviation of one texel at the equator. */
  static Panorama bell(Panorama source, Workers workers) {
    // (1 - t²)³ on a disc has a variance of a tenth of the radius squared along each axis.
    double reach = 1 - StrictMath.cos(Math.sqrt(10) * 2 * Math.PI / source.width());
    DoubleUnaryOperator bell =
        cosine -> {
          double inside = 1 - (1 - cosine) / reach;
          return inside * inside * inside;
        };
    return new Convolution(source, bell).apply(workers);
  }

  private Panorama apply(Workers workers) {
    Panorama result = Panorama.blank(source.width());
    workers.forEach(source.height(), (worker, row) -> blurRow(row, result.rgb()));
    return result;
  }

  private void blurRow(int row, float[] out) {
    float[] sum = new float[3 * source.width()];
    float[] ring = new float[2 * sum.length];
    double total = 0;
    for (int other = 0; other < source.height(); other++) {
      if (weight(row, other, 0) > 0) {
        unroll(other, ring);
        total += addRow(row, other, ring, sum);
      }
    }
    float scale = (float) (1 / total);
    for (int i = 0; i < sum.length; i++) {
      out[row * sum.length + i] = sum[i] * scale;
    }
  }

  /** Copies a row with half a turn more on either side. */
  private void unroll(int row, float[] ring) {
    int length = ring.length / 2;
    int half = length / 2;
    System.arraycopy(source.rgb(), row * length + half, ring, 0, half);
    System.arraycopy(source.rgb(), row * length, ring, half, length);
    System.arraycopy(source.rgb(), row * length, ring, half + length, half);
  }

  /** Adds what another row gives to this one, and returns the weight added. */
  private double addRow(int row, int other, float[] ring, float[] sum) {
    int halfTurn = source.width() / 2;
    double total = 0;
    for (int apart = 0; apart <= halfTurn; apart++) {
      double weight = weight(row, other, apart);
      if (weight <= 0) {
        break;
      }
      // At offsets of zero and half a turn, the left and right texels are the same one.
      double each = apart == 0 || apart == halfTurn ? weight / 2 : weight;
      addPair(ring, 3 * (halfTurn - apart), 3 * (halfTurn + apart), (float) each, sum);
      total += 2 * each;
    }
    return total;
  }

  private static void addPair(float[] ring, int left, int right, float weight, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * (ring[left + i] + ring[right + i]);
    }
  }

  /** Returns a weight, which is not positive beyond the kernel's reach. */
  private double weight(int row, int other, int columnsApart) {
    double cosine =
        rowCosine[row] * rowCosine[other]
            + rowSine[row] * rowSine[other] * columnCosine[columnsApart];
    return kernel.applyAsDouble(cosine) * rowSolidAngle[other];
  }
}
