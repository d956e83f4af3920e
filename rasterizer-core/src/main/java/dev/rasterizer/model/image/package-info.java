/** Pictures in memory, and the sRGB curve. */
@NullMarked
package dev.rasterizer.model.image;

import org.jspecify.annotations.NullMarked;
