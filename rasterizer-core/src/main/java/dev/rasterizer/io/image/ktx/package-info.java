/**
 * KTX2 textures, as glTF's KHR_texture_basisu uses them. Only the largest level of the first layer
 * and face is read. As with other pictures, the transfer function and orientation are ignored.
 */
@NullMarked
package dev.rasterizer.io.image.ktx;

import org.jspecify.annotations.NullMarked;
