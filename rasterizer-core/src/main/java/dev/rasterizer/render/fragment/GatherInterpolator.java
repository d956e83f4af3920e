package dev.rasterizer.render.fragment;

import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.render.geometry.Instance;
import dev.rasterizer.render.lanes.Lanes;
import dev.rasterizer.render.raster.Barycentrics;
import dev.rasterizer.render.texture.TexCoords;

/**
 * Interpolates for points, lines and triangles with few fragments. It saves each fragment's corners
 * and barycentric weights, then gathers one attribute at a time for many primitives at once.
 */
final class GatherInterpolator extends Interpolator {
  private static final int CAPACITY = Lanes.CAPACITY;

  /** The primitives that were added, and for each the fragment after its last. */
  private final int[] primitives = new int[CAPACITY + 1];

  private final int[] ends = new int[CAPACITY + 1];
  private int count;

  /** By primitive: its three vertices, and their nine coordinates. */
  private final int[] vertices = new int[3 * (CAPACITY + 1)];

  private final float[] positions = new float[9 * (CAPACITY + 1)];

  /** By fragment: where its primitive's {@link #vertices} begin. */
  private final int[] corners = new int[CAPACITY];

  private final float[] weight1 = new float[CAPACITY];
  private final float[] weight2 = new float[CAPACITY];
  private final float[] facing = new float[CAPACITY];
  private final float[][] inMesh = new float[3][CAPACITY];

  /** The change of each weight from one pixel to the next. */
  private final float[] weight1dx = new float[CAPACITY];

  private final float[] weight2dx = new float[CAPACITY];
  private final float[] weight1dy = new float[CAPACITY];
  private final float[] weight2dy = new float[CAPACITY];

  GatherInterpolator(FragmentBatch out, Barycentrics weights) {
    super(out, weights);
  }

  /** Assigns the fragments since the last primitive, up to {@code end}, to this one. */
  void add(int primitive, int end) {
    primitives[count] = primitive;
    ends[count++] = end;
  }

  void clear() {
    count = 0;
  }

  /** Fills in the located fragments of the added primitives, which all belong to one instance. */
  void fill(int from, int to, Instance instance, float pixelScale) {
    boolean textured =
        instance.appearance.uses(Attribute.UV0) || instance.appearance.uses(Attribute.UV1);
    gatherCorners(instance.mesh);
    int i = from;
    for (int primitive = 0; primitive < count; primitive++) {
      weights.select(positions, 9 * primitive, 9 * primitive + 3, 9 * primitive + 6);
      for (; i != ends[primitive]; i++) {
        note(i, primitive);
        if (textured) {
          noteSlopes(i, pixelScale);
        }
      }
    }
    fillAttributes(from, to, instance);
  }

  /**
   * Copies the primitives' corners. These reads often miss the cache, and short loops let the
   * processor overlap the misses.
   */
  private void gatherCorners(Mesh mesh) {
    int[] indices = mesh.indices();
    int each = mesh.topology().corners();
    for (int i = 0; i < count; i++) {
      vertices[3 * i] = indices[each * primitives[i]];
      vertices[3 * i + 1] = indices[each * primitives[i] + (each >> 1)];
      vertices[3 * i + 2] = indices[each * primitives[i] + each - 1];
    }
    float[] source = mesh.positions();
    for (int i = 0; i < 3 * count; i++) {
      int first = 3 * vertices[i];
      positions[3 * i] = source[first];
      positions[3 * i + 1] = source[first + 1];
      positions[3 * i + 2] = source[first + 2];
    }
  }

  private void note(int i, int primitive) {
    weights.moveTo(out.xy[0][i], out.xy[1][i]);
    corners[i] = 3 * primitive;
    weight1[i] = (float) weights.weight1;
    weight2[i] = (float) weights.weight2;
    facing[i] = weights.facing;
    out.range[i] = (float) weights.range();
  }

  /** Saves the weights' derivatives for texture filtering. Call it after {@link #note}. */
  private void noteSlopes(int i, double pixelScale) {
    weight1dx[i] = (float) weights.weight1dx(pixelScale);
    weight2dx[i] = (float) weights.weight2dx(pixelScale);
    weight1dy[i] = (float) weights.weight1dy(pixelScale);
    weight2dy[i] = (float) weights.weight2dy(pixelScale);
  }

  @Override
  void fillNormals(int from, int to, Instance instance) {
    if (instance.mesh.has(Attribute.NORMAL)) {
      gatherDirections(from, to, instance.mesh.values(Attribute.NORMAL), 3);
    } else {
      gatherFlatNormals(from, to);
    }
    toWorld(from, to, instance.normalMatrix, out.normal);
  }

  @Override
  void fillColors(int from, int to, float[] colors) {
    for (int channel = 0; channel < 4; channel++) {
      for (int i = from; i < to; i++) {
        out.color[channel][i] = mix(i, colors, 4, channel);
      }
    }
  }

  private float mix(int i, float[] values, int width, int component) {
    int first = corners[i];
    return Barycentrics.mix(
        values[width * vertices[first] + component],
        values[width * vertices[first + 1] + component],
        values[width * vertices[first + 2] + component],
        weight1[i],
        weight2[i]);
  }

  private void gatherDirections(int from, int to, float[] values, int width) {
    float[] xs = inMesh[0];
    float[] ys = inMesh[1];
    float[] zs = inMesh[2];
    for (int i = from; i < to; i++) {
      float x = mix(i, values, width, 0);
      float y = mix(i, values, width, 1);
      float z = mix(i, values, width, 2);
      xs[i] = x;
      ys[i] = y;
      zs[i] = z;
    }
  }

  private void gatherFlatNormals(int from, int to) {
    for (int i = from; i < to; i++) {
      FlatNormal.put(positions, corners[i], corners[i] + 1, corners[i] + 2, inMesh, i);
    }
  }

  @Override
  void fillTangents(int from, int to, Instance instance) {
    float[] tangents = instance.mesh.values(Attribute.TANGENT);
    gatherDirections(from, to, tangents, 4);
    toWorld(from, to, instance.tangentMatrix, out.tangent);
    for (int i = from; i < to; i++) {
      out.tangent[3][i] =
          tangents[4 * vertices[corners[i]] + 3] * (instance.mirrored ? -facing[i] : facing[i]);
    }
  }

  private void toWorld(int from, int to, double[] matrix, float[][] direction) {
    for (int axis = 0; axis < 3; axis++) {
      toWorldAxis(from, to, matrix, axis, direction[axis]);
    }
  }

  private void toWorldAxis(int from, int to, double[] matrix, int axis, float[] result) {
    float[] xs = inMesh[0];
    float[] ys = inMesh[1];
    float[] zs = inMesh[2];
    float byX = (float) matrix[3 * axis];
    float byY = (float) matrix[3 * axis + 1];
    float byZ = (float) matrix[3 * axis + 2];
    for (int i = from; i < to; i++) {
      result[i] = (byX * xs[i] + byY * ys[i] + byZ * zs[i]) * facing[i];
    }
  }

  /** Does not use {@link #mix}: the derivatives share the differences between the corners. */
  @Override
  void fillCoordinates(int from, int to, float[] uvs, TexCoords uv) {
    for (int i = from; i < to; i++) {
      int first = 2 * vertices[corners[i]];
      int second = 2 * vertices[corners[i] + 1];
      int third = 2 * vertices[corners[i] + 2];
      float u = uvs[first];
      float v = uvs[first + 1];
      float u1 = uvs[second] - u;
      float v1 = uvs[second + 1] - v;
      float u2 = uvs[third] - u;
      float v2 = uvs[third + 1] - v;
      uv.u[i] = u + (weight1[i] * u1 + weight2[i] * u2);
      uv.v[i] = v + (weight1[i] * v1 + weight2[i] * v2);
      uv.dudx[i] = weight1dx[i] * u1 + weight2dx[i] * u2;
      uv.dvdx[i] = weight1dx[i] * v1 + weight2dx[i] * v2;
      uv.dudy[i] = weight1dy[i] * u1 + weight2dy[i] * u2;
      uv.dvdy[i] = weight1dy[i] * v1 + weight2dy[i] * v2;
    }
  }
}
