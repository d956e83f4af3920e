/** Reads Wavefront OBJ files and their MTL material libraries. */
@NullMarked
package dev.rasterizer.format.obj;

import org.jspecify.annotations.NullMarked;
