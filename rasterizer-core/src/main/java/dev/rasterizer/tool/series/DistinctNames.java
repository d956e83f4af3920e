package dev.rasterizer.tool.series;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Hands out names that differ even on a file system that ignores letter case. */
public final class DistinctNames {
  private final Set<String> taken = new HashSet<>();

  /** Returns the name itself the first time, and then with -2, -3 and so on before its ending. */
  public String claim(String stem, String ending) {
    String name = stem + ending;
    for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
      name = stem + "-" + number + ending;
    }
    return name;
  }
}
