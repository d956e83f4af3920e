/** Reads Wavefront OBJ files and their MTL material libraries. */
@NullMarked
package dev.rasterizer.io.model.obj;

import org.jspecify.annotations.NullMarked;
