package dev.rasterizer.io.model.threemf;

import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.model.scene.TextureSpec.Filter;
import dev.rasterizer.model.scene.TextureSpec.Wrap;

/**
 * A picture with a square cell for each of some triangles. A triangle fills the top left half of
 * its cell, inside a margin that keeps filtering away from its neighbours.
 */
record TriangleAtlas(int triangles, int columns, int cell) {
  private static final int SMALLEST_CELL = 4;
  private static final int LARGEST_CELL = 1024;

  /** Cells shrink to keep to this side, as long as they can. */
  private static final int USUAL_SIDE = 2048;

  /** A cell this large has a margin wide enough for its mipmaps. */
  private static final int MIPMAPPED_CELL = 128;

  /** Returns an atlas whose triangles have sides of the given length in texels, if it can. */
  static TriangleAtlas of(int triangles, double texels) {
    int columns = (int) Math.ceil(Math.sqrt(triangles));
    int cell = SMALLEST_CELL;
    while (cell < texels && cell < LARGEST_CELL && 2 * cell * columns <= USUAL_SIDE) {
      cell *= 2;
    }
    return new TriangleAtlas(triangles, columns, cell);
  }

  int width() {
    return columns * cell;
  }

  int height() {
    return (triangles + columns - 1) / columns * cell;
  }

  /** Returns the number of the triangle whose cell holds a texel, or of the last. */
  int triangleAt(int x, int y) {
    return Math.min(triangles - 1, y / cell * columns + x / cell);
  }

  /** Returns the weight of the second corner in a column, or of the third in a row. */
  double weightAt(int texel) {
    return (texel % cell + 0.5 - margin()) / (cell - 2 * margin());
  }

  /** Returns u or v at a corner; corners are numbered across all the triangles. */
  float coordinate(int corner, int axis) {
    int start = cell * (axis == 0 ? corner / 3 % columns : corner / 3 / columns);
    int texel = start + (corner % 3 == axis + 1 ? cell - margin() : margin());
    return (float) texel / (axis == 0 ? width() : height());
  }

  TextureSpec spec(Image image) {
    return TextureSpec.of(image)
        .withWrap(Wrap.CLAMP, Wrap.CLAMP)
        .withFilter(cell < MIPMAPPED_CELL ? Filter.BILINEAR : Filter.TRILINEAR);
  }

  private int margin() {
    return cell < MIPMAPPED_CELL ? 1 : cell / 32;
  }
}
