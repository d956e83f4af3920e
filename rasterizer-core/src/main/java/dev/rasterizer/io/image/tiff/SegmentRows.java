package dev.rasterizer.io.image.tiff;

/** The expanded bytes of one strip or tile, read in order so that it is never held whole. */
interface SegmentRows {
  /** Fills an array with the next row. Returns false if the data ends first. */
  boolean read(byte[] row);

  /** Frees any memory outside the heap. */
  default void close() {}
}
