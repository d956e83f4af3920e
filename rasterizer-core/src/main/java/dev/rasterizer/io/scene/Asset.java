package dev.rasterizer.io.scene;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Something that a scene needs and that is slow to get. It holds back its warnings and its failure,
 * so that they can be reported in the scene's order whichever thread ends first.
 */
final class Asset<T> implements Supplier<T> {
  private final Json mention;
  private final Function<Sources, T> loader;
  private final List<String> warnings = new ArrayList<>();
  private @Nullable T value;
  private @Nullable InputException failure;

  Asset(Json mention, Function<Sources, T> loader) {
    this.mention = mention;
    this.loader = loader;
  }

  /** Loads the value, and returns whether that worked. */
  boolean load(Sources sources) {
    try {
      value = loader.apply(sources.withWarnings(warnings::add));
    } catch (InputException e) {
      failure = e;
    }
    return failure == null;
  }

  void report(Sources sources) {
    warnings.forEach(sources::warn);
    if (failure != null) {
      throw new InputException(mention.where(), String.valueOf(failure.getMessage()), failure);
    }
  }

  @Override
  public T get() {
    return Objects.requireNonNull(value, "the scene's assets have not been loaded yet");
  }
}
