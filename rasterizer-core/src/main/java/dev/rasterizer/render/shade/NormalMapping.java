package dev.rasterizer.render.shade;

import dev.rasterizer.render.fragment.FragmentBatch;
import dev.rasterizer.render.lanes.Lanes;

/** Takes a normal map's texels from tangent space to the world. */
final class NormalMapping {
  private final float[][] normal = new float[3][Lanes.CAPACITY];
  private final float[] scratch = new float[Lanes.CAPACITY];

  /**
   * Returns the unit normals. The fragments' own must be unit already; the texels are overwritten.
   */
  float[][] apply(FragmentBatch fragments, float[][] texel, float strength) {
    int count = fragments.count;
    float[][] smooth = fragments.normal;
    float[][] tangent = fragments.tangent;
    Lanes.dot(count, tangent, smooth, scratch);
    Lanes.scaleAndAdd(count, scratch, -1, 0, scratch);
    for (int axis = 0; axis < 3; axis++) {
      Lanes.multiplyAndAdd(count, smooth[axis], scratch, tangent[axis], tangent[axis]);
      float scale = axis < 2 ? strength : 1;
      Lanes.scaleAndAdd(count, texel[axis], 2 * scale, -scale, texel[axis]);
    }
    Lanes.normalize(count, tangent, scratch);
    Lanes.multiply(count, texel[1], tangent[3], texel[1]);
    for (int axis = 0; axis < 3; axis++) {
      crossComponent(count, smooth, tangent, axis, normal[axis]);
      Lanes.multiply(count, normal[axis], texel[1], normal[axis]);
      Lanes.multiplyAndAdd(count, tangent[axis], texel[0], normal[axis], normal[axis]);
      Lanes.multiplyAndAdd(count, smooth[axis], texel[2], normal[axis], normal[axis]);
    }
    Lanes.normalize(count, normal, scratch);
    return normal;
  }

  private static void crossComponent(int count, float[][] a, float[][] b, int axis, float[] out) {
    float[] aNext = a[(axis + 1) % 3];
    float[] aLast = a[(axis + 2) % 3];
    float[] bNext = b[(axis + 1) % 3];
    float[] bLast = b[(axis + 2) % 3];
    for (int i = 0; i < count; i++) {
      out[i] = aNext[i] * bLast[i] - aLast[i] * bNext[i];
    }
  }
}
