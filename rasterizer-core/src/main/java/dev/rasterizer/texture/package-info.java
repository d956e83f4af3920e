/** Mip-mapped textures, and their filtering in linear light. */
@NullMarked
package dev.rasterizer.texture;

import org.jspecify.annotations.NullMarked;
