package dev.rasterizer.io.image.jpeg;

/** How many blocks of 8×8 samples a component has, across and down, in one coded unit. */
record Sampling(int across, int down) {
  static int divideUp(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
  }

  Sampling max(Sampling other) {
    return new Sampling(Math.max(across, other.across), Math.max(down, other.down));
  }
}
