package dev.rasterizer.reference;

/** Direct3D's standard sample positions. */
final class SamplePattern {
  private SamplePattern() {}

  /** Returns each sample's x and y in sixteenths of a pixel, right and down from the centre. */
  static int[][] of(int samples) {
    return switch (samples) {
      case 1 -> new int[][] {{0, 0}};
      case 2 -> new int[][] {{4, 4}, {-4, -4}};
      case 4 -> new int[][] {{-2, -6}, {6, -2}, {-6, 2}, {2, 6}};
      case 8 ->
          new int[][] {{1, -3}, {-1, 3}, {5, 1}, {-3, -5}, {-5, 5}, {-7, -1}, {3, 7}, {7, -7}};
      case 16 ->
          new int[][] {
            {1, 1}, {-1, -3}, {-3, 2}, {4, -1}, {-5, -2}, {2, 5}, {5, 3}, {3, -5},
            {-2, 6}, {0, -7}, {-4, -6}, {-6, 4}, {-8, 0}, {7, -4}, {6, 7}, {-7, -8}
          };
      default -> throw new IllegalArgumentException(samples + " samples");
    };
  }
}
