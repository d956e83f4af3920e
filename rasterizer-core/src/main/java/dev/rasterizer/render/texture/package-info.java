/**
 * Mipmapped textures (Williams 1983), with nearest, bilinear, trilinear and anisotropic filtering
 * in linear light.
 */
@NullMarked
package dev.rasterizer.render.texture;

import org.jspecify.annotations.NullMarked;
