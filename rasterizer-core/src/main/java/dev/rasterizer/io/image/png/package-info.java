/**
 * PNG files, written on many threads and read row by row, without starting AWT. Colour profiles and
 * gamma are ignored: a pixel is the value stored.
 */
@NullMarked
package dev.rasterizer.io.image.png;

import org.jspecify.annotations.NullMarked;
