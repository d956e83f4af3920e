package dev.rasterizer.tool.report;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.tool.golden.FileTree;
import dev.rasterizer.tool.golden.Outcome;
import dev.rasterizer.tool.golden.Result;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A report in a folder.
 *
 * @param origin stands for the working directory of its run, which its goldens may be relative to
 */
record StoredReport(Path folder, Run run, String origin) {
  /** Returns the origin of a report that this process writes. It survives moving a checkout. */
  static String originOf(Path folder) {
    Path from = FileTree.canonical(folder);
    Path here = FileTree.canonical(Path.of(""));
    boolean related = here.getRoot() != null && here.getRoot().equals(from.getRoot());
    return PictureFiles.hash((related ? from.relativize(here) : here).toString());
  }

  /**
   * Returns a folder's report, or null if it has no whole one that this release can read.
   *
   * @param usualOrigin is taken for a report that records none, as those of release 1.0.0
   */
  static @Nullable StoredReport read(Path folder, String usualOrigin) throws IOException {
    Run run;
    try {
      run = ResultsReader.read(ReportFile.RESULTS.in(folder), Sources.of(null, warning -> {}));
    } catch (InputException e) {
      return null;
    }
    try {
      String origin = HtmlPage.originIn(ReportFile.PAGE.headIn(folder));
      return new StoredReport(folder, run, origin == null ? usualOrigin : origin);
    } catch (NoSuchFileException e) {
      return new StoredReport(folder, run, usualOrigin);
    }
  }

  /** Returns whether this is a whole run that passed and has nothing to show. */
  boolean isPlainPass() {
    return run.exitCode() == 0 && run.shard().count() == 1 && PictureFiles.pathsOf(run).isEmpty();
  }

  /**
   * Returns whether this brings an earlier report up to date, having checked some of the same
   * things. Shards of one run have none in common, and neither have two suites.
   */
  boolean supersedes(StoredReport earlier) {
    Set<String> theirs = earlier.subjects();
    return theirs.isEmpty()
        ? run.shard().count() != earlier.run.shard().count()
            || run.shard().equals(earlier.run.shard())
        : !Collections.disjoint(subjects(), theirs);
  }

  /** Returns a name for its folder that only a run of the same things shares. */
  String label() {
    String first = run.results().isEmpty() ? "empty" : run.results().get(0).name();
    return PictureFiles.stem(first, run.shard() + String.join("\n", subjects()));
  }

  /** Two suites that share a folder of goldens may list the same orphans. */
  private Set<String> subjects() {
    boolean onlyOrphans = run.count(result -> result.outcome() != Outcome.ORPHANED) == 0;
    Set<String> subjects = new TreeSet<>();
    for (Result result : run.results()) {
      if (onlyOrphans || result.outcome() != Outcome.ORPHANED) {
        String base = new File(result.golden()).isAbsolute() ? "" : origin;
        subjects.add(base + "\0" + result.golden() + "\0" + result.name());
      }
    }
    return subjects;
  }

  /** Makes the same report in another folder, sharing its bytes where the file system can. */
  void copyTo(Path target) throws IOException {
    for (String picture : PictureFiles.pathsOf(run)) {
      link(folder.resolve(picture), target.resolve(picture));
    }
    for (ReportFile file : ReportFile.values()) {
      link(file.in(folder), file.in(target));
    }
  }

  private static void link(Path from, Path to) throws IOException {
    if (Files.isRegularFile(from, NOFOLLOW_LINKS) && !Files.exists(to, NOFOLLOW_LINKS)) {
      Files.createDirectories(to.resolveSibling(""));
      try {
        Files.createLink(to, from);
      } catch (IOException | UnsupportedOperationException e) {
        Files.copy(from, to);
      }
    }
  }
}
