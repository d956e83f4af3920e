package dev.rasterizer.view;

/** An image's sides, in pixels. */
record Size(int width, int height) {
  double aspect() {
    return (double) width / height;
  }
}
