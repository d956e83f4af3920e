package dev.rasterizer.tool.compare;

import dev.rasterizer.model.image.PixelRect;
import org.jspecify.annotations.Nullable;

/**
 * The figures of a comparison between two pictures of one size.
 *
 * @param differentPixels changed pixels that count against the limits
 * @param toleratedPixels changed pixels within the tolerance in levels or the pixelmatch threshold
 * @param antialiasedPixels changed pixels left out as anti-aliased edges
 * @param ignoredPixels changed pixels left out by a rectangle or a mask, or as hidden colour
 * @param maxLevels the largest channel difference among different and tolerated pixels, rounded up
 * @param meanLevels the mean, over different pixels, of each one's largest channel difference
 * @param bounds holds the different pixels; null if there are none
 * @param psnr in decibels, of the whole picture; infinite if nothing changed
 * @param ssim of the whole picture; 1 if nothing changed
 */
public record Measures(
    long differentPixels,
    long toleratedPixels,
    long antialiasedPixels,
    long ignoredPixels,
    int maxLevels,
    double meanLevels,
    @Nullable PixelRect bounds,
    double psnr,
    double ssim) {
  /** Returns the number of pixels that are not exactly as they were, whether or not they count. */
  public long changedPixels() {
    return differentPixels + toleratedPixels + antialiasedPixels + ignoredPixels;
  }
}
