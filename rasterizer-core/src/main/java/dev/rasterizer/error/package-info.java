/** How the library reports input that it cannot use. */
@NullMarked
package dev.rasterizer.error;

import org.jspecify.annotations.NullMarked;
