package dev.rasterizer.tool.golden;

import dev.rasterizer.io.model.ModelFiles;
import dev.rasterizer.io.scene.SceneFiles;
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
 * a/cow.obj.png}; but a scene keeps the short name against models. The formats of release 1.0.0 are
 * named first, so that a file which that release passed over never renames a golden.
 */
public final class GoldenNames {
  private GoldenNames() {}

  /** Returns each input's golden, in the inputs' order. */
  public static Map<String, String> of(Map<String, Path> inputs) {
    Map<String, Path> first = new LinkedHashMap<>();
    Map<String, Path> later = new LinkedHashMap<>();
    inputs.forEach((name, file) -> (isOfFirstRelease(file) ? first : later).put(name, file));
    Map<String, String> goldens = among(first, Set.of());
    Set<String> taken = new HashSet<>();
    first.keySet().forEach(name -> taken.add(folded(stem(name))));
    first.keySet().forEach(name -> taken.add(folded(name)));
    goldens.putAll(among(later, taken));
    Map<String, String> inOrder = new LinkedHashMap<>();
    inputs.keySet().forEach(name -> inOrder.put(name, Objects.requireNonNull(goldens.get(name))));
    return inOrder;
  }

  /** Returns a golden's name without its ".png". */
  static String withoutEnding(String goldenName) {
    return goldenName.substring(0, goldenName.length() - ".png".length());
  }

  /** Returns the name of the golden that holds a picture's depths. */
  static String depthOf(String goldenName) {
    return withoutEnding(goldenName) + "-depth.npy";
  }

  /** Returns whether release 1.0.0 took a file of this name for an input. */
  static boolean isOfFirstRelease(Path input) {
    return !ModelFiles.isModel(input) || ModelFiles.isOfFirstRelease(input);
  }

  /** Names some inputs, leaving alone the folded names, less ".png", that others may have. */
  private static Map<String, String> among(Map<String, Path> inputs, Set<String> taken) {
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
              && !taken.contains(stem)
              && winsStem(input.getValue(), Objects.requireNonNull(byStem.get(stem)));
      String longName = taken.contains(folded(name)) ? name + ".model" : name;
      goldens.put(name, (isShort ? stem(name) : longName) + ".png");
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
    int folderEnd = name.lastIndexOf('/') + 1;
    return name.substring(0, folderEnd) + SceneFiles.stem(name.substring(folderEnd));
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
