package dev.rasterizer.tool.compare;

import dev.rasterizer.error.InputException;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.PixelRect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pixels left out of a comparison: those in any of the rectangles or white in any mask. */
public record IgnoredArea(List<PixelRect> regions, List<Mask> masks) {
  public static final IgnoredArea NONE = new IgnoredArea(List.of(), List.of());

  /**
   * A picture that hides the pixels where it is at least half opaque and half bright.
   *
   * @param file null for a picture given in code
   */
  public record Mask(@Nullable String file, Image image) {
    boolean hides(int x, int y) {
      int argb = image.pixel(x, y);
      return (argb & 0x8000_0000) != 0 && (argb & 0x80_8080) != 0;
    }
  }

  public IgnoredArea {
    regions = List.copyOf(regions);
    masks = List.copyOf(masks);
  }

  public static IgnoredArea of(PixelRect region) {
    return new IgnoredArea(List.of(region), List.of());
  }

  public static IgnoredArea of(Mask mask) {
    return new IgnoredArea(List.of(), List.of(mask));
  }

  public IgnoredArea and(IgnoredArea other) {
    List<PixelRect> allRegions = new ArrayList<>(regions);
    allRegions.addAll(other.regions);
    List<Mask> allMasks = new ArrayList<>(masks);
    allMasks.addAll(other.masks);
    return new IgnoredArea(allRegions, allMasks);
  }

  boolean isEmpty() {
    return regions.isEmpty() && masks.isEmpty();
  }

  void checkFits(PictureSize size) {
    for (Mask mask : masks) {
      PictureSize maskSize = PictureSize.of(mask.image());
      if (!maskSize.equals(size)) {
        String reason = "the mask is " + maskSize + " but the pictures compared are " + size;
        String file = mask.file();
        throw file == null
            ? new IllegalArgumentException(reason)
            : new InputException(file, reason);
      }
    }
  }

  boolean contains(int x, int y) {
    for (PixelRect region : regions) {
      // Subtracting cannot overflow, however large the rectangle.
      int across = x - region.x();
      int down = y - region.y();
      if (across >= 0 && across < region.width() && down >= 0 && down < region.height()) {
        return true;
      }
    }
    for (Mask mask : masks) {
      if (mask.hides(x, y)) {
        return true;
      }
    }
    return false;
  }
}
