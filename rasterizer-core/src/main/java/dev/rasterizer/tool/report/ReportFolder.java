package dev.rasterizer.tool.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.AtomicFiles;
import dev.rasterizer.io.file.Causes;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.io.json.JsonWriter;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.tool.compare.Difference;
import dev.rasterizer.tool.golden.Inspection;
import dev.rasterizer.tool.golden.Result;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The folder of one run's report. It touches no file but those that a report is made of.
 *
 * <p>Runs may share it. Each puts its whole report in place at its end, under a lock, and the
 * report that was there moves to {@link OtherRuns} unless the new one supersedes it.
 */
public final class ReportFolder {
  private final Path folder;
  private final String origin;
  private final PictureSpool spool;
  private final OtherRuns others;
  private final List<Path> otherPages = new ArrayList<>();

  private ReportFolder(Path folder) {
    this.folder = folder;
    origin = StoredReport.originOf(folder);
    spool = new PictureSpool(folder);
    others = new OtherRuns(folder);
  }

  /**
   * Makes the folder now, so that a run does not learn only at its end that it cannot report.
   *
   * @throws InputException if a report would replace a file that is not from an earlier one
   */
  public static ReportFolder create(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      refuseForeignFiles(folder);
    } catch (IOException e) {
      throw cannotWrite(folder, e);
    }
    return new ReportFolder(folder);
  }

  private static void refuseForeignFiles(Path folder) throws IOException {
    for (ReportFile file : ReportFile.values()) {
      if (file.isForeignIn(folder)) {
        throw inTheWay(file.in(folder));
      }
    }
    for (String name : List.of(PictureFiles.FOLDER, OtherRuns.FOLDER)) {
      Path inner = folder.resolve(name);
      if (Files.isRegularFile(inner)) {
        throw inTheWay(inner);
      }
    }
  }

  private static InputException inTheWay(Path file) {
    return new InputException(
        file.toString(),
        "the report needs this name, and this is not from an earlier report; give the report a"
            + " folder of its own, or move this away");
  }

  Path path() {
    return folder;
  }

  public Path page() {
    return ReportFile.PAGE.in(folder);
  }

  /** Returns, once this report is finished, the pages of the other runs that the folder keeps. */
  public List<Path> otherPages() {
    return List.copyOf(otherPages);
  }

  /** Takes an earlier run's verdict away, so that it cannot stand for a run that is killed. */
  public void discardVerdict() {
    change(this::makeWay);
  }

  /** Takes a result's pictures. Threads may call this at once. */
  public void addPictures(String name, Inspection inspection, Workers workers) {
    if (PictureFiles.kindsOf(inspection.finding()).isEmpty()) {
      return;
    }
    JsonWriter pixels = new JsonWriter().beginObject();
    pixels.key("url").value(PictureFiles.path(name, PictureFiles.Kind.PIXELS));
    addPicture(name, PictureFiles.Kind.GOLDEN, inspection.golden(), pixels, workers);
    addPicture(name, PictureFiles.Kind.ACTUAL, inspection.actual(), pixels, workers);
    String script = "receivePixels(" + pixels.endObject() + ");\n";
    add(name, PictureFiles.Kind.PIXELS, script.getBytes(UTF_8));
    Difference difference = inspection.difference();
    if (difference != null) {
      byte[] png = PngWriter.encode(difference.picture(workers), Map.of(), workers);
      add(name, PictureFiles.Kind.DIFF, png);
    }
  }

  private void addPicture(
      String name,
      PictureFiles.Kind kind,
      @Nullable Image image,
      JsonWriter pixels,
      Workers workers) {
    if (image != null) {
      byte[] png = PngWriter.encode(image, Map.of(), workers);
      add(name, kind, png);
      pixels.key(kind.key).value(Base64.getEncoder().encodeToString(png));
    }
  }

  /** Takes a result's pictures from another report's folder. */
  void copyPictures(Result result, Path from, Sources sources) {
    for (PictureFiles.Kind kind : PictureFiles.kindsOf(result.finding())) {
      Path source = from.resolve(PictureFiles.path(result.name(), kind));
      if (Files.isRegularFile(source, NOFOLLOW_LINKS)) {
        add(result.name(), kind, sources.read(source));
      } else {
        sources.warn(source + ": missing, so the merged report lacks it too");
      }
    }
  }

  private void add(String name, PictureFiles.Kind kind, byte[] bytes) {
    try {
      spool.put(PictureFiles.path(name, kind), bytes);
    } catch (IOException e) {
      throw cannotWrite(folder, e);
    }
  }

  /** Writes the report, then deletes those that it supersedes. */
  public void finish(Run run) {
    change(
        () -> {
          try {
            makeWay();
            writePictures(run);
            writeVerdict(run);
            clearAround(new StoredReport(folder, run, origin));
          } finally {
            spool.clear();
          }
        });
  }

  private void makeWay() throws IOException {
    refuseForeignFiles(folder);
    StoredReport earlier = StoredReport.read(folder, origin);
    if (earlier != null && !earlier.isPlainPass()) {
      others.keep(earlier);
    }
    ReportFile.deleteAllIn(folder);
  }

  private void writePictures(Run run) throws IOException {
    for (String path : PictureFiles.pathsOf(run)) {
      Path file = folder.resolve(path);
      // A link of this name is not to be written through, nor an old picture to stand in.
      Files.deleteIfExists(file);
      byte[] bytes = spool.get(path);
      if (bytes != null) {
        AtomicFiles.write(file, bytes);
      }
    }
  }

  private void writeVerdict(Run run) {
    String json = ResultsJson.of(run);
    for (ReportFile file : ReportFile.values()) {
      String text =
          switch (file) {
            case JUNIT -> JunitXml.of(run);
            case SUMMARY -> SummaryMarkdown.of(run);
            case PAGE -> HtmlPage.of(run, json, origin);
            case RESULTS -> json + "\n";
          };
      AtomicFiles.write(file.in(folder), text.getBytes(UTF_8));
    }
  }

  /** Other runs' pictures also stay where they were, for pages that are open and JSON printed. */
  private void clearAround(StoredReport latest) throws IOException {
    Set<String> wanted = PictureFiles.pathsOf(latest.run());
    otherPages.clear();
    for (StoredReport other : others.outliving(latest)) {
      wanted.addAll(PictureFiles.pathsOf(other.run()));
      otherPages.add(ReportFile.PAGE.in(other.folder()));
    }
    PictureFiles.deleteOtherThan(wanted, folder);
    AtomicFiles.clearAbandonedDrafts(folder.resolve(PictureFiles.FOLDER));
  }

  private void change(FolderLock.Change change) {
    try {
      FolderLock.holding(folder, change);
    } catch (IOException e) {
      throw cannotWrite(folder, e);
    }
  }

  private static UncheckedIOException cannotWrite(Path folder, IOException cause) {
    return new UncheckedIOException("cannot write " + folder + ": " + Causes.of(cause), cause);
  }
}
