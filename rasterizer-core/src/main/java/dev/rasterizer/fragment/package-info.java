/**
 * Turns a finished z-buffer into batches of fragments: one for each pixel and primitive that shows
 * in it, with the vertices' attributes interpolated in perspective.
 */
@NullMarked
package dev.rasterizer.fragment;

import org.jspecify.annotations.NullMarked;
