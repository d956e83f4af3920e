package dev.rasterizer.render.texture;

/** One bilinear tap for each fragment of a batch: a scalar gather, then vectorized arithmetic. */
final class BilinearTaps {
  /** Wrapped coordinates, set by the caller. */
  final int[] u;

  final int[] v;

  private final LevelOfDetail levels;

  private final int[] x;
  private final int[] y;
  private final int[] top;
  private final int[] bottom;
  private final int[] topLeft;
  private final int[] topRight;
  private final int[] bottomLeft;
  private final int[] bottomRight;
  private final float[][] weights;

  BilinearTaps(int capacity, LevelOfDetail levels) {
    this.levels = levels;
    u = new int[capacity];
    v = new int[capacity];
    top = new int[capacity];
    bottom = new int[capacity];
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
  void add(int count, MipmappedTexture texture, int coarser, float[] weight, float[][] out) {
    if (levels.shared == LevelOfDetail.MIXED) {
      locateEach(count, texture.chain, coarser);
    } else {
      locateAll(count, texture.chain, levels.shared + coarser);
    }
    gatherPairs(count, texture.chain.texels, top, topLeft, topRight);
    gatherPairs(count, texture.chain.texels, bottom, bottomLeft, bottomRight);
    split(count, y, weight, weights[0], weights[2]);
    split(count, x, weights[0], weights[0], weights[1]);
    split(count, x, weights[2], weights[2], weights[3]);
    addChannel(count, MipChain.RED, out[0]);
    addChannel(count, MipChain.GREEN, out[1]);
    addChannel(count, MipChain.BLUE, out[2]);
    if (texture.chain.alphas.length > 0) {
      for (int i = 0; i < count; i++) {
        out[3][i] += weight[i] * texture.alphaAt(levels.of(i) + coarser, x[i], y[i]);
      }
    }
  }

  private void locateEach(int count, MipChain chain, int coarser) {
    for (int i = 0; i < count; i++) {
      int level = levels.of(i) + coarser;
      int width = chain.widths[level];
      int across = MipmappedTexture.position(u[i], width);
      int down = MipmappedTexture.position(v[i], chain.heights[level]);
      int first = MipmappedTexture.indexOf(chain.starts[level], width + 2, across, down);
      x[i] = across;
      y[i] = down;
      top[i] = first;
      bottom[i] = first + width + 2;
    }
  }

  /** Does the same in vector loops, for fragments that all read one level. */
  private void locateAll(int count, MipChain chain, int level) {
    int start = chain.starts[level];
    int stride = chain.widths[level] + 2;
    position(count, u, chain.widths[level], x);
    position(count, v, chain.heights[level], y);
    for (int i = 0; i < count; i++) {
      int first = MipmappedTexture.indexOf(start, stride, x[i], y[i]);
      top[i] = first;
      bottom[i] = first + stride;
    }
  }

  private static void position(int count, int[] coordinate, int size, int[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = MipmappedTexture.position(coordinate[i], size);
    }
  }

  private static void gatherPairs(int count, int[] texels, int[] index, int[] left, int[] right) {
    for (int i = 0; i < count; i++) {
      int at = index[i];
      int first = texels[at];
      int second = texels[at + 1];
      left[i] = first;
      right[i] = second;
    }
  }

  /** Shares a weight between the texels before and after a position. */
  private static void split(
      int count, int[] position, float[] weight, float[] before, float[] after) {
    for (int i = 0; i < count; i++) {
      float whole = weight[i];
      float share =
          (position[i] & MipmappedTexture.FRACTION_MASK)
              * (1f / (MipmappedTexture.FRACTION_MASK + 1))
              * whole;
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
