package dev.rasterizer.tool.report;

import dev.rasterizer.base.parallel.Workers;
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
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The folder of one report. It touches no file but those that a report is made of. */
public final class ReportFolder {
  static final String RESULTS = "results.json";
  private static final String JUNIT = "junit.xml";
  private static final String PAGE = "index.html";

  private final Path folder;

  ReportFolder(Path folder) {
    this.folder = folder;
  }

  /** Makes the folder now, so that a run does not learn only at its end that it cannot report. */
  public static ReportFolder create(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + folder + ": " + Causes.of(e), e);
    }
    return new ReportFolder(folder);
  }

  public Path page() {
    return folder.resolve(PAGE);
  }

  /** Deletes an earlier run's verdict, so that it cannot stand for a run that is killed. */
  public void discardVerdict() {
    for (String name : List.of(RESULTS, JUNIT, PAGE)) {
      Path file = folder.resolve(name);
      try {
        Files.deleteIfExists(file);
      } catch (IOException e) {
        throw new UncheckedIOException("cannot write " + file + ": " + Causes.of(e), e);
      }
    }
  }

  /** Writes a result's pictures. Threads may call this at once. */
  public void addPictures(String name, Inspection inspection, Workers workers) {
    if (PictureFiles.kindsOf(inspection.finding()).isEmpty()) {
      return;
    }
    JsonWriter pixels = new JsonWriter().beginObject();
    pixels.key("url").value(PictureFiles.path(name, PictureFiles.Kind.PIXELS));
    addPicture(name, PictureFiles.Kind.GOLDEN, inspection.golden(), pixels, workers);
    addPicture(name, PictureFiles.Kind.ACTUAL, inspection.actual(), pixels, workers);
    write(
        PictureFiles.path(name, PictureFiles.Kind.PIXELS),
        "receivePixels(" + pixels.endObject() + ");\n");
    Difference difference = inspection.difference();
    if (difference != null) {
      PngWriter.write(
          difference.picture(workers), file(name, PictureFiles.Kind.DIFF), Map.of(), workers);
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
      AtomicFiles.write(file(name, kind), png);
      pixels.key(kind.key).value(Base64.getEncoder().encodeToString(png));
    }
  }

  /** Takes a result's pictures from another report. */
  void copyPictures(Result result, ReportFolder from, Sources sources) {
    for (PictureFiles.Kind kind : PictureFiles.kindsOf(result.finding())) {
      Path source = from.file(result.name(), kind);
      if (Files.isRegularFile(source, LinkOption.NOFOLLOW_LINKS)) {
        AtomicFiles.write(file(result.name(), kind), sources.read(source));
      } else {
        sources.warn(source + ": missing, so the merged report lacks it too");
      }
    }
  }

  /** Writes the three reports, then deletes the pictures that an earlier run left. */
  public void finish(Run run) {
    String json = ResultsJson.of(run);
    write(JUNIT, JunitXml.of(run));
    write(PAGE, HtmlPage.of(run, json));
    // This comes last, so that its presence means a whole report.
    write(RESULTS, json + "\n");
    Set<Path> current = new HashSet<>();
    for (Result result : run.results()) {
      for (PictureFiles.Kind kind : PictureFiles.kindsOf(result.finding())) {
        current.add(file(result.name(), kind));
      }
    }
    deletePicturesOtherThan(current);
  }

  private void deletePicturesOtherThan(Set<Path> current) {
    Path pictures = folder.resolve(PictureFiles.FOLDER);
    if (!Files.isDirectory(pictures)) {
      return;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(pictures, PictureFiles::isOwn)) {
      for (Path file : files) {
        if (!current.contains(file)) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot clear old pictures from " + pictures + ": " + Causes.of(e), e);
    }
  }

  private Path file(String name, PictureFiles.Kind kind) {
    return folder.resolve(PictureFiles.path(name, kind));
  }

  private void write(String path, String text) {
    AtomicFiles.write(folder.resolve(path), text.getBytes(StandardCharsets.UTF_8));
  }
}
