/** Runs the stages in order, tile by tile on every thread, from a scene to its pixels. */
@NullMarked
package dev.rasterizer.pipeline;

import org.jspecify.annotations.NullMarked;
