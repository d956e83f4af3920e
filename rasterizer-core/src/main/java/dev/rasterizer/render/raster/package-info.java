/**
 * Finds the nearest primitive at each sample of a small window, for pictures and shadow maps alike.
 * {@link dev.rasterizer.render.raster.Rasterizer} culls BVH nodes against the window and the
 * hierarchical Z, transforms and clips the clusters that remain, and scans their triangles into a
 * {@link dev.rasterizer.render.raster.VisibilityBuffer}.
 */
@NullMarked
package dev.rasterizer.render.raster;

import org.jspecify.annotations.NullMarked;
