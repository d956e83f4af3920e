package dev.rasterizer.model.image;

/**
 * Takes a picture strip by strip, from the top, so that the whole of it need never be in memory.
 */
@FunctionalInterface
public interface RowSink {
  /**
   * Takes the next {@code rows} rows from the start of {@code argb}, which is reused afterwards.
   */
  void accept(int[] argb, int rows);
}
