package dev.rasterizer.io.codec.draco;

import java.util.Arrays;

/** A growing stack of corners. */
final class CornerStack {
  private final DracoInput in;
  private int[] corners = new int[16];
  private int size;

  CornerStack(DracoInput in) {
    this.in = in;
  }

  boolean isEmpty() {
    return size == 0;
  }

  void push(int corner) {
    if (size == corners.length) {
      grow();
    }
    corners[size++] = corner;
  }

  int pop() {
    return corners[--size];
  }

  private void grow() {
    in.charge(2L * Integer.BYTES * size);
    corners = Arrays.copyOf(corners, 2 * size);
  }
}
