package dev.rasterizer.tool.report;

import java.util.ArrayList;
import java.util.List;

/** Writes words so that a POSIX shell reads them back as they are. */
public final class ShellWords {
  private ShellWords() {}

  public static String joined(List<String> words) {
    List<String> quoted = new ArrayList<>();
    for (String word : words) {
      quoted.add(quoted(word));
    }
    return String.join(" ", quoted);
  }

  static String quoted(String word) {
    boolean plain = !word.isEmpty();
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      plain &= (c < 128 && Character.isLetterOrDigit(c)) || "_-./,:=+".indexOf(c) >= 0;
    }
    return plain ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
