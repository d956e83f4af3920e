/**
 * A scene flattened for drawing, as a two-level bounding volume hierarchy (BVH): one BVH of
 * instances, and one of clusters for each mesh.
 */
@NullMarked
package dev.rasterizer.render.geometry;

import org.jspecify.annotations.NullMarked;
