package dev.rasterizer.tool.compare;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides, pixel by pixel, which changes count. Threads may share one. */
interface RowMarker {
  /** Returns the {@link Mark} of each pixel in a row, or null if the row is unchanged. */
  byte @Nullable [] markRow(int y, DifferenceTally tally);

  /** Returns the largest difference in any channel of a pixel, from 0 to 255 levels. */
  double levelsAt(int pixel);

  /** Returns how many of a picture's pixels are compared. */
  default long pixels(PictureSize size) {
    return size.pixels();
  }

  /** Returns the number of channels that the mean squared error is taken over. */
  default int channels(DifferenceTally tally) {
    // Alpha is a fourth channel only if it changed, so opaque pictures get the usual RGB figure.
    return tally.alphaChanged() ? 4 : 3;
  }

  /** Returns a sentence for each thing that whole levels cannot say. */
  default List<String> notes(DifferenceTally tally) {
    return List.of();
  }
}
