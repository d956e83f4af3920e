package dev.rasterizer.tool.report;

import dev.rasterizer.tool.golden.Finding;
import dev.rasterizer.tool.golden.Result;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Names a result's files inside a report. The names come from the result's own name and nothing
 * else, so shards never clash, and they hold no character that could lead out of the folder.
 */
final class PictureFiles {
  static final String FOLDER = "pictures";

  private static final int MOST_NAME_CHARACTERS = 48;
  private static final String STEM = "[\\w-]*-[0-9a-f]{16}";
  private static final Pattern OWN_FILE =
      Pattern.compile(STEM + "\\.(golden\\.png|actual\\.png|diff\\.png|pixels\\.js)");

  /** One of a result's files. */
  enum Kind {
    GOLDEN("golden", ".png"),
    ACTUAL("actual", ".png"),
    DIFF("diff", ".png"),
    /**
     * The golden and actual pictures as a script: a page opened from disk may read no other file.
     */
    PIXELS("pixels", ".js");

    final String key;
    final String ending;

    Kind(String key, String ending) {
      this.key = key;
      this.ending = ending;
    }
  }

  private PictureFiles() {}

  /** Returns the files that a finding has. An identical picture has none. */
  static List<Kind> kindsOf(Finding finding) {
    List<Kind> kinds = new ArrayList<>();
    if (finding.isIdentical()) {
      return kinds;
    }
    if (finding.goldenSize() != null) {
      kinds.add(Kind.GOLDEN);
    }
    if (finding.actualSize() != null) {
      kinds.add(Kind.ACTUAL);
    }
    if (finding.measures() != null) {
      kinds.add(Kind.DIFF);
    }
    if (!kinds.isEmpty()) {
      kinds.add(Kind.PIXELS);
    }
    return kinds;
  }

  /** Returns a file's path under the report's folder, which is also its URL. */
  static String path(String name, Kind kind) {
    return FOLDER + "/" + stem(name, name) + "." + kind.key + kind.ending;
  }

  /** Returns the paths of all of a run's files, as a set that may be changed. */
  static Set<String> pathsOf(Run run) {
    Set<String> paths = new LinkedHashSet<>();
    for (Result result : run.results()) {
      for (Kind kind : kindsOf(result.finding())) {
        paths.add(path(result.name(), kind));
      }
    }
    return paths;
  }

  /** Returns a file name that recalls {@code name}, and is another for each {@code identity}. */
  static String stem(String name, String identity) {
    StringBuilder stem = new StringBuilder();
    for (int i = Math.max(0, name.length() - MOST_NAME_CHARACTERS); i < name.length(); i++) {
      char c = name.charAt(i);
      stem.append(c < 128 && Character.isLetterOrDigit(c) ? c : '_');
    }
    return stem + "-" + hash(identity);
  }

  static boolean isStem(Path file) {
    return String.valueOf(file.getFileName()).matches(STEM);
  }

  /** Deletes the files in a report's folder that are named as ours are, but for those wanted. */
  static void deleteOtherThan(Set<String> wanted, Path report) throws IOException {
    Path pictures = report.resolve(FOLDER);
    if (!Files.isDirectory(pictures)) {
      return;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(pictures)) {
      for (Path file : files) {
        String name = String.valueOf(file.getFileName());
        if (OWN_FILE.matcher(name).matches() && !wanted.contains(FOLDER + "/" + name)) {
          Files.deleteIfExists(file);
        }
      }
    }
  }

  /** FNV-1a, as 16 hexadecimal digits. */
  static String hash(String text) {
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
    }
    return HexFormat.of().toHexDigits(hash);
  }
}
