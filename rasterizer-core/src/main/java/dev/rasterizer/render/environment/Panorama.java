package dev.rasterizer.render.environment;

import dev.rasterizer.base.parallel.Workers;

/**
 * An equirectangular map of radiance: u runs once round, and v from straight up to straight down.
 */
final class Panorama {
  private final int width;
  private final int height;
  private final float[] rgb;

  Panorama(int width, int height, float[] rgb) {
    this.width = width;
    this.height = height;
    this.rgb = rgb;
  }

  /** Returns a black panorama whose texels are square at the equator. */
  static Panorama blank(int width) {
    return new Panorama(width, width / 2, new float[3 * width * (width / 2)]);
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  float[] rgb() {
    return rgb;
  }

  /**
   * Adds {@code weight} times the bilinear value at (u, v), both from 0 to 1, to one lane of a
   * batch. The filter continues round the back and over the poles.
   */
  void addSample(float u, float v, float weight, float[][] rgbOut, int lane) {
    float y = v * height + 0.5f;
    int below = Math.min((int) y, height);
    float lower = (y - below) * weight;
    float opposite = u < 0.5f ? u + 0.5f : u - 0.5f;
    if (below > 0) {
      addFromRow(u, below - 1, weight - lower, rgbOut, lane);
    } else {
      addFromRow(opposite, 0, weight - lower, rgbOut, lane);
    }
    if (below < height) {
      addFromRow(u, below, lower, rgbOut, lane);
    } else {
      addFromRow(opposite, height - 1, lower, rgbOut, lane);
    }
  }

  private void addFromRow(float u, int row, float weight, float[][] rgbOut, int lane) {
    float x = u * width + 0.5f;
    int column = (int) x;
    float rightWeight = (x - column) * weight;
    float leftWeight = weight - rightWeight;
    int left = 3 * (row * width + (column > 0 ? column : width) - 1);
    int right = 3 * (row * width + (column < width ? column : 0));
    rgbOut[0][lane] += rgb[left] * leftWeight + rgb[right] * rightWeight;
    rgbOut[1][lane] += rgb[left + 1] * leftWeight + rgb[right + 1] * rightWeight;
    rgbOut[2][lane] += rgb[left + 2] * leftWeight + rgb[right + 2] * rightWeight;
  }

  /** Returns this panorama interpolated to a greater width. */
  Panorama enlarged(int newWidth, Workers workers) {
    Panorama result = blank(newWidth);
    workers.forEach(result.height, (worker, row) -> interpolateRow(row, result));
    return result;
  }

  private void interpolateRow(int row, Panorama result) {
    float[][] line = new float[3][result.width];
    float v = (row + 0.5f) / result.height;
    for (int x = 0; x < result.width; x++) {
      addSample((x + 0.5f) / result.width, v, 1, line, x);
    }
    for (int x = 0, out = 3 * row * result.width; x < result.width; x++, out += 3) {
      result.rgb[out] = line[0][x];
      result.rgb[out + 1] = line[1][x];
      result.rgb[out + 2] = line[2][x];
    }
  }

  /** Returns this panorama at another width. Shrinking keeps the energy of even one texel. */
  Panorama resized(int newWidth, Workers workers) {
    int columns = Math.min(width, newWidth);
    int rows = Math.min(height, newWidth / 2);
    Panorama shrunk = new Panorama(columns, rows, new float[3 * columns * rows]);
    workers.forEach(rows, (worker, row) -> shrinkLine(averageRows(row, rows), shrunk, row));
    return columns == newWidth && rows == newWidth / 2
        ? shrunk
        : shrunk.enlarged(newWidth, workers);
  }

  /** Returns the mean, by solid angle, of the rows that lie in one of {@code bands} bands. */
  private float[] averageRows(int band, int bands) {
    double top = (double) band * height / bands;
    double bottom = (double) (band + 1) * height / bands;
    double whole = solidAngle(top, bottom);
    float[] line = new float[3 * width];
    for (int row = (int) top; row < bottom; row++) {
      float share = (float) (solidAngle(Math.max(row, top), Math.min(row + 1, bottom)) / whole);
      for (int i = 0, in = 3 * row * width; i < line.length; i++) {
        line[i] += share * rgb[in + i];
      }
    }
    return line;
  }

  private void shrinkLine(float[] line, Panorama result, int row) {
    // In units of 1 / (width × result.width) of a turn, all the edges are whole numbers.
    for (int x = 0, out = 3 * row * result.width; x < result.width; x++, out += 3) {
      int start = x * width;
      int end = start + width;
      for (int column = start / result.width; start < end; column++) {
        int next = Math.min(end, (column + 1) * result.width);
        float share = (float) (next - start) / width;
        result.rgb[out] += share * line[3 * column];
        result.rgb[out + 1] += share * line[3 * column + 1];
        result.rgb[out + 2] += share * line[3 * column + 2];
        start = next;
      }
    }
  }

  /** Returns the solid angle of one column between two heights, given in rows from the top. */
  double solidAngle(double top, double bottom) {
    double rise =
        StrictMath.cos(Math.PI * top / height) - StrictMath.cos(Math.PI * bottom / height);
    return 2 * Math.PI / width * rise;
  }

  /** Returns a weighted mean of this panorama and another of its size. */
  Panorama blendedWith(Panorama other, float othersShare) {
    float[] mixed = new float[rgb.length];
    for (int i = 0; i < mixed.length; i++) {
      mixed[i] = rgb[i] * (1 - othersShare) + other.rgb[i] * othersShare;
    }
    return new Panorama(width, height, mixed);
  }
}
