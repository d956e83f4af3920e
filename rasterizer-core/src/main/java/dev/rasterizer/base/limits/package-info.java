/** The sizes past which input is refused. */
@NullMarked
package dev.rasterizer.base.limits;

import org.jspecify.annotations.NullMarked;
