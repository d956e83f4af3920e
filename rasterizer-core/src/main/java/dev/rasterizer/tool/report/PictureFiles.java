package dev.rasterizer.tool.report;

import dev.rasterizer.tool.golden.Finding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Names a result's files inside a report. The names come from the result's own name and nothing
 * else, so shards never clash, and they hold no character that could lead out of the folder.
 */
final class PictureFiles {
  static final String FOLDER = "pictures";

  private static final int MOST_NAME_CHARACTERS = 48;
  private static final Pattern OWN_FILE =
      Pattern.compile("[\\w-]*-[0-9a-f]{16}\\.(golden\\.png|actual\\.png|diff\\.png|pixels\\.js)");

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
    StringBuilder path = new StringBuilder(FOLDER).append('/');
    for (int i = Math.max(0, name.length() - MOST_NAME_CHARACTERS); i < name.length(); i++) {
      char c = name.charAt(i);
      path.append(c < 128 && Character.isLetterOrDigit(c) ? c : '_');
    }
    return path + "-" + HexFormat.of().toHexDigits(hash(name)) + "." + kind.key + kind.ending;
  }

  static boolean isOwn(Path file) {
    return OWN_FILE.matcher(String.valueOf(file.getFileName())).matches();
  }

  /** FNV-1a, in 64 bits. */
  private static long hash(String name) {
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < name.length(); i++) {
      hash = (hash ^ name.charAt(i)) * 0x100000001b3L;
    }
    return hash;
  }
}
