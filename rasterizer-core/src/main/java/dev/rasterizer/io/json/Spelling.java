package dev.rasterizer.io.json;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Guesses which known word was meant. */
public final class Spelling {
  private Spelling() {}

  /** Returns the known word most like the given one, or null if none is much like it. */
  public static @Nullable String nearest(String word, Collection<String> known) {
    String written = folded(word);
    String nearest = null;
    int least = Integer.MAX_VALUE;
    for (String candidate : known) {
      String meant = folded(candidate);
      int allowed = Math.max(1, (meant.length() + 1) / 3);
      int edits = edits(written, meant, allowed);
      boolean related = edits <= allowed || sharesPart(written, meant);
      if (related && edits < least) {
        nearest = candidate;
        least = edits;
      }
    }
    return nearest;
  }

  /** Returns whether a word is so like another that it can hardly be a word of its own. */
  static boolean isSlipFor(String word, String meant) {
    int allowed = meant.length() <= 5 ? 0 : meant.length() / 4;
    return edits(folded(word), folded(meant), allowed) <= allowed;
  }

  /**
   * Returns whether two names are one, typed in two ways: they differ in case or separators, or by
   * a dropped or swapped letter within. Pairs such as glass and brass, or wood1 and wood2, are not.
   */
  public static boolean isMistyped(String name, String other) {
    String a = folded(name);
    String b = folded(other);
    if (a.equals(b)) {
      return true;
    }
    char[] lettersOfA = a.toCharArray();
    char[] lettersOfB = b.toCharArray();
    Arrays.sort(lettersOfA);
    Arrays.sort(lettersOfB);
    boolean swapped = Arrays.equals(lettersOfA, lettersOfB);
    boolean dropped = a.length() != b.length() && !a.contains(b) && !b.contains(a);
    return (swapped || (dropped && Math.min(a.length(), b.length()) >= 5))
        && edits(a, b, 1) == 1
        && a.replaceAll("\\D", "").equals(b.replaceAll("\\D", ""));
  }

  /** Turns SIDE_BY_SIDE into sideBySide. */
  public static String camelCase(String constant) {
    StringBuilder word = new StringBuilder();
    for (int i = 0; i < constant.length(); i++) {
      char letter = constant.charAt(i);
      if (letter != '_') {
        word.append(
            i > 0 && constant.charAt(i - 1) == '_' ? letter : Character.toLowerCase(letter));
      }
    }
    return word.toString();
  }

  private static String folded(String word) {
    return word.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "");
  }

  /** Catches "color" for "baseColor" and "translation" for "translate". */
  private static boolean sharesPart(String a, String b) {
    int shorter = Math.min(a.length(), b.length());
    return shorter >= 3
        && (a.contains(b) || b.contains(a) || (shorter >= 5 && a.regionMatches(0, b, 0, 5)));
  }

  /** Counts insertions, deletions, changes and swaps, giving up on lengths too far apart. */
  private static int edits(String a, String b, int allowed) {
    int gap = Math.abs(a.length() - b.length());
    if (gap > allowed || a.length() > 200) {
      return a.equals(b) ? 0 : Math.max(gap, allowed + 1);
    }
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        cost[i][j] = i == 0 || j == 0 ? i + j : cheapestStep(a, b, cost, i, j);
      }
    }
    return cost[a.length()][b.length()];
  }

  private static int cheapestStep(String a, String b, int[][] cost, int i, int j) {
    int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
    int best = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
    boolean swapped =
        i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1);
    return swapped ? Math.min(best, cost[i - 2][j - 2] + 1) : best;
  }
}
