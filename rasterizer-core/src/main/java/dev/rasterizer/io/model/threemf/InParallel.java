package dev.rasterizer.io.model.threemf;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;

/** Reads several parts at once, so that the fault reported does not depend on timing. */
final class InParallel {
  private InParallel() {}

  /** Returns what was read from each part, or throws the fault of the first that has one. */
  static <T> List<T> map(Workers workers, List<String> parts, Function<String, T> reader) {
    Map<Integer, T> results = new ConcurrentSkipListMap<>();
    InputException[] faults = new InputException[parts.size()];
    workers.forEach(
        parts.size(),
        (worker, index) -> {
          try {
            results.put(index, reader.apply(parts.get(index)));
          } catch (InputException e) {
            faults[index] = e;
          }
        });
    for (InputException fault : faults) {
      if (fault != null) {
        throw fault;
      }
    }
    return List.copyOf(results.values());
  }
}
