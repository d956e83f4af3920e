package dev.rasterizer.fragment;

import dev.rasterizer.geometry.Appearance;
import dev.rasterizer.geometry.Instance;
import dev.rasterizer.raster.Barycentrics;
import dev.rasterizer.scene.Attribute;
import dev.rasterizer.scene.Mesh;
import dev.rasterizer.texture.Coordinates;

/**
 * Interpolates for primitives with few fragments. It notes each fragment's corners and weights,
 * then gathers one attribute at a time for many primitives at once.
 */
final class SmallPrimitives {
  private static final int CAPACITY = Fragments.CAPACITY;

  private final Fragments out;
  private final int[] vertex0 = new int[CAPACITY];
  private final int[] vertex1 = new int[CAPACITY];
  private final int[] vertex2 = new int[CAPACITY];
  private final double[] weight1 = new double[CAPACITY];
  private final double[] weight2 = new double[CAPACITY];
  private final float[] facing = new float[CAPACITY];

  /** The change of each weight from one pixel to the next. */
  private final float[] weight1dx = new float[CAPACITY];

  private final float[] weight2dx = new float[CAPACITY];
  private final float[] weight1dy = new float[CAPACITY];
  private final float[] weight2dy = new float[CAPACITY];

  SmallPrimitives(Fragments out) {
    this.out = out;
  }

  /** Notes the located fragment {@code i} of the selected primitive. */
  void note(int i, Barycentrics at) {
    at.moveTo(out.xy[0][i], out.xy[1][i]);
    vertex0[i] = at.vertex0;
    vertex1[i] = at.vertex1;
    vertex2[i] = at.vertex2;
    weight1[i] = at.weight1;
    weight2[i] = at.weight2;
    facing[i] = at.facing;
    out.range[i] = (float) at.range();
  }

  /** Notes, after {@link #note}, what texture filtering needs. */
  void noteSlopes(int i, Barycentrics at, double pixelScale) {
    double scale = at.scale * pixelScale;
    double sumX = at.a0 + at.a1 + at.a2;
    double sumY = at.b0 + at.b1 + at.b2;
    weight1dx[i] = (float) ((at.a1 - at.weight1 * sumX) * scale);
    weight2dx[i] = (float) ((at.a2 - at.weight2 * sumX) * scale);
    weight1dy[i] = (float) ((at.b1 - at.weight1 * sumY) * scale);
    weight2dy[i] = (float) ((at.b2 - at.weight2 * sumY) * scale);
  }

  /** Fills in the attributes of the noted fragments, which all belong to one instance. */
  void gather(int from, int to, Instance instance) {
    Appearance appearance = instance.appearance;
    Mesh mesh = instance.mesh;
    if (appearance.uses(Attribute.NORMAL)) {
      if (mesh.has(Attribute.NORMAL)) {
        gatherDirections(from, to, mesh.values(Attribute.NORMAL), 3, out.normal);
      } else {
        gatherFlatNormals(from, to, mesh.positions());
      }
      toWorld(from, to, instance.normalMatrix, out.normal);
    }
    if (appearance.uses(Attribute.UV0)) {
      gatherCoordinates(from, to, mesh.values(Attribute.UV0), out.uv(Attribute.UV0));
    }
    if (appearance.uses(Attribute.UV1)) {
      gatherCoordinates(from, to, mesh.values(Attribute.UV1), out.uv(Attribute.UV1));
    }
    for (int channel = 0; channel < 4 && appearance.uses(Attribute.COLOR); channel++) {
      for (int i = from; i < to; i++) {
        out.color[channel][i] = mix(i, mesh.values(Attribute.COLOR), 4, channel);
      }
    }
    if (appearance.uses(Attribute.TANGENT)) {
      gatherTangents(from, to, instance);
    }
  }

  private float mix(int i, float[] values, int width, int component) {
    float first = values[width * vertex0[i] + component];
    return first
        + (float) weight1[i] * (values[width * vertex1[i] + component] - first)
        + (float) weight2[i] * (values[width * vertex2[i] + component] - first);
  }

  private void gatherDirections(int from, int to, float[] values, int width, float[][] direction) {
    float[] xs = direction[0];
    float[] ys = direction[1];
    float[] zs = direction[2];
    for (int i = from; i < to; i++) {
      float x = mix(i, values, width, 0);
      float y = mix(i, values, width, 1);
      float z = mix(i, values, width, 2);
      xs[i] = x;
      ys[i] = y;
      zs[i] = z;
    }
  }

  private void gatherFlatNormals(int from, int to, float[] positions) {
    for (int i = from; i < to; i++) {
      FlatNormal.put(positions, vertex0[i], vertex1[i], vertex2[i], out.normal, i);
    }
  }

  private void gatherTangents(int from, int to, Instance instance) {
    float[] tangents = instance.mesh.values(Attribute.TANGENT);
    gatherDirections(from, to, tangents, 4, out.tangent);
    toWorld(from, to, instance.tangentMatrix, out.tangent);
    for (int i = from; i < to; i++) {
      out.tangent[3][i] =
          tangents[4 * vertex0[i] + 3] * (instance.mirrored ? -facing[i] : facing[i]);
    }
  }

  private void toWorld(int from, int to, double[] matrix, float[][] direction) {
    float[] xs = direction[0];
    float[] ys = direction[1];
    float[] zs = direction[2];
    for (int i = from; i < to; i++) {
      double x = xs[i] * facing[i];
      double y = ys[i] * facing[i];
      double z = zs[i] * facing[i];
      xs[i] = (float) (matrix[0] * x + matrix[1] * y + matrix[2] * z);
      ys[i] = (float) (matrix[3] * x + matrix[4] * y + matrix[5] * z);
      zs[i] = (float) (matrix[6] * x + matrix[7] * y + matrix[8] * z);
    }
  }

  private void gatherCoordinates(int from, int to, float[] uvs, Coordinates uv) {
    if (uvs.length == 0) {
      uv.clear(from, to);
      return;
    }
    for (int i = from; i < to; i++) {
      float u = uvs[2 * vertex0[i]];
      float v = uvs[2 * vertex0[i] + 1];
      float u1 = uvs[2 * vertex1[i]] - u;
      float v1 = uvs[2 * vertex1[i] + 1] - v;
      float u2 = uvs[2 * vertex2[i]] - u;
      float v2 = uvs[2 * vertex2[i] + 1] - v;
      uv.u[i] = (float) (u + weight1[i] * u1 + weight2[i] * u2);
      uv.v[i] = (float) (v + weight1[i] * v1 + weight2[i] * v2);
      uv.dudx[i] = weight1dx[i] * u1 + weight2dx[i] * u2;
      uv.dvdx[i] = weight1dx[i] * v1 + weight2dx[i] * v2;
      uv.dudy[i] = weight1dy[i] * u1 + weight2dy[i] * u2;
      uv.dvdy[i] = weight1dy[i] * v1 + weight2dy[i] * v2;
    }
  }
}
