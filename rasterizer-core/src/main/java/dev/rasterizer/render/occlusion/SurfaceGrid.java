package dev.rasterizer.render.occlusion;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.math.Vec3;
import java.util.Arrays;

/** A G-buffer of positions and normals, with the world size of each pixel. */
final class SurfaceGrid {
  private static final int MEDIAN_SAMPLES = 16_384;

  private final int width;
  private final int height;
  private final float[] positions;
  private final float[] normals;
  private final float[] pixelSizes;

  SurfaceGrid(int width, int height, float[] positions, float[] normals, Workers workers) {
    this.width = width;
    this.height = height;
    this.positions = positions;
    this.normals = normals;
    pixelSizes = new float[width * height];
    workers.forEach(height, (worker, y) -> measureRow(y));
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  float[] positions() {
    return positions;
  }

  float[] normals() {
    return normals;
  }

  Vec3 position(int pixel) {
    return new Vec3(positions[3 * pixel], positions[3 * pixel + 1], positions[3 * pixel + 2]);
  }

  Vec3 normal(int pixel) {
    return new Vec3(normals[3 * pixel], normals[3 * pixel + 1], normals[3 * pixel + 2]);
  }

  /** Returns a pixel's width in world units, across the view; 0 if it shows nothing measurable. */
  float pixelSize(int pixel) {
    return pixelSizes[pixel];
  }

  /** Returns the median of the pixel sizes, or 0 if the picture is empty. */
  float typicalPixelSize() {
    float[] sizes = new float[pixelSizes.length];
    int count = 0;
    for (float size : pixelSizes) {
      if (size > 0) {
        sizes[count++] = size;
      }
    }
    float[] some = new float[Math.min(count, MEDIAN_SAMPLES)];
    for (int i = 0; i < some.length; i++) {
      some[i] = sizes[(int) ((long) i * count / some.length)];
    }
    Arrays.sort(some);
    return count == 0 ? 0 : some[some.length / 2];
  }

  /** Returns from 0 to 1 how nearly a point lies in the tangent plane of a pixel's surface. */
  float nearness(int pixel, float x, float y, float z) {
    int at = 3 * pixel;
    float offPlane =
        (x - positions[at]) * normals[at]
            + (y - positions[at + 1]) * normals[at + 1]
            + (z - positions[at + 2]) * normals[at + 2];
    float inPixels = offPlane / pixelSizes[pixel];
    float weight = 1 / (1 + inPixels * inPixels);
    return weight * weight;
  }

  /** Returns from 0 to 1 how nearly a unit normal agrees with a pixel's. */
  float agreement(int pixel, float x, float y, float z) {
    int at = 3 * pixel;
    float weight = 0.5f + 0.5f * (x * normals[at] + y * normals[at + 1] + z * normals[at + 2]);
    weight *= weight;
    weight *= weight;
    return weight * weight;
  }

  private void measureRow(int y) {
    for (int x = 0, pixel = y * width; x < width; x++, pixel++) {
      if (isCovered(pixel)) {
        int beside = nearer(pixel, x > 0 ? pixel - 1 : -1, x + 1 < width ? pixel + 1 : -1);
        int above = nearer(pixel, y > 0 ? pixel - width : -1, y + 1 < height ? pixel + width : -1);
        float size = (float) shortestStep(pixel, beside, above);
        pixelSizes[pixel] = Float.isFinite(size) ? size : 0;
      }
    }
  }

  private boolean isCovered(int pixel) {
    return pixel >= 0
        && (normals[3 * pixel] != 0 || normals[3 * pixel + 1] != 0 || normals[3 * pixel + 2] != 0);
  }

  /** Returns the neighbour that is more likely on the same surface, or -1 if both are empty. */
  private int nearer(int pixel, int one, int other) {
    if (!isCovered(one)) {
      return isCovered(other) ? other : -1;
    }
    return isCovered(other) && dot(pixel, other, other) < dot(pixel, one, one) ? other : one;
  }

  /**
   * Returns the least distance that a step of one pixel covers in any direction. A slanted surface
   * stretches steps along its slope only, so this is the pixel's size whatever the camera.
   */
  private double shortestStep(int pixel, int beside, int above) {
    if (beside < 0 || above < 0) {
      int only = Math.max(beside, above);
      return only < 0 ? 0 : Math.sqrt(dot(pixel, only, only));
    }
    double across = dot(pixel, beside, beside);
    double down = dot(pixel, above, above);
    double mixed = dot(pixel, beside, above);
    double half = (across - down) / 2;
    return Math.sqrt((across + down) / 2 - Math.sqrt(half * half + mixed * mixed));
  }

  /** Returns the dot product of the steps from one pixel's point to two others'. */
  private double dot(int from, int one, int other) {
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      double origin = positions[3 * from + axis];
      sum += (positions[3 * one + axis] - origin) * (positions[3 * other + axis] - origin);
    }
    return sum;
  }
}
