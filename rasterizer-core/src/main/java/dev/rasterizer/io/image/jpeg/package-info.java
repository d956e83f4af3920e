/**
 * Baseline and progressive JPEG. The standard leaves rounding and upsampling open, and the native
 * decoders inside different JDKs give different pixels, so this one does it all in integers.
 */
@NullMarked
package dev.rasterizer.io.image.jpeg;

import org.jspecify.annotations.NullMarked;
