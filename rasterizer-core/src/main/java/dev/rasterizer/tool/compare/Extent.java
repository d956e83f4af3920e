package dev.rasterizer.tool.compare;

import dev.rasterizer.model.image.PixelRect;
import org.jspecify.annotations.Nullable;

/** A count of pixels, with the rectangle that holds them. */
public final class Extent {
  private long pixels;
  private int left = Integer.MAX_VALUE;
  private int top = Integer.MAX_VALUE;
  private int right = -1;
  private int bottom = -1;

  void add(int x, int y) {
    pixels++;
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }

  /** Adds a row's marked pixels, of which there are {@code count}, one or more. */
  void addRow(byte[] marks, int y, int count) {
    int first = 0;
    int last = marks.length - 1;
    while (marks[first] == Mark.SAME) {
      first++;
    }
    while (marks[last] == Mark.SAME) {
      last--;
    }
    add(first, y);
    right = Math.max(right, last);
    pixels += count - 1;
  }

  void add(Extent other) {
    pixels += other.pixels;
    left = Math.min(left, other.left);
    top = Math.min(top, other.top);
    right = Math.max(right, other.right);
    bottom = Math.max(bottom, other.bottom);
  }

  public long pixels() {
    return pixels;
  }

  /** Returns the smallest rectangle that holds the pixels, or null if there are none. */
  public @Nullable PixelRect bounds() {
    return pixels == 0 ? null : new PixelRect(left, top, right - left + 1, bottom - top + 1);
  }
}
