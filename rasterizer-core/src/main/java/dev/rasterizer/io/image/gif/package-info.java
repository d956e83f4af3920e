/**
 * The first frame of a GIF, on its logical screen.
 *
 * <p>The JDK's reader is not used. Of the 720 files that {@code .ci/conformance/gif} makes, those
 * of JDK 17 and 25 gave the wrong size for the 149 whose frame is smaller than the screen, and
 * wrong pixels for 33 others.
 */
@NullMarked
package dev.rasterizer.io.image.gif;

import org.jspecify.annotations.NullMarked;
