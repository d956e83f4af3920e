/** Reads STL files, binary and text. */
@NullMarked
package dev.rasterizer.io.model.stl;

import org.jspecify.annotations.NullMarked;
