/** The LZW decompression that GIF and TIFF share. */
@NullMarked
package dev.rasterizer.format.lzw;

import org.jspecify.annotations.NullMarked;
