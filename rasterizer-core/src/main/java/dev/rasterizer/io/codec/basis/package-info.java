/**
 * The two Basis Universal codecs that glTF allows, ETC1S with BasisLZ and UASTC, decoded to 8-bit
 * pixels. The container that holds them is {@code format.ktx}.
 */
@NullMarked
package dev.rasterizer.io.codec.basis;

import org.jspecify.annotations.NullMarked;
