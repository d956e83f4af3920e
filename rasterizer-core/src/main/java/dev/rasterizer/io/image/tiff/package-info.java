/**
 * The first picture of a TIFF or BigTIFF, with libtiff's values.
 *
 * <p>The JDK's reader is not used. Of the 2,917 files that {@code .ci/conformance/tiff} makes, JDK
 * 17's refused 1,498 and hung on 3. It refuses every BigTIFF, and the predictors on 16-bit and
 * float samples that image editors write. It also hands JPEG to the JDK's native decoder, whose
 * pixels differ between JDKs.
 */
@NullMarked
package dev.rasterizer.io.image.tiff;

import org.jspecify.annotations.NullMarked;
