/**
 * Ambient occlusion, estimated from the positions and normals that the camera sees. It is computed
 * once for the whole picture, so every region of the picture agrees with the rest.
 */
@NullMarked
package dev.rasterizer.occlusion;

import org.jspecify.annotations.NullMarked;
