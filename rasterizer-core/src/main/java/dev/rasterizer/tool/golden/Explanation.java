package dev.rasterizer.tool.golden;

import dev.rasterizer.io.file.Texts;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.tool.compare.Figures;
import dev.rasterizer.tool.compare.Measures;
import dev.rasterizer.tool.compare.PictureSize;
import java.util.ArrayList;
import java.util.List;

/** Puts a finding into words, for terminals, assertions and reports alike. */
public final class Explanation {
  private static final int MOST_OBJECTS = 8;

  private Explanation() {}

  /** Returns lines of plain text. They may hold any characters that names do. */
  public static List<String> of(Finding finding) {
    List<String> lines = new ArrayList<>();
    Measures measures = finding.measures();
    PictureSize size = finding.actualSize();
    if (measures != null && size != null && !finding.isIdentical()) {
      lines.add(changes(measures, size));
      if (!finding.objects().isEmpty()) {
        lines.add("now showing " + objects(finding.objects()));
      }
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
    for (String reason : finding.reasons()) {
      lines.add(finding.outcome() == Outcome.ERROR ? reason : "limit failed: " + reason);
    }
    lines.addAll(finding.notes());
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

  private static String objects(List<ChangedObject> sightings) {
    List<String> parts = new ArrayList<>();
    for (ChangedObject sighting : sightings.subList(0, Math.min(sightings.size(), MOST_OBJECTS))) {
      String name = sighting.id() == 0 ? "the background" : '"' + sighting.name() + '"';
      parts.add(name + " (" + Figures.count(sighting.pixels(), "pixel") + ")");
    }
    if (sightings.size() > MOST_OBJECTS) {
      parts.add("and " + (sightings.size() - MOST_OBJECTS) + " more");
    }
    return String.join(", ", parts);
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
