/** Cameras resolved for one scene and one image size: what the pipeline draws through. */
@NullMarked
package dev.rasterizer.view;

import org.jspecify.annotations.NullMarked;
