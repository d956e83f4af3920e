package dev.rasterizer;

/**
 * Where a point of the world falls in the picture. Whole numbers are the centres of pixels, as in
 * OpenCV, so the point picked at (x, y) projects to (x, y).
 *
 * @param x pixels to the right; it may lie outside the picture
 * @param y pixels down; it may lie outside the picture
 * @param depth as {@link Hit#depth}
 */
public record ImagePoint(double x, double y, double depth) {}
