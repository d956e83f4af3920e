package dev.rasterizer.texture;

/** One bilinear tap for each fragment of a batch: a scalar gather, then vectorized arithmetic. */
final class BilinearTaps {
  /** Levels of detail are fixed-point, with a float's number of fraction bits. */
  static final int LOD_BITS = 23;

  /** Wrapped coordinates and levels of detail, set by the caller. */
  final int[] u;

  final int[] v;
  final int[] lod;

  private final int[] x;
  private final int[] y;
  private final int[] topLeft;
  private final int[] topRight;
  private final int[] bottomLeft;
  private final int[] bottomRight;
  private final float[][] weights;

  BilinearTaps(int capacity) {
    u = new int[capacity];
    v = new int[capacity];
    lod = new int[capacity];
    x = new int[capacity];
    y = new int[capacity];
    topLeft = new int[capacity];
    topRight = new int[capacity];
    bottomLeft = new int[capacity];
    bottomRight = new int[capacity];
    weights = new float[4][capacity];
  }

  /**
   * Adds the weighted taps from each fragment's level, plus {@code coarser}, to RGB and any alpha.
   */
  void add(int count, Texture texture, int coarser, float[] weight, float[][] out) {
    gather(count, texture.chain, coarser);
    split(count, y, weight, weights[0], weights[2]);
    split(count, x, weights[0], weights[0], weights[1]);
    split(count, x, weights[2], weights[2], weights[3]);
    addChannel(count, MipChain.RED, out[0]);
    addChannel(count, MipChain.GREEN, out[1]);
    addChannel(count, MipChain.BLUE, out[2]);
    if (texture.chain.alphas.length > 0) {
      for (int i = 0; i < count; i++) {
        out[3][i] += weight[i] * texture.alphaAt((lod[i] >> LOD_BITS) + coarser, x[i], y[i]);
      }
    }
  }

  private void gather(int count, MipChain chain, int coarser) {
    int[] texels = chain.texels;
    int[] widths = chain.widths;
    int[] heights = chain.heights;
    int[] starts = chain.starts;
    for (int i = 0; i < count; i++) {
      int level = (lod[i] >> LOD_BITS) + coarser;
      int width = widths[level];
      int across = Texture.position(u[i], width);
      int down = Texture.position(v[i], heights[level]);
      int top =
          starts[level]
              + (down >> Texture.FRACTION_BITS) * (width + 2)
              + (across >> Texture.FRACTION_BITS);
      int bottom = top + width + 2;
      x[i] = across;
      y[i] = down;
      topLeft[i] = texels[top];
      topRight[i] = texels[top + 1];
      bottomLeft[i] = texels[bottom];
      bottomRight[i] = texels[bottom + 1];
    }
  }

  /** Shares a weight between the texels before and after a position. */
  private static void split(
      int count, int[] position, float[] weight, float[] before, float[] after) {
    for (int i = 0; i < count; i++) {
      float whole = weight[i];
      float share =
          (position[i] & Texture.FRACTION_MASK) * (1f / (Texture.FRACTION_MASK + 1)) * whole;
      after[i] = share;
      before[i] = whole - share;
    }
  }

  /** Written as a plain weighted sum: the JIT does not vectorize the same thing as nested mixes. */
  private void addChannel(int count, int channel, float[] out) {
    float scale = MipChain.scale(channel);
    float[] w0 = weights[0];
    float[] w1 = weights[1];
    float[] w2 = weights[2];
    float[] w3 = weights[3];
    for (int i = 0; i < count; i++) {
      float a = (float) (topLeft[i] & channel);
      float b = (float) (topRight[i] & channel);
      float c = (float) (bottomLeft[i] & channel);
      float d = (float) (bottomRight[i] & channel);
      out[i] += (a * a * w0[i] + b * b * w1[i] + c * c * w2[i] + d * d * w3[i]) * scale;
    }
  }
}
