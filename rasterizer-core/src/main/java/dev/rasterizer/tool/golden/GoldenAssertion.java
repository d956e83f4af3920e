package dev.rasterizer.tool.golden;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.tool.compare.Criteria;
import dev.rasterizer.tool.compare.Difference;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;

/** One check of a golden from a unit test, steered by system properties. */
public final class GoldenAssertion {
  private static final String UPDATE = "rasterizer.update";
  private static final String FAILURES = "rasterizer.failures";

  private final Path golden;
  private final Map<String, String> text;
  private final Workers workers = Workers.of(Runtime.getRuntime().availableProcessors());

  /**
   * Names the golden.
   *
   * @param text what a file of the actual picture will say of where its pixels came from
   */
  public GoldenAssertion(Path golden, Map<String, String> text) {
    this.golden = golden;
    this.text = text;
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
    deleteEvidence("actual");
    deleteEvidence("diff");
  }

  private AssertionError failure(Inspection inspection, Image actual) {
    Finding finding = inspection.finding();
    Difference difference = inspection.difference();
    try {
      PngWriter.write(actual, evidence("actual"), text, workers);
      finding = finding.withNote("actual: " + evidence("actual"));
      if (difference == null) {
        deleteEvidence("diff");
      } else {
        PngWriter.write(difference.picture(workers), evidence("diff"), Map.of(), workers);
        finding = finding.withNote("diff: " + evidence("diff"));
      }
    } catch (UncheckedIOException e) {
      finding = finding.withNote(String.valueOf(e.getMessage()));
    }
    return new AssertionError(
        finding.outcome().label()
            + ": "
            + Texts.printable(golden.toString())
            + Explanation.indented(
                finding.withNote("to accept it, run with -D" + UPDATE + "=true")));
  }

  /** Mirrors the golden's path, so that goldens of one name in two folders keep apart. */
  private Path evidence(String kind) {
    Path here = Path.of("").toAbsolutePath();
    Path file = golden.toAbsolutePath().normalize();
    Path mirrored = failureFolder();
    for (Path name : file.startsWith(here) ? here.relativize(file) : file) {
      mirrored = mirrored.resolve(name.toString());
    }
    String name = String.valueOf(mirrored.getFileName());
    String stem =
        FileTree.hasEnding(mirrored, ".png")
            ? name.substring(0, name.length() - ".png".length())
            : name;
    return mirrored.resolveSibling(stem + "." + kind + ".png");
  }

  private static Path failureFolder() {
    boolean gradle = Files.isDirectory(Path.of("build")) && !Files.exists(Path.of("pom.xml"));
    return Path.of(System.getProperty(FAILURES, (gradle ? "build" : "target") + "/golden-failures"))
        .toAbsolutePath();
  }

  private void deleteEvidence(String kind) {
    try {
      Files.deleteIfExists(evidence(kind));
    } catch (IOException e) {
      // A picture left from an earlier failure is no reason to fail this test.
    }
  }
}
