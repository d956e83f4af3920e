package dev.rasterizer.tool.compare;

import org.jspecify.annotations.Nullable;

/** The {@link Mark} of every pixel. An unchanged row takes no memory. */
final class Marks {
  private final byte[] @Nullable [] rows;

  Marks(int height) {
    rows = new byte[height][];
  }

  void setRow(int y, byte @Nullable [] marks) {
    rows[y] = marks;
  }

  byte @Nullable [] row(int y) {
    return rows[y];
  }
}
