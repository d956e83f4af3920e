/** Reads STL files, binary and text. */
@NullMarked
package dev.rasterizer.format.stl;

import org.jspecify.annotations.NullMarked;
