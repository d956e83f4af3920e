/**
 * Screen-space ambient occlusion, from the positions and normals in a G-buffer: a horizon search,
 * then a bilateral blur. It is computed once for the whole picture, so every region agrees with the
 * rest.
 */
@NullMarked
package dev.rasterizer.render.occlusion;

import org.jspecify.annotations.NullMarked;
