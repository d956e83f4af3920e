package dev.rasterizer.golden;

import dev.rasterizer.format.scene.SceneFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Gives each input a golden of its own: {@code a/cow.json} gets {@code a/cow.png}. Where that would
 * be shared, even on a file system that ignores case, an input keeps its ending, as in {@code
 * a/cow.obj.png}; but a scene keeps the short name against models.
 */
public final class GoldenNames {
  private GoldenNames() {}

  /** Returns each input's golden, in the inputs' order. */
  public static Map<String, String> of(Map<String, Path> inputs) {
    Map<String, List<Path>> byStem = new HashMap<>();
    Set<String> fullNames = new HashSet<>();
    for (Map.Entry<String, Path> input : inputs.entrySet()) {
      String name = input.getKey();
      byStem.computeIfAbsent(folded(stem(name)), stem -> new ArrayList<>()).add(input.getValue());
      fullNames.add(folded(name));
    }
    Map<String, String> goldens = new LinkedHashMap<>();
    for (Map.Entry<String, Path> input : inputs.entrySet()) {
      String name = input.getKey();
      String stem = folded(stem(name));
      // The short name of cow.obj.json is the long name of cow.obj.
      boolean isShort =
          !fullNames.contains(stem)
              && winsStem(input.getValue(), Objects.requireNonNull(byStem.get(stem)));
      goldens.put(name, (isShort ? stem(name) : name) + ".png");
    }
    return goldens;
  }

  private static boolean winsStem(Path input, List<Path> rivals) {
    for (Path rival : rivals) {
      if (!rival.equals(input) && (SceneFiles.isScene(rival) || !SceneFiles.isScene(input))) {
        return false;
      }
    }
    return true;
  }

  private static String stem(String name) {
    int dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf('/') ? name.substring(0, dot) : name;
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
