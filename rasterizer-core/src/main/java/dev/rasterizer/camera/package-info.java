/** Cameras, as plain values. */
@NullMarked
package dev.rasterizer.camera;

import org.jspecify.annotations.NullMarked;
