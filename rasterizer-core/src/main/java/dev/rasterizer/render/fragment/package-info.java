/**
 * Turns a finished visibility buffer into batches of fragments, one for each pixel and primitive
 * that shows in it. {@code Coverage} groups the samples by primitive, and {@code Interpolator}
 * fills in the vertex attributes with perspective correction.
 */
@NullMarked
package dev.rasterizer.render.fragment;

import org.jspecify.annotations.NullMarked;
