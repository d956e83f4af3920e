/** Joining separately rendered regions into one picture, by the places recorded in their files. */
@NullMarked
package dev.rasterizer.tool.stitch;

import org.jspecify.annotations.NullMarked;
