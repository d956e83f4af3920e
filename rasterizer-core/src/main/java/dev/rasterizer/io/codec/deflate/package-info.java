/**
 * The entropy-coding half of deflate (RFC 1951), for an encoder that finds its own matches. It lets
 * the PNG writer match whole pixels, which is several times faster than zlib's search by bytes and
 * gives the same file on every machine.
 */
@NullMarked
package dev.rasterizer.io.codec.deflate;

import org.jspecify.annotations.NullMarked;
