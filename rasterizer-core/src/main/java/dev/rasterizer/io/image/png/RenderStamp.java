package dev.rasterizer.io.image.png;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.image.PixelRevision;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What a rendered PNG says of itself in its text: the pixel revision that drew it, and which part
 * of how large a picture it is.
 *
 * @param fingerprint tells the regions of one picture from another's. A whole picture has none, and
 *     nor has a region from release 1.0.0
 */
public record RenderStamp(
    int pixelRevision,
    PixelRect region,
    int wholeWidth,
    int wholeHeight,
    @Nullable String fingerprint) {
  private static final String REVISION_KEY = "rasterizer:pixelRevision";
  private static final String REGION_KEY = "rasterizer:region";
  private static final String WHOLE_KEY = "rasterizer:wholeSize";
  private static final String FINGERPRINT_KEY = "rasterizer:fingerprint";

  public RenderStamp {
    if (Math.max(wholeWidth, wholeHeight) > Limits.IMAGE_SIDE
        || (long) region.x() + region.width() > wholeWidth
        || (long) region.y() + region.height() > wholeHeight) {
      throw new IllegalArgumentException(
          "the region " + format(region) + " is not inside " + wholeWidth + "x" + wholeHeight);
    }
  }

  /** Makes a stamp without a fingerprint. */
  public RenderStamp(int pixelRevision, PixelRect region, int wholeWidth, int wholeHeight) {
    this(pixelRevision, region, wholeWidth, wholeHeight, null);
  }

  /** Returns the stamp of a whole picture drawn by this release. */
  public static RenderStamp whole(int width, int height) {
    return of(new PixelRect(0, 0, width, height), width, height);
  }

  /** Returns the stamp of a region drawn by this release. */
  public static RenderStamp of(PixelRect region, int wholeWidth, int wholeHeight) {
    return new RenderStamp(PixelRevision.CURRENT, region, wholeWidth, wholeHeight);
  }

  /** Returns a file's stamp, unless it has none, or one that does not fit its pixels. */
  public static Optional<RenderStamp> of(PngReader file) {
    Map<String, String> text = file.text();
    PixelRect all = new PixelRect(0, 0, file.width(), file.height());
    try {
      int revision = numbers(text.getOrDefault(REVISION_KEY, ""), ",", 1)[0];
      if (!text.containsKey(REGION_KEY)) {
        return Optional.of(new RenderStamp(revision, all, all.width(), all.height()));
      }
      int[] place = numbers(text.getOrDefault(REGION_KEY, ""), ",", 4);
      int[] whole = numbers(text.getOrDefault(WHOLE_KEY, ""), "x", 2);
      PixelRect region = new PixelRect(place[0], place[1], place[2], place[3]);
      return region.width() == all.width() && region.height() == all.height()
          ? Optional.of(
              new RenderStamp(revision, region, whole[0], whole[1], text.get(FINGERPRINT_KEY)))
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Returns the pixel revision in a file's bytes, unless it is not a PNG that records one. */
  public static OptionalInt revisionOf(byte[] bytes, String where) {
    if (!PngReader.isPng(bytes)) {
      return OptionalInt.empty();
    }
    try (PngReader file = PngReader.open(bytes, where)) {
      Optional<RenderStamp> stamp = of(file);
      return stamp.isPresent() ? OptionalInt.of(stamp.get().pixelRevision()) : OptionalInt.empty();
    }
  }

  /** Returns a region as X,Y,W,H, the form that the command line takes. */
  public static String format(PixelRect region) {
    return region.x() + "," + region.y() + "," + region.width() + "," + region.height();
  }

  public RenderStamp withFingerprint(String other) {
    return new RenderStamp(pixelRevision, region, wholeWidth, wholeHeight, other);
  }

  public boolean isWhole() {
    return region.width() == wholeWidth && region.height() == wholeHeight;
  }

  /** Returns the text entries that record this stamp. */
  public Map<String, String> text() {
    Map<String, String> text = new LinkedHashMap<>();
    text.put(REVISION_KEY, Integer.toString(pixelRevision));
    if (!isWhole()) {
      text.put(REGION_KEY, format(region));
      text.put(WHOLE_KEY, wholeWidth + "x" + wholeHeight);
    }
    if (fingerprint != null) {
      text.put(FINGERPRINT_KEY, fingerprint);
    }
    return text;
  }

  private static int[] numbers(String value, String separator, int count) {
    String[] words = value.split(separator, -1);
    if (words.length != count) {
      throw new NumberFormatException(value);
    }
    int[] numbers = new int[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = Integer.parseInt(words[i]);
    }
    return numbers;
  }
}
