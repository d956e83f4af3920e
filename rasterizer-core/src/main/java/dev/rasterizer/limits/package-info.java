/** The sizes past which input is refused. */
@NullMarked
package dev.rasterizer.limits;

import org.jspecify.annotations.NullMarked;
