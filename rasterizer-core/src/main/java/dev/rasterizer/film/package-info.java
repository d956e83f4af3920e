/** Gathers shaded fragments into a tile's pixels: blending, tone mapping and the sample resolve. */
@NullMarked
package dev.rasterizer.film;

import org.jspecify.annotations.NullMarked;
