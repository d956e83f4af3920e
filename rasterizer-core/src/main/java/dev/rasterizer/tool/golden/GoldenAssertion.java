package dev.rasterizer.tool.golden;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.tool.compare.Criteria;
import dev.rasterizer.tool.compare.Difference;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;

/** One check of a golden from a unit test, steered by system properties. */
public final class GoldenAssertion {
  private static final String UPDATE = "rasterizer.update";

  private final Path golden;
  private final Map<String, String> text;
  private final FailurePictures pictures;
  private final Workers workers = Workers.of(Runtime.getRuntime().availableProcessors());

  /**
   * Names the golden.
   *
   * @param text what a file of the actual picture will say of where its pixels came from
   */
  public GoldenAssertion(Path golden, Map<String, String> text) {
    this.golden = golden;
    this.text = text;
    pictures = new FailurePictures(golden);
  }

  /**
   * Returns if the picture matches or was accepted, and otherwise throws an AssertionError.
   *
   * @param explain adds what is known of where the picture came from
   */
  public void check(Image actual, Criteria criteria, UnaryOperator<Inspection> explain) {
    // A bare -Drasterizer.update sets the property to nothing.
    boolean update = Boolean.getBoolean(UPDATE) || "".equals(System.getProperty(UPDATE));
    Inspection inspection = new GoldenFile(golden, update).inspect(actual, criteria, workers);
    if (!inspection.finding().passed()) {
      if (!update) {
        throw failure(explain.apply(inspection), actual);
      }
      PngWriter.write(actual, golden, text, workers);
    }
    pictures.delete("actual");
    pictures.delete("diff");
  }

  private AssertionError failure(Inspection inspection, Image actual) {
    Finding finding =
        inspection.finding().withNote(pictures.write("actual", actual, text, workers));
    Difference difference = inspection.difference();
    if (difference == null) {
      pictures.delete("diff");
    } else {
      finding =
          finding.withNote(pictures.write("diff", difference.picture(workers), Map.of(), workers));
    }
    return new AssertionError(
        finding.outcome().label()
            + ": "
            + Texts.printable(golden.toString())
            + Explanation.indented(
                finding.withNote("to accept it, run with -D" + UPDATE + "=true")));
  }
}
