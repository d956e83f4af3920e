/** The LZW decompression that GIF and TIFF share. */
@NullMarked
package dev.rasterizer.io.codec.lzw;

import org.jspecify.annotations.NullMarked;
