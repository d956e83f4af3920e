/**
 * Light from all round: the built-in studio or a panorama, blurred for each roughness, and what a
 * surface reflects of it. The studio is a formula, so it costs nothing to prepare; a panorama is
 * filtered once.
 */
@NullMarked
package dev.rasterizer.environment;

import org.jspecify.annotations.NullMarked;
