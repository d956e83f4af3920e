package dev.rasterizer.cli;

import dev.rasterizer.error.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Notices when the files behind a picture change. It polls, because change events miss network
 * folders and containers' mounts, and lose track of files that editors save by renaming.
 */
final class Watcher {
  private static final long POLL_MILLIS = 150;

  private final Map<Path, Map<Path, String>> statesByInput = new HashMap<>();

  /** Records the files that an input was made from, which were read after {@code start}. */
  void remember(Path input, List<Path> files, FileTime start) {
    Map<Path, String> states = new HashMap<>();
    for (Path file : files) {
      states.put(file, changedSince(file, start) ? "changed while in use" : state(file));
    }
    statesByInput.put(input, states);
  }

  /** Waits until some inputs are new or out of date and their files have stopped changing. */
  List<InputFile> awaitChange(Supplier<List<InputFile>> inputs) throws InterruptedException {
    Map<InputFile, Map<Path, String>> before = Map.of();
    while (true) {
      Thread.sleep(POLL_MILLIS);
      Map<InputFile, Map<Path, String>> stale = stale(inputs);
      if (!stale.isEmpty() && stale.equals(before)) {
        return List.copyOf(stale.keySet());
      }
      before = stale;
    }
  }

  private Map<InputFile, Map<Path, String>> stale(Supplier<List<InputFile>> inputs) {
    Map<InputFile, Map<Path, String>> stale = new LinkedHashMap<>();
    try {
      for (InputFile input : inputs.get()) {
        Map<Path, String> known =
            statesByInput.getOrDefault(input.path(), Map.of(input.path(), "new"));
        Map<Path, String> now = new HashMap<>(known);
        now.replaceAll((file, state) -> state(file));
        if (!now.equals(known)) {
          stale.put(input, now);
        }
      }
    } catch (InputException e) {
      // A folder may be empty or gone for a moment while it is being replaced.
    }
    return stale;
  }

  private static boolean changedSince(Path file, FileTime start) {
    try {
      FileTime changed = Files.getLastModifiedTime(file);
      return changed.compareTo(start) > 0 && changed.toMillis() <= System.currentTimeMillis();
    } catch (IOException e) {
      return false;
    }
  }

  private static String state(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS)
          + " "
          + attributes.size()
          + " "
          + attributes.fileKey();
    } catch (IOException e) {
      return "missing";
    }
  }
}
