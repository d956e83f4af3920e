package dev.rasterizer.render.pipeline;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.render.geometry.Geometry;
import dev.rasterizer.render.raster.Viewport;
import dev.rasterizer.render.shadow.Viewer;
import dev.rasterizer.render.view.Projection;

/** One camera's view of one scene, at one image size. Immutable, and shared by threads. */
final class Eye {
  /**
   * Shadow maps are at least as fine as for a picture this tall. A small picture would otherwise
   * show the filter's blur; with several samples a little of it serves as anti-aliasing.
   */
  private static final double SHADOW_ROWS = 1440;

  private static final double SAMPLED_SHADOW_ROWS = 600;

  final ImageSpec image;
  final Projection projection;
  final Geometry geometry;
  final Viewer viewer;

  Eye(ImageSpec image, Projection projection, Geometry geometry) {
    this.image = image;
    this.projection = projection;
    this.geometry = geometry;
    double rows = image.samples() == 1 ? SHADOW_ROWS : SAMPLED_SHADOW_ROWS;
    // The square root is the height of a 4:3 picture with the same number of pixels.
    double texelsPerPixel =
        Math.max(1, rows / Math.sqrt((double) image.width() * image.height() * 0.75));
    this.viewer =
        projection instanceof Projection.Linear linear
            ? viewerOf(linear, texelsPerPixel)
            : viewerOf((Projection.Curved) projection, texelsPerPixel);
  }

  /** Positions are measured from the eye, or in a parallel view from the middle of what is seen. */
  private Viewer viewerOf(Projection.Linear linear, double texelsPerPixel) {
    Bounds bounds = geometry.bounds();
    Viewport viewport =
        new Viewport(linear.view(), bounds.isEmpty() ? linear.eye() : bounds.centre(), 1);
    double longestRay = 0;
    for (int corner = 0; corner < 4; corner++) {
      longestRay =
          Math.max(
              longestRay,
              viewport
                  .direction((corner & 1) * image.width(), (corner >> 1) * image.height())
                  .length());
    }
    Vec3 origin = viewport.point(image.width() / 2.0, image.height() / 2.0, 0);
    return new Viewer(
        origin,
        texelsPerPixel,
        viewport.parallel ? Double.POSITIVE_INFINITY : longestRay / viewport.pixelSize);
  }

  private static Viewer viewerOf(Projection.Curved curved, double texelsPerPixel) {
    return new Viewer(
        curved.centre(0),
        texelsPerPixel,
        curved.segments() > 1 ? Double.POSITIVE_INFINITY : 2 / curved.pixelAngle());
  }
}
