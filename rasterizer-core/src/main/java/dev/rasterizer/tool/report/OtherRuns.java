package dev.rasterizer.tool.report;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The reports that have made way for a later one in the same folder. Each is kept whole, in a
 * folder of its own, until a run supersedes it.
 */
final class OtherRuns {
  static final String FOLDER = "other-runs";

  private final Path folder;

  OtherRuns(Path reportFolder) {
    folder = reportFolder.resolve(FOLDER);
  }

  void keep(StoredReport report) throws IOException {
    Path target = folder.resolve(report.label());
    delete(target);
    report.copyTo(target);
  }

  /** Deletes the reports that the latest supersedes, and any half-made one; returns the rest. */
  List<StoredReport> outliving(StoredReport latest) throws IOException {
    List<StoredReport> kept = new ArrayList<>();
    for (Path each : reportFolders()) {
      StoredReport report = StoredReport.read(each, latest.origin());
      if (report != null && !latest.supersedes(report)) {
        kept.add(report);
      } else {
        delete(each);
        deleteIfEmpty(folder);
      }
    }
    return kept;
  }

  private List<Path> reportFolders() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> children = Files.list(folder)) {
      return children
          .filter(child -> PictureFiles.isStem(child) && Files.isDirectory(child, NOFOLLOW_LINKS))
          .sorted()
          .toList();
    }
  }

  private static void delete(Path report) throws IOException {
    ReportFile.deleteAllIn(report);
    PictureFiles.deleteOtherThan(Set.of(), report);
    deleteIfEmpty(report.resolve(PictureFiles.FOLDER));
    deleteIfEmpty(report);
  }

  private static void deleteIfEmpty(Path folder) throws IOException {
    try {
      if (Files.isDirectory(folder, NOFOLLOW_LINKS)) {
        Files.delete(folder);
      }
    } catch (DirectoryNotEmptyException e) {
      // What is left in it is another report's, or the user's.
    }
  }
}
