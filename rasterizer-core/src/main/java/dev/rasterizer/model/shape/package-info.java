/** Meshes made by formula: the built-in shapes, and bicubic Bézier patches. */
@NullMarked
package dev.rasterizer.model.shape;

import org.jspecify.annotations.NullMarked;
