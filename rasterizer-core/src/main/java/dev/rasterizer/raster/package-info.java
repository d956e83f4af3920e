/**
 * Finds the nearest primitive at each sample of a small window: culls boxes, transforms and clips
 * clusters, and scans triangles into a z-buffer. Pictures and shadow maps are both made this way.
 */
@NullMarked
package dev.rasterizer.raster;

import org.jspecify.annotations.NullMarked;
