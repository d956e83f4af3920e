package dev.rasterizer.render.view;

/** An image's sides, in pixels. */
record ImageSize(int width, int height) {
  double aspect() {
    return (double) width / height;
  }
}
