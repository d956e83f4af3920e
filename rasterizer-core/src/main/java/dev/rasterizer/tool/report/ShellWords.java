package dev.rasterizer.tool.report;

import dev.rasterizer.io.file.Texts;
import java.nio.charset.StandardCharsets;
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
    return plain ? word : "'" + spelt(word) + "'";
  }

  /**
   * Returns what goes between single quotes. A character that cannot be shown is left to printf, so
   * that the command works as it is seen; but the shell would drop a newline from printf's output.
   */
  private static String spelt(String word) {
    StringBuilder text = new StringBuilder();
    for (int at = 0, end; at < word.length(); at = end) {
      end = word.offsetByCodePoints(at, 1);
      String character = word.substring(at, end);
      if (Texts.isHiddenAt(word, at) && !character.equals("\n")) {
        text.append("'\"$(printf '");
        for (byte b : character.getBytes(StandardCharsets.UTF_8)) {
          text.append('\\').append(Integer.toOctalString(b & 0xff));
        }
        text.append("')\"'");
      } else {
        text.append(character.equals("'") ? "'\\''" : character);
      }
    }
    return text.toString();
  }
}
