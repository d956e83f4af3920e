package dev.rasterizer.tool.golden;

import java.util.List;
import java.util.Set;

/**
 * Chooses names by patterns. A pattern that is one of the names means that name alone. Any other
 * means every name that contains it, where {@code *} stands for any text and {@code ?} for one
 * character. The name of one result of an input, such as {@code cow.obj#front}, means that result.
 *
 * @param includes a name must match one of these, unless there are none
 * @param excludes a name must match none of these
 */
public record NameFilter(List<String> includes, List<String> excludes) {
  public static final NameFilter ALL = new NameFilter(List.of(), List.of());

  /** What sets the name of a view off from that of its input. */
  static final String VIEW_MARK = "#";

  public NameFilter {
    includes = List.copyOf(includes);
    excludes = List.copyOf(excludes);
  }

  public boolean keepsAll() {
    return includes.isEmpty() && excludes.isEmpty();
  }

  /** Returns whether to keep a name, given all the names that there are. */
  boolean keeps(String name, Set<String> names) {
    boolean inPart = false;
    for (String pattern : includes) {
      inPart |= pattern.startsWith(name + VIEW_MARK) && !names.contains(pattern);
    }
    return (inPart || includesWhole(name, names)) && !anyMatches(excludes, name, names);
  }

  /** Returns whether to keep one result of an input that is kept. */
  boolean keepsResult(String result, String input, Set<String> names) {
    return (includesWhole(input, names) || includes.contains(result)) && !excludes.contains(result);
  }

  private boolean includesWhole(String name, Set<String> names) {
    return includes.isEmpty() || anyMatches(includes, name, names);
  }

  private static boolean anyMatches(List<String> patterns, String name, Set<String> names) {
    for (String pattern : patterns) {
      if (names.contains(pattern) ? name.equals(pattern) : contains(name, pattern)) {
        return true;
      }
    }
    return false;
  }

  /** Taking the earliest place for each piece between stars leaves the most room for the rest. */
  private static boolean contains(String name, String pattern) {
    int from = 0;
    for (String piece : pattern.split("\\*", -1)) {
      while (from + piece.length() <= name.length() && !matchesAt(name, from, piece)) {
        from++;
      }
      from += piece.length();
    }
    return from <= name.length();
  }

  private static boolean matchesAt(String name, int from, String piece) {
    for (int i = 0; i < piece.length(); i++) {
      if (piece.charAt(i) != '?' && piece.charAt(i) != name.charAt(from + i)) {
        return false;
      }
    }
    return true;
  }
}
