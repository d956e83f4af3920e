package dev.rasterizer.render.film;

import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.render.fragment.FragmentBatch;
import dev.rasterizer.render.fragment.Tile;

/** Where a tile's shaded fragments go. One thread owns it. */
public sealed interface Film permits OpaqueFilm, LayeredFilm {
  /**
   * Takes the colours of a batch, and may overwrite them. Alpha is read only if {@code blended}.
   */
  void expose(FragmentBatch fragments, float[][] color, boolean blended);

  /** Returns the finished pixels, in rows of {@link Tile#WIDTH}. */
  int[] develop(PixelRect tile);
}
