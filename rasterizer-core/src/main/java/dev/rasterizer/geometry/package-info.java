/** A scene flattened for drawing: instances of clustered meshes, in trees of bounding boxes. */
@NullMarked
package dev.rasterizer.geometry;

import org.jspecify.annotations.NullMarked;
