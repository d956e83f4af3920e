/**
 * Shape from shadows: the hull of an object, from pictures of the floor that it stands on.
 *
 * <p>Where a light still reaches the floor, the line from the light to that spot is empty, and so
 * is the line from the camera. The hull is what is left of a box of cells when all such lines have
 * been carved out of it. Every doubt is settled by not carving. The renderer does not use this
 * package.
 */
@NullMarked
package dev.rasterizer.tool.reconstruct;

import org.jspecify.annotations.NullMarked;
