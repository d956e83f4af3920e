package dev.rasterizer.film;

import dev.rasterizer.fragment.FragmentBatch;
import dev.rasterizer.fragment.Tile;
import dev.rasterizer.image.PixelRect;

/** Where a tile's shaded fragments go. One thread owns it. */
public sealed interface Film permits OpaqueFilm, LayeredFilm {
  /**
   * Takes the colours of a batch, and may overwrite them. Alpha is read only if {@code blended}.
   */
  void expose(FragmentBatch fragments, float[][] color, boolean blended);

  /** Returns the finished pixels, in rows of {@link Tile#WIDTH}. */
  int[] develop(PixelRect tile);
}
