package dev.rasterizer.io.image.webp;

/** One pixel for each square tile of a lossless picture, which says how that tile is coded. */
final class TileMap {
  final int[] values;

  private final int bits;
  private final int across;

  private TileMap(int bits, int across, int[] values) {
    this.bits = bits;
    this.across = across;
    this.values = values;
  }

  /** A single tile that is larger than any picture. */
  static TileMap single() {
    return new TileMap(24, 1, new int[1]);
  }

  /** Reads the tiles' size and then their pixels. */
  static TileMap read(LosslessBits in, int width, int height) {
    int bits = 2 + in.bits(3);
    int across = covering(width, bits);
    return new TileMap(
        bits, across, EntropyImage.readAuxiliary(in, across, covering(height, bits)));
  }

  /** Returns how many groups of 2^{@code bits} it takes to cover a length. */
  static int covering(int length, int bits) {
    return (length + (1 << bits) - 1) >> bits;
  }

  int valueAt(int x, int y) {
    return values[(y >> bits) * across + (x >> bits)];
  }

  /** Returns the first column after the tile that {@code x} is in. */
  int endOfTile(int x) {
    return ((x >> bits) + 1) << bits;
  }
}
