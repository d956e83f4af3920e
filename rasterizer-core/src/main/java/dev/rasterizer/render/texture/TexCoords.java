package dev.rasterizer.render.texture;

import dev.rasterizer.model.scene.TextureSpec;
import java.util.Arrays;

/** Texture coordinates for a batch of fragments, and their change from one pixel to the next. */
public final class TexCoords {
  public final float[] u;
  public final float[] v;
  public final float[] dudx;
  public final float[] dvdx;
  public final float[] dudy;
  public final float[] dvdy;

  public TexCoords(int capacity) {
    u = new float[capacity];
    v = new float[capacity];
    dudx = new float[capacity];
    dvdx = new float[capacity];
    dudy = new float[capacity];
    dvdy = new float[capacity];
  }

  /** Gives a range of fragments the coordinates of a mesh that has none. */
  public void clear(int from, int to) {
    for (float[] values : new float[][] {u, v, dudx, dvdx, dudy, dvdy}) {
      Arrays.fill(values, from, to, 0);
    }
  }

  /** Sets these to {@code source} under a transform. */
  void transform(int count, TexCoords source, TextureSpec.UvTransform t) {
    float[] rowU = {(float) t.uu(), (float) t.uv()};
    float[] rowV = {(float) t.vu(), (float) t.vv()};
    combine(count, source.u, source.v, rowU, (float) t.u0(), u);
    combine(count, source.u, source.v, rowV, (float) t.v0(), v);
    combine(count, source.dudx, source.dvdx, rowU, 0, dudx);
    combine(count, source.dudx, source.dvdx, rowV, 0, dvdx);
    combine(count, source.dudy, source.dvdy, rowU, 0, dudy);
    combine(count, source.dudy, source.dvdy, rowV, 0, dvdy);
  }

  private static void combine(
      int count, float[] u, float[] v, float[] row, float offset, float[] out) {
    float byU = row[0];
    float byV = row[1];
    for (int i = 0; i < count; i++) {
      out[i] = u[i] * byU + v[i] * byV + offset;
    }
  }
}
