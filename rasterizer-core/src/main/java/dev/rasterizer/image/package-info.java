/** Pictures in memory, and the sRGB curve. */
@NullMarked
package dev.rasterizer.image;

import org.jspecify.annotations.NullMarked;
