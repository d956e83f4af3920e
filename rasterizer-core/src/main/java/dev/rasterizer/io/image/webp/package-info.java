/**
 * WebP: the container and the lossless format of RFC 9649, and the VP8 key frames of RFC 6386. The
 * specifications leave chroma upsampling and the rounding of colours open; both are done as libwebp
 * does them by default, so that the pixels equal its own.
 */
@NullMarked
package dev.rasterizer.io.image.webp;

import org.jspecify.annotations.NullMarked;
