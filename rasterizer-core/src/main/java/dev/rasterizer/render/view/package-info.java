/**
 * Resolves a camera for one scene and one image size. A linear camera becomes a matrix, and a
 * curved one a function from pixels to rays. Automatic framing and the fitting of near and far
 * planes are here too.
 */
@NullMarked
package dev.rasterizer.render.view;

import org.jspecify.annotations.NullMarked;
