package dev.rasterizer.render.view;

import dev.rasterizer.math.Mat4;

/**
 * A projection that keeps lines straight, which is all that the rasterizer knows how to draw.
 *
 * <p>Clip space is (X, Y, D, W). X/W and Y/W are pixels, right and down from the image's top-left
 * corner, so the first pixel's centre is (0.5, 0.5). D/W is <em>nearness</em>: 1 on the near plane
 * and 0 on the far one, which may be at infinity. Floats are densest near 0, where perspective
 * needs them. W is positive in front of the camera, and exactly 1 in a parallel projection.
 */
public record View(Mat4 clipFromWorld) {}
