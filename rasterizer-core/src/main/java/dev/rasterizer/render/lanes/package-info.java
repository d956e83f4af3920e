/** Arithmetic on whole arrays of floats, for the stages that work on batches of fragments. */
@NullMarked
package dev.rasterizer.render.lanes;

import org.jspecify.annotations.NullMarked;
