/** Reads Radiance pictures (.hdr), the usual form of environment maps. */
@NullMarked
package dev.rasterizer.io.image.hdr;

import org.jspecify.annotations.NullMarked;
