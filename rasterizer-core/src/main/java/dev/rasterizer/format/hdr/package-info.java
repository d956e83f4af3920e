/** Reads Radiance pictures (.hdr), the usual form of environment maps. */
@NullMarked
package dev.rasterizer.format.hdr;

import org.jspecify.annotations.NullMarked;
