package dev.rasterizer.cli;

import dev.rasterizer.Animation;
import dev.rasterizer.Renderer;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.tool.golden.Bystanders;
import dev.rasterizer.tool.golden.VerifyBlock;
import dev.rasterizer.tool.series.Take;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.ParameterException;

/** Renders inputs one after another, so that one that fails does not stop the rest. */
final class RenderRun {
  private final SceneOptions options;
  private final SeriesOptions series;
  private final TakeOutputs outputs;
  private final Destination destination;
  private final Progress progress;
  private final OutputGuard guard = new OutputGuard();
  private final Watcher watcher = new Watcher();

  RenderRun(
      SceneOptions options,
      SeriesOptions series,
      TakeOutputs outputs,
      Destination destination,
      Progress progress) {
    this.options = options;
    this.series = series;
    this.outputs = outputs;
    this.destination = destination;
    this.progress = progress;
  }

  /** Renders the inputs, and returns the worst exit status. */
  int render(List<InputFile> inputs) {
    protect(inputs);
    int status = 0;
    int rendered = 0;
    int failed = 0;
    for (int i = 0; i < inputs.size(); i++) {
      InputFile input = inputs.get(i);
      progress.start(i, inputs.size(), input.path());
      try {
        rendered += attempt(input) ? 1 : 0;
      } catch (RuntimeException | OutOfMemoryError e) {
        if (e instanceof ParameterException || Thread.currentThread().isInterrupted()) {
          progress.clear();
          throw e;
        }
        failed++;
        status = Math.max(status, Failures.report(input.path(), e, progress.clear()));
      }
    }
    PrintWriter err = progress.clear();
    if (inputs.size() > 1) {
      String folder = Texts.printable(destination.path().toString());
      String total = rendered + failed == 1 ? "1 input" : (rendered + failed) + " inputs";
      err.println("Rendered " + rendered + " of " + total + " into " + folder + ".");
    }
    return status;
  }

  /** Renders inputs again as they change, until interrupted. */
  void watch(Supplier<List<InputFile>> inputs) throws InterruptedException {
    while (true) {
      progress.clear().println("Watching for changes; Ctrl+C stops.");
      List<InputFile> changed = watcher.awaitChange(inputs);
      changed.forEach(input -> guard.release(input.path()));
      if (render(changed) == 0 && changed.size() == 1) {
        progress
            .clear()
            .println("Rendered " + Texts.printable(changed.get(0).path().toString()) + " again.");
      }
    }
  }

  private void protect(List<InputFile> inputs) {
    guard.protect(inputs.stream().map(InputFile::path).toList());
    if (inputs.size() > 1) {
      guard.protectWhenAtRisk(
          () -> inputs.stream().flatMap(each -> filesOf(each).stream()).toList());
    }
  }

  private List<Path> filesOf(InputFile input) {
    Sources sources = options.run().sources(warning -> {});
    try {
      options.open(input.path(), sources, options.workers());
    } catch (InputException | OutOfMemoryError e) {
      // This is reported when the input's turn comes.
    }
    return sources.filesRead();
  }

  /**
   * Returns false for a JSON file or an archive of another kind that merely lies in an input
   * folder.
   */
  private boolean attempt(InputFile input) {
    FileTime start = FileTime.fromMillis(System.currentTimeMillis() + 1);
    Sources sources =
        options.run().sources(warning -> progress.clear().println("warning: " + warning));
    try {
      renderTakes(input, sources);
      return true;
    } catch (InputException e) {
      if (!input.fromFolder() || !Bystanders.skip(input.path(), e, sources)) {
        throw e;
      }
      return false;
    } finally {
      watcher.remember(input.path(), sources.filesRead(), start);
    }
  }

  private void renderTakes(InputFile input, Sources sources) {
    Path file = input.path();
    Animation loaded = options.open(file, sources, options.workers());
    VerifyBlock.lint(loaded.at(0), file, sources);
    List<Take> takes = series.series(options.view()).takes(loaded, List.of(), file, sources);
    guard.protect(sources.filesRead());
    // Inputs share no meshes, so one renderer for all would only keep finished ones in memory.
    Renderer renderer = options.renderer();
    String inputLabel = destination.isShared() ? "-" + input.name().replace('/', '-') : "";
    for (int i = 0; i < takes.size(); i++) {
      Take take = takes.get(i);
      Path picture = destination.picture(input, take.suffix());
      if (takes.size() > 1) {
        progress.start(i, takes.size(), picture);
      }
      TakeOutputs.Target target =
          new TakeOutputs.Target(
              picture, inputLabel + take.suffix(), output -> guard.claim(output, file));
      outputs.write(take.scene().get(), renderer, target, options.workers(), progress);
    }
  }
}
