/**
 * The compressed buffer views of glTF's EXT_meshopt_compression and KHR_meshopt_compression. It
 * knows the bitstreams alone, and nothing of the JSON that points at them.
 */
@NullMarked
package dev.rasterizer.io.codec.meshopt;

import org.jspecify.annotations.NullMarked;
