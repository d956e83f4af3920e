package dev.rasterizer.render.texture;

import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.render.lanes.Lanes;
import java.util.Arrays;

/** Filters textures for batches of fragments. One thread owns it. */
public final class TextureSampler {
  /**
   * The greatest anisotropy. A footprint that is longer than this for its width is blurred across.
   */
  private static final int MOST_STRETCH = 12;

  private final LevelOfDetail levels;
  private final BilinearTaps taps;
  private final TexCoords transformed;
  private final TexCoords probe;
  private final float[] acrossSquared;
  private final float[] downSquared;
  private final float[] probes;
  private final float[] weight;
  private final float[] coarseWeight;

  public TextureSampler(int capacity) {
    levels = new LevelOfDetail(capacity);
    taps = new BilinearTaps(capacity, levels);
    transformed = new TexCoords(capacity);
    probe = new TexCoords(capacity);
    acrossSquared = new float[capacity];
    downSquared = new float[capacity];
    probes = new float[capacity];
    weight = new float[capacity];
    coarseWeight = new float[capacity];
  }

  /** Writes linear red, green and blue, and alpha if the texture was prepared with it. */
  public void sample(int count, MipmappedTexture texture, TexCoords mesh, float[][] out) {
    TexCoords at = mesh;
    if (!isIdentity(texture.spec.transform())) {
      transformed.transform(count, mesh, texture.spec.transform());
      at = transformed;
    }
    for (int channel = 0; channel < (texture.chain.alphas.length > 0 ? 4 : 3); channel++) {
      Arrays.fill(out[channel], 0, count, 0);
    }
    TextureSpec.Filter filter = texture.spec.filter();
    if (filter == TextureSpec.Filter.NEAREST) {
      Arrays.fill(acrossSquared, 0, count, 0);
      Arrays.fill(downSquared, 0, count, 0);
    } else {
      texelsSquared(count, at.dudx, at.dvdx, texture.chain, acrossSquared);
      texelsSquared(count, at.dudy, at.dvdy, texture.chain, downSquared);
    }
    if (filter == TextureSpec.Filter.ANISOTROPIC) {
      anisotropic(count, texture, at, out);
    } else {
      Arrays.fill(weight, 0, count, 1);
      keepLonger(count);
      levels.choose(count, acrossSquared, texture.chain);
      trilinear(count, texture, at, out);
    }
  }

  private static boolean isIdentity(TextureSpec.UvTransform t) {
    return t.uu() == 1 && t.uv() == 0 && t.u0() == 0 && t.vu() == 0 && t.vv() == 1 && t.v0() == 0;
  }

  /** Finds the squared length, in full-size texels, of a step of one pixel. */
  private static void texelsSquared(
      int count, float[] du, float[] dv, MipChain chain, float[] out) {
    float width = chain.widths[0];
    float height = chain.heights[0];
    for (int i = 0; i < count; i++) {
      float x = du[i] * width;
      float y = dv[i] * height;
      out[i] = x * x + y * y;
    }
  }

  /** Leaves the longer of each pixel's two steps in {@code acrossSquared}. */
  private void keepLonger(int count) {
    for (int i = 0; i < count; i++) {
      acrossSquared[i] += Lanes.positive(downSquared[i] - acrossSquared[i]);
    }
  }

  private void trilinear(int count, MipmappedTexture texture, TexCoords at, float[][] out) {
    wrap(count, texture.spec.wrapU(), at.u, taps.u);
    wrap(count, texture.spec.wrapV(), at.v, taps.v);
    if (texture.spec.blocky() || texture.spec.filter() == TextureSpec.Filter.NEAREST) {
      centreEnlarged(count, taps.u, texture.chain.widths[0]);
      centreEnlarged(count, taps.v, texture.chain.heights[0]);
    }
    if (levels.between) {
      levels.share(count, weight, coarseWeight);
      taps.add(count, texture, 1, coarseWeight, out);
    }
    taps.add(count, texture, 0, weight, out);
  }

  /**
   * Gives nearest-neighbour magnification, by moving coordinates to the centres of their texels.
   */
  private void centreEnlarged(int count, int[] coordinate, int size) {
    for (int i = 0; i < count; i++) {
      if (acrossSquared[i] <= 1) {
        long texel = ((long) coordinate[i] * size) >> MipmappedTexture.COORDINATE_BITS;
        coordinate[i] =
            (int) ((((2 * texel + 1) << (MipmappedTexture.COORDINATE_BITS - 1)) + size - 1) / size);
      }
    }
  }

  /**
   * Sums trilinear probes along the major axis of each pixel's footprint, as Feline does (McCormack
   * et al. 1999). The weights form a tent two pixels long, since a box of one pixel would leave
   * moire.
   */
  private void anisotropic(int count, MipmappedTexture texture, TexCoords at, float[][] out) {
    int most = 1;
    for (int i = 0; i < count; i++) {
      most = Math.max(most, planProbes(i, at, texture.chain));
    }
    levels.choose(count, acrossSquared, texture.chain);
    for (int number = 0; number < most; number++) {
      for (int i = 0; i < count; i++) {
        float along = 2 * (number + 1) / (probes[i] + 1) - 1;
        probe.u[i] = at.u[i] + along * probe.dudx[i];
        probe.v[i] = at.v[i] + along * probe.dvdx[i];
        weight[i] = Lanes.positive(1 - Math.abs(along)) * 2 / (probes[i] + 1);
      }
      trilinear(count, texture, probe, out);
    }
  }

  /**
   * Stores the major axis in {@code probe} and one probe's squared size in {@code acrossSquared},
   * and returns the number of probes.
   */
  private int planProbes(int i, TexCoords at, MipChain chain) {
    float width = chain.widths[0];
    float height = chain.heights[0];
    double skew =
        (double) at.dudx[i] * at.dudy[i] * width * width
            + (double) at.dvdx[i] * at.dvdy[i] * height * height;
    double mean = (acrossSquared[i] + (double) downSquared[i]) / 2;
    double half = (acrossSquared[i] - (double) downSquared[i]) / 2;
    double spread = Math.sqrt(half * half + skew * skew);
    double shortSquared = Math.max(1, mean - spread);
    // The 0.2 lets a footprint be a little too long before it costs two more probes.
    int stretch =
        Math.max(
            1,
            (int)
                Math.min(MOST_STRETCH, Math.ceil(Math.sqrt((mean + spread) / shortSquared) - 0.2)));
    int number = 2 * stretch - 1;
    // The screen direction that stretches most: an eigenvector of the footprint's metric.
    double x = half >= 0 ? half + spread : skew;
    double y = half >= 0 ? skew : spread - half;
    double unit = number > 1 ? 1 / Math.sqrt(x * x + y * y) : 0;
    probe.dudx[i] = (float) ((at.dudx[i] * x + at.dudy[i] * y) * unit);
    probe.dvdx[i] = (float) ((at.dvdx[i] * x + at.dvdy[i] * y) * unit);
    acrossSquared[i] = (float) Math.max(mean - spread, (mean + spread) / (stretch * stretch));
    probes[i] = number;
    return number;
  }

  private static void wrap(int count, TextureSpec.Wrap wrap, float[] coordinate, int[] out) {
    switch (wrap) {
      case REPEAT -> repeat(count, coordinate, out);
      case CLAMP -> clamp(count, coordinate, out);
      case MIRROR -> mirror(count, coordinate, out);
    }
  }

  private static void repeat(int count, float[] coordinate, int[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = MipmappedTexture.repeat(coordinate[i]);
    }
  }

  private static void clamp(int count, float[] coordinate, int[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = MipmappedTexture.clamp(coordinate[i]);
    }
  }

  private static void mirror(int count, float[] coordinate, int[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = MipmappedTexture.mirror(coordinate[i]);
    }
  }
}
