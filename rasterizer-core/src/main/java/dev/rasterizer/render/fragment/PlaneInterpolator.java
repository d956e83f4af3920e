package dev.rasterizer.render.fragment;

import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.render.geometry.Instance;
import dev.rasterizer.render.lanes.Lanes;
import dev.rasterizer.render.raster.Barycentrics;
import dev.rasterizer.render.texture.TexCoords;
import java.util.Arrays;

/**
 * The fast path for one triangle with many fragments. An attribute over W and 1/W are both planes
 * on the screen, so the attribute is their quotient, and the loop vectorizes with no gather.
 */
final class PlaneInterpolator extends Interpolator {
  private final float[] reciprocalSum = new float[Lanes.CAPACITY];

  /** A direction at each corner: x, y and z by corner. */
  private final float[][] corners = new float[3][3];

  private float pixelScale;

  /**
   * A scale that brings the planes' coefficients near 1, so that they fit floats in a scene of any
   * size.
   */
  private double unit;

  private float sumPerX;
  private float sumPerY;

  /** The slopes of the last plane that {@link #interpolate} made. */
  private float perX;

  private float perY;

  PlaneInterpolator(FragmentBatch out, Barycentrics weights) {
    super(out, weights);
  }

  /** Fills in a range of located fragments of the selected triangle. */
  void fill(int from, int to, Instance instance, float newPixelScale) {
    pixelScale = newPixelScale;
    findSum(from, to);
    if (instance.appearance.isLit()) {
      interpolate(from, to, weights.range0, weights.range1, weights.range2, out.range);
    }
    fillAttributes(from, to, instance);
  }

  @Override
  void fillColors(int from, int to, float[] colors) {
    for (int channel = 0; channel < 4; channel++) {
      interpolate(from, to, colors, 4, channel, out.color[channel]);
    }
  }

  @Override
  void fillTangents(int from, int to, Instance instance) {
    float[] tangents = instance.mesh.values(Attribute.TANGENT);
    readCorners(tangents, 4);
    fillDirections(from, to, instance.tangentMatrix, out.tangent);
    Arrays.fill(
        out.tangent[3],
        from,
        to,
        tangents[4 * weights.vertex0 + 3] * (instance.mirrored ? -weights.facing : weights.facing));
  }

  private void findSum(int from, int to) {
    double a = weights.sumPerX();
    double b = weights.sumPerY();
    double c = weights.sumAtOrigin();
    unit = 1 / (Math.abs(a) + Math.abs(b) + Math.abs(c) + Double.MIN_NORMAL);
    sumPerX = (float) (a * unit);
    sumPerY = (float) (b * unit);
    invertPlane(from, to, sumPerX, sumPerY, (float) (c * unit));
  }

  private void invertPlane(int from, int to, float a, float b, float c) {
    float[] x = out.xy[0];
    float[] y = out.xy[1];
    for (int i = from; i < to; i++) {
      reciprocalSum[i] = 1 / (a * x[i] + b * y[i] + c);
    }
  }

  @Override
  void fillNormals(int from, int to, Instance instance) {
    if (instance.mesh.has(Attribute.NORMAL)) {
      readCorners(instance.mesh.values(Attribute.NORMAL), 3);
    } else {
      FlatNormal.put(
          instance.mesh.positions(), weights.vertex0, weights.vertex1, weights.vertex2, corners, 0);
      for (float[] axis : corners) {
        Arrays.fill(axis, axis[0]);
      }
    }
    fillDirections(from, to, instance.normalMatrix, out.normal);
  }

  private void readCorners(float[] values, int width) {
    for (int axis = 0; axis < 3; axis++) {
      corners[axis][0] = values[width * weights.vertex0 + axis];
      corners[axis][1] = values[width * weights.vertex1 + axis];
      corners[axis][2] = values[width * weights.vertex2 + axis];
    }
  }

  private void fillDirections(int from, int to, double[] matrix, float[][] direction) {
    for (int axis = 0; axis < 3; axis++) {
      interpolate(
          from,
          to,
          inWorld(matrix, axis, 0),
          inWorld(matrix, axis, 1),
          inWorld(matrix, axis, 2),
          direction[axis]);
    }
  }

  private double inWorld(double[] matrix, int axis, int corner) {
    return weights.facing
        * (matrix[3 * axis] * corners[0][corner]
            + matrix[3 * axis + 1] * corners[1][corner]
            + matrix[3 * axis + 2] * corners[2][corner]);
  }

  @Override
  void fillCoordinates(int from, int to, float[] uvs, TexCoords uv) {
    interpolate(from, to, uvs, 2, 0, uv.u);
    slope(from, to, uv.u, perX * pixelScale, sumPerX * pixelScale, uv.dudx);
    slope(from, to, uv.u, perY * pixelScale, sumPerY * pixelScale, uv.dudy);
    interpolate(from, to, uvs, 2, 1, uv.v);
    slope(from, to, uv.v, perX * pixelScale, sumPerX * pixelScale, uv.dvdx);
    slope(from, to, uv.v, perY * pixelScale, sumPerY * pixelScale, uv.dvdy);
  }

  private void interpolate(
      int from, int to, float[] values, int width, int component, float[] result) {
    interpolate(
        from,
        to,
        values[width * weights.vertex0 + component],
        values[width * weights.vertex1 + component],
        values[width * weights.vertex2 + component],
        result);
  }

  private void interpolate(
      int from, int to, double first, double second, double third, float[] result) {
    if (first == second && first == third) {
      perX = (float) first * sumPerX;
      perY = (float) first * sumPerY;
      Arrays.fill(result, from, to, (float) first);
      return;
    }
    perX = (float) (weights.planePerX(first, second, third) * unit);
    perY = (float) (weights.planePerY(first, second, third) * unit);
    dividePlane(
        from, to, perX, perY, (float) (weights.planeAtOrigin(first, second, third) * unit), result);
  }

  private void dividePlane(int from, int to, float a, float b, float c, float[] result) {
    float[] x = out.xy[0];
    float[] y = out.xy[1];
    for (int i = from; i < to; i++) {
      result[i] = (a * x[i] + b * y[i] + c) * reciprocalSum[i];
    }
  }

  /** Writes an attribute's screen-space derivative, by the quotient rule. */
  private void slope(
      int from, int to, float[] value, float planeSlope, float sumSlope, float[] result) {
    for (int i = from; i < to; i++) {
      result[i] = (planeSlope - value[i] * sumSlope) * reciprocalSum[i];
    }
  }
}
