/** Lights, as plain values. */
@NullMarked
package dev.rasterizer.light;

import org.jspecify.annotations.NullMarked;
