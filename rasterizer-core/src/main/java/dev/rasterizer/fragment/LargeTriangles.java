package dev.rasterizer.fragment;

import dev.rasterizer.geometry.Appearance;
import dev.rasterizer.geometry.Instance;
import dev.rasterizer.lanes.Lanes;
import dev.rasterizer.raster.Barycentrics;
import dev.rasterizer.scene.Attribute;
import dev.rasterizer.scene.Mesh;
import dev.rasterizer.texture.TexCoords;
import java.util.Arrays;

/**
 * Interpolates for one triangle with many fragments. Any attribute is a plane on the screen divided
 * by the plane of the weights' sum, which is a vector loop with no gather.
 */
final class LargeTriangles {
  private final FragmentBatch out;
  private final Barycentrics triangle;
  private final float[] reciprocalSum = new float[Lanes.CAPACITY];

  /** A direction at each corner: x, y and z by corner. */
  private final float[][] corners = new float[3][3];

  private int from;
  private int to;

  /** Brings the planes near 1, so that floats hold them at any scale of scene. */
  private double unit;

  private float sumPerX;
  private float sumPerY;

  /** The last plane that {@link #interpolate} made. */
  private float perX;

  private float perY;

  LargeTriangles(FragmentBatch out, Barycentrics triangle) {
    this.out = out;
    this.triangle = triangle;
  }

  /** Fills in a range of located fragments of the selected triangle. */
  void fill(int newFrom, int newTo, Instance instance, float pixelScale) {
    from = newFrom;
    to = newTo;
    findSum();
    Appearance appearance = instance.appearance;
    Mesh mesh = instance.mesh;
    if (appearance.isLit()) {
      interpolate(triangle.range0, triangle.range1, triangle.range2, out.range);
      fillNormals(instance);
    }
    if (appearance.uses(Attribute.UV0)) {
      fillCoordinates(mesh.values(Attribute.UV0), out.uv(Attribute.UV0), pixelScale);
    }
    if (appearance.uses(Attribute.UV1)) {
      fillCoordinates(mesh.values(Attribute.UV1), out.uv(Attribute.UV1), pixelScale);
    }
    for (int channel = 0; channel < 4 && appearance.uses(Attribute.COLOR); channel++) {
      interpolate(mesh.values(Attribute.COLOR), 4, channel, out.color[channel]);
    }
    if (appearance.uses(Attribute.TANGENT)) {
      float[] tangents = mesh.values(Attribute.TANGENT);
      readCorners(tangents, 4);
      fillDirections(instance.tangentMatrix, out.tangent);
      Arrays.fill(
          out.tangent[3],
          from,
          to,
          tangents[4 * triangle.vertex0 + 3]
              * (instance.mirrored ? -triangle.facing : triangle.facing));
    }
  }

  private void findSum() {
    double a = triangle.a0 + triangle.a1 + triangle.a2;
    double b = triangle.b0 + triangle.b1 + triangle.b2;
    double c = triangle.c0 + triangle.c1 + triangle.c2;
    unit = 1 / (Math.abs(a) + Math.abs(b) + Math.abs(c) + Double.MIN_NORMAL);
    sumPerX = (float) (a * unit);
    sumPerY = (float) (b * unit);
    invertPlane(sumPerX, sumPerY, (float) (c * unit));
  }

  private void invertPlane(float a, float b, float c) {
    float[] x = out.xy[0];
    float[] y = out.xy[1];
    for (int i = from; i < to; i++) {
      reciprocalSum[i] = 1 / (a * x[i] + b * y[i] + c);
    }
  }

  private void fillNormals(Instance instance) {
    if (instance.mesh.has(Attribute.NORMAL)) {
      readCorners(instance.mesh.values(Attribute.NORMAL), 3);
    } else {
      FlatNormal.put(
          instance.mesh.positions(),
          triangle.vertex0,
          triangle.vertex1,
          triangle.vertex2,
          corners,
          0);
      for (float[] axis : corners) {
        Arrays.fill(axis, axis[0]);
      }
    }
    fillDirections(instance.normalMatrix, out.normal);
  }

  private void readCorners(float[] values, int width) {
    for (int axis = 0; axis < 3; axis++) {
      corners[axis][0] = values[width * triangle.vertex0 + axis];
      corners[axis][1] = values[width * triangle.vertex1 + axis];
      corners[axis][2] = values[width * triangle.vertex2 + axis];
    }
  }

  private void fillDirections(double[] matrix, float[][] direction) {
    for (int axis = 0; axis < 3; axis++) {
      interpolate(
          inWorld(matrix, axis, 0),
          inWorld(matrix, axis, 1),
          inWorld(matrix, axis, 2),
          direction[axis]);
    }
  }

  private double inWorld(double[] matrix, int axis, int corner) {
    return triangle.facing
        * (matrix[3 * axis] * corners[0][corner]
            + matrix[3 * axis + 1] * corners[1][corner]
            + matrix[3 * axis + 2] * corners[2][corner]);
  }

  private void fillCoordinates(float[] uvs, TexCoords uv, float pixelScale) {
    if (uvs.length == 0) {
      uv.clear(from, to);
      return;
    }
    interpolate(uvs, 2, 0, uv.u);
    slope(uv.u, perX * pixelScale, sumPerX * pixelScale, uv.dudx);
    slope(uv.u, perY * pixelScale, sumPerY * pixelScale, uv.dudy);
    interpolate(uvs, 2, 1, uv.v);
    slope(uv.v, perX * pixelScale, sumPerX * pixelScale, uv.dvdx);
    slope(uv.v, perY * pixelScale, sumPerY * pixelScale, uv.dvdy);
  }

  private void interpolate(float[] values, int width, int component, float[] result) {
    interpolate(
        values[width * triangle.vertex0 + component],
        values[width * triangle.vertex1 + component],
        values[width * triangle.vertex2 + component],
        result);
  }

  private void interpolate(double first, double second, double third, float[] result) {
    if (first == second && first == third) {
      perX = (float) first * sumPerX;
      perY = (float) first * sumPerY;
      Arrays.fill(result, from, to, (float) first);
      return;
    }
    perX = (float) ((first * triangle.a0 + second * triangle.a1 + third * triangle.a2) * unit);
    perY = (float) ((first * triangle.b0 + second * triangle.b1 + third * triangle.b2) * unit);
    dividePlane(
        perX,
        perY,
        (float) ((first * triangle.c0 + second * triangle.c1 + third * triangle.c2) * unit),
        result);
  }

  private void dividePlane(float a, float b, float c, float[] result) {
    float[] x = out.xy[0];
    float[] y = out.xy[1];
    for (int i = from; i < to; i++) {
      result[i] = (a * x[i] + b * y[i] + c) * reciprocalSum[i];
    }
  }

  /** The quotient rule. */
  private void slope(float[] value, float planeSlope, float sumSlope, float[] result) {
    for (int i = from; i < to; i++) {
      result[i] = (planeSlope - value[i] * sumSlope) * reciprocalSum[i];
    }
  }
}
