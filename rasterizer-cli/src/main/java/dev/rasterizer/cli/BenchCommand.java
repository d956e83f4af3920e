package dev.rasterizer.cli;

import dev.rasterizer.Renderer;
import dev.rasterizer.Scene;
import dev.rasterizer.io.json.JsonWriter;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.tool.access.Internals;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Times whole frames, as {@link Renderer#render} draws them. */
@Command(name = "bench", description = "Time whole frames, without loading or PNG encoding.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class BenchCommand implements Callable<Integer> {
  private static final int MAX_FRAMES = 1_000_000;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "SCENE", description = "A scene or model file.")
  private Path input;

  @Option(names = "--frames", paramLabel = "N", description = "Frames to time (default: 10).")
  private int frames = 10;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description =
          "The least time to render before timing (default: 2); longer while Java compiles.")
  private double warmUpSeconds = 2;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Mixin private SceneOptions options = new SceneOptions();

  @Override
  public Integer call() {
    Usage.require(
        spec, frames >= 1 && frames <= MAX_FRAMES, "--frames must be from 1 to " + MAX_FRAMES);
    Usage.require(spec, warmUpSeconds >= 0, "--warm-up must not be negative");
    Scene scene = options.load(input);
    Renderer renderer = options.renderer();
    MovingLights scenes = new MovingLights(scene);
    WarmUp.run(() -> renderer.render(scenes.next()), warmUpSeconds);
    double[] times = new double[frames];
    for (int i = 0; i < frames; i++) {
      Scene next = scenes.next();
      long start = System.nanoTime();
      renderer.render(next);
      times[i] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(times);
    spec.commandLine()
        .getOut()
        .println(json ? json(times, Internals.get().spec(scene).image()) : text(times));
    return 0;
  }

  private String json(double[] sorted, ImageSpec image) {
    JsonWriter writer = new JsonWriter().beginObject();
    writer.key("medianMs").value(median(sorted));
    writer.key("minMs").value(sorted[0]);
    writer.key("maxMs").value(sorted[frames - 1]);
    writer.key("frames").value(frames);
    writer.key("threads").value(options.workers().count());
    writer.key("width").value(image.width());
    writer.key("height").value(image.height());
    writer.key("samples").value(image.samples());
    return writer.endObject().toString();
  }

  private String text(double[] sorted) {
    return String.format(
        Locale.ROOT,
        "median %.2f ms (%.2f to %.2f); frames: %d, threads: %d",
        median(sorted),
        sorted[0],
        sorted[frames - 1],
        frames,
        options.workers().count());
  }

  private static double median(double[] sorted) {
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
