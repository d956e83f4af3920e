/** Gathers shaded fragments into a tile's pixels: blending, tone mapping and the sample resolve. */
@NullMarked
package dev.rasterizer.render.film;

import org.jspecify.annotations.NullMarked;
