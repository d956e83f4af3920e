package dev.rasterizer.cli;

import dev.rasterizer.Region;
import dev.rasterizer.Renderer;
import dev.rasterizer.Scene;
import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.render.pipeline.Frame;
import dev.rasterizer.render.pipeline.ShadowViews;
import dev.rasterizer.render.pipeline.Streaming;
import dev.rasterizer.tool.access.Internals;
import dev.rasterizer.tool.data.BlankPicture;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The files that each take is written to. */
final class TakeOutputs {
  @Option(
      names = "--region",
      paramLabel = "X,Y,W,H",
      description = "Only that part of the picture, with the very pixels that the whole has there.")
  private @Nullable PixelRect region;

  @Option(
      names = "--shadows",
      paramLabel = "DIR",
      description = "Also write each light's shadow map and its lit-or-shadowed mask into DIR.")
  private @Nullable Path shadowFolder;

  @Mixin private DataOutputs data = new DataOutputs();

  /**
   * Where one take goes.
   *
   * @param label what is added to the names of the files other than the picture
   * @param claim reserves a file before it is written, or throws
   */
  record Target(Path picture, String label, Consumer<Path> claim) {}

  void write(Scene scene, Renderer renderer, Target target, Workers workers, Progress progress) {
    PixelRect part = region == null ? new PixelRect(0, 0, scene.width(), scene.height()) : region;
    UnaryOperator<Path> naming = path -> Destination.withSuffix(path, target.label());
    target.claim().accept(target.picture());
    data.paths().forEach(path -> target.claim().accept(naming.apply(path)));

    // Reports cut a picture into more strips, which only a large one is worth.
    boolean large = (long) part.width() * part.height() > Streaming.STRIP_PIXELS;
    Renderer watched = large ? renderer.withProgress(progress::advance) : renderer;
    if (part.x() == 0
        && part.y() == 0
        && part.width() == scene.width()
        && part.height() == scene.height()) {
      BlankPicture blank = new BlankPicture(scene);
      Internals.get().write(watched, scene, target.picture(), blank);
      blank.explain(renderer).ifPresent(reason -> warn(target.picture(), reason, progress));
    } else {
      watched.write(
          scene, new Region(part.x(), part.y(), part.width(), part.height()), target.picture());
    }
    data.write(scene, renderer, part, workers, naming);
    if (shadowFolder != null) {
      writeShadows(Internals.get().frame(renderer, scene), shadowFolder, target, workers);
    }
  }

  private static void warn(Path picture, String reason, Progress progress) {
    progress.clear().println("warning: " + Texts.printable(picture.toString()) + ": " + reason);
  }

  private static void writeShadows(Frame frame, Path folder, Target target, Workers workers) {
    for (int i = 0; i < frame.lights().size(); i++) {
      Light light = frame.lights().get(i);
      if (light.shadow().filter() != Shadow.Filter.NONE) {
        String name = "light" + (i + 1) + target.label();
        Path map = folder.resolve(name + "-map.png");
        Path mask = folder.resolve(name + "-mask.png");
        List.of(map, mask).forEach(target.claim());
        PngWriter.write(ShadowViews.map(frame, light), map, Map.of(), workers);
        PngWriter.write(ShadowViews.mask(frame, light), mask, Map.of(), workers);
      }
    }
  }
}
