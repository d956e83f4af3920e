/**
 * A Zstandard decoder (RFC 8878), for KTX2 textures.
 *
 * <p>It is written here because the pure-Java library, aircompressor 2.0.3, calls {@code
 * sun.misc.Unsafe}. JDK 25 prints a four-line warning at the first such call, and only a flag given
 * when Java starts can silence it, which a library cannot set for its users.
 */
@NullMarked
package dev.rasterizer.io.codec.zstd;

import org.jspecify.annotations.NullMarked;
