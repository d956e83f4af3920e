/** Reads .drc files, each a Draco mesh or point cloud. */
@NullMarked
package dev.rasterizer.io.model.draco;

import org.jspecify.annotations.NullMarked;
