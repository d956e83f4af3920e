package dev.rasterizer.tool.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.regex.Pattern;

/**
 * The files that give a report's verdict, and how to know each from someone else's of that name.
 * They are written in this order and deleted in the reverse, so results.json means a whole report.
 */
enum ReportFile {
  JUNIT("junit.xml", "<\\?xml [^>]*>\\s*<testsuites name=\"golden images\" tests="),
  SUMMARY("summary.md", "## Golden images: .*" + Pattern.quote(SummaryMarkdown.MARK) + "\\s*\\z"),
  PAGE(
      "index.html",
      "<!doctype html>.{0,200}<title>Golden images: [^<]*</title>\\s*<link rel=\"icon\" href=\"data:,\">"),
  RESULTS(
      "results.json",
      "\\{\\s*\"version\":\\s*\\d+,\\s*\"pixelRevision\":\\s*\\d+,\\s*\"exitCode\":");

  /** Enough for all of a summary, which is known by its end too: people add to Markdown. */
  private static final int HEAD_BYTES = 4 * SummaryMarkdown.MOST_CHARACTERS;

  private final String fileName;
  private final Pattern start;

  ReportFile(String fileName, String start) {
    this.fileName = fileName;
    this.start = Pattern.compile(start, Pattern.DOTALL);
  }

  Path in(Path folder) {
    return folder.resolve(fileName);
  }

  /** Returns whether something has this name that no release wrote. An empty file is no loss. */
  boolean isForeignIn(Path folder) throws IOException {
    Path file = in(folder);
    try {
      if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
        return true;
      }
      String head = headIn(folder);
      return !head.isEmpty() && !start.matcher(head).lookingAt();
    } catch (NoSuchFileException e) {
      return Files.isSymbolicLink(file);
    }
  }

  /** Returns the start of the file, a character to a byte. */
  String headIn(Path folder) throws IOException {
    try (InputStream in = Files.newInputStream(in(folder))) {
      return new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
    }
  }

  /** Deletes those of a folder that are ours. */
  static void deleteAllIn(Path folder) throws IOException {
    ReportFile[] files = values();
    for (int i = files.length - 1; i >= 0; i--) {
      if (!files[i].isForeignIn(folder)) {
        Files.deleteIfExists(files[i].in(folder));
      }
    }
  }
}
