package dev.rasterizer.tool.golden;

import dev.rasterizer.io.file.Texts;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.tool.compare.Figures;
import dev.rasterizer.tool.compare.Measures;
import dev.rasterizer.tool.compare.PictureSize;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Puts a finding into words, for terminals, assertions and reports alike. */
public final class Explanation {
  private static final int MOST_NAMED = 8;

  private Explanation() {}

  /**
   * Returns lines of plain text, without the warnings. They may hold any characters that names do.
   */
  public static List<String> of(Finding finding) {
    List<String> lines = new ArrayList<>(figures(finding));
    if (!lines.isEmpty()) {
      lines.addAll(1, sightings(finding.objects()));
    }
    for (String reason : finding.reasons()) {
      lines.add(finding.outcome() == Outcome.ERROR ? reason : "limit failed: " + reason);
    }
    lines.addAll(finding.notes());
    return lines;
  }

  /** Returns just the lines that measure the change, which hold no name. */
  public static List<String> figures(Finding finding) {
    List<String> lines = new ArrayList<>();
    Measures measures = finding.measures();
    PictureSize size = finding.actualSize();
    if (measures != null && size != null && !finding.isIdentical()) {
      lines.add(changes(measures, size));
      if (measures.changedPixels() > measures.differentPixels()) {
        lines.add("not counted: " + uncounted(measures));
      }
      lines.add(
          "PSNR "
              + Figures.fixed(measures.psnr(), 2)
              + " dB, SSIM "
              + Figures.fixed(measures.ssim(), 6));
    } else if (finding.outcome() == Outcome.SIZE_CHANGED) {
      lines.add("the size was " + finding.goldenSize() + " and is now " + size);
    }
    return lines;
  }

  /** Returns the lines, each on a new line after an indent, safe to print. */
  public static String indented(Finding finding) {
    StringBuilder text = new StringBuilder();
    for (String line : of(finding)) {
      text.append(System.lineSeparator()).append("  ").append(Texts.printable(line));
    }
    return text.toString();
  }

  private static String changes(Measures measures, PictureSize size) {
    PixelRect bounds = measures.bounds();
    if (bounds == null) {
      return "0 pixels differ beyond the tolerance";
    }
    long pixels = measures.differentPixels();
    return Figures.count(pixels, "pixel")
        + (pixels == 1 ? " differs (" : " differ (")
        + Figures.percent(pixels, size.pixels())
        + "), by up to "
        + Figures.count(measures.maxLevels(), "level")
        + " (mean "
        + Figures.fixed(measures.meanLevels(), 1)
        + "), within "
        + bounds.width()
        + "x"
        + bounds.height()
        + " at "
        + bounds.x()
        + ","
        + bounds.y();
  }

  private static List<String> sightings(List<ChangedObject> objects) {
    List<String> lines = new ArrayList<>();
    if (!objects.isEmpty()) {
      lines.add("now showing " + listed(objects, each -> counted(nameOf(each), each.pixels())));
    }
    for (ChangedObject object : objects.subList(0, Math.min(objects.size(), MOST_NAMED))) {
      if (!object.parts().isEmpty()) {
        String parts = listed(object.parts(), each -> counted(quoted(each.name()), each.pixels()));
        lines.add("parts of " + nameOf(object) + ": " + parts);
      }
    }
    return lines;
  }

  private static <T> String listed(List<T> items, Function<T, String> words) {
    List<String> first = items.stream().limit(MOST_NAMED).map(words).toList();
    int more = items.size() - first.size();
    return String.join(", ", first) + (more > 0 ? ", and " + more + " more" : "");
  }

  private static String nameOf(ChangedObject object) {
    return object.id() == 0 ? "the background" : quoted(object.name());
  }

  private static String quoted(String name) {
    return '"' + name + '"';
  }

  private static String counted(String name, long pixels) {
    return name + " (" + Figures.count(pixels, "pixel") + ")";
  }

  private static String uncounted(Measures measures) {
    List<String> parts = new ArrayList<>();
    if (measures.toleratedPixels() > 0) {
      parts.add(Figures.grouped(measures.toleratedPixels()) + " within tolerance");
    }
    if (measures.antialiasedPixels() > 0) {
      parts.add(Figures.grouped(measures.antialiasedPixels()) + " anti-aliased");
    }
    if (measures.ignoredPixels() > 0) {
      parts.add(Figures.grouped(measures.ignoredPixels()) + " in ignored areas");
    }
    return String.join(", ", parts);
  }
}
