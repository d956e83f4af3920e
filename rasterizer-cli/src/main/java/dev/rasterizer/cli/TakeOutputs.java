package dev.rasterizer.cli;

import dev.rasterizer.format.png.PngWriter;
import dev.rasterizer.format.png.RenderStamp;
import dev.rasterizer.image.Region;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.parallel.Workers;
import dev.rasterizer.pipeline.Frame;
import dev.rasterizer.pipeline.Pipeline;
import dev.rasterizer.scene.ImageSpec;
import dev.rasterizer.scene.SceneSpec;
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
  private @Nullable Region region;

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

  void write(
      SceneSpec scene, Pipeline pipeline, Target target, Workers workers, Progress progress) {
    ImageSpec image = scene.image();
    Region part = region == null ? image.whole() : region;
    RenderStamp stamp = RenderStamp.of(part, image.width(), image.height());
    UnaryOperator<Path> naming = path -> Destination.withSuffix(path, target.label());
    target.claim().accept(target.picture());
    data.paths().forEach(path -> target.claim().accept(naming.apply(path)));

    Frame frame = pipeline.frame(scene);
    PngWriter.stream(
        target.picture(),
        stamp,
        image.background().alpha() == 1,
        workers,
        sink -> frame.render(part, progress.counting(part.height(), sink)));
    data.write(scene, frame, part, workers, naming);
    if (shadowFolder != null) {
      writeShadows(frame, shadowFolder, target, workers);
    }
  }

  private static void writeShadows(Frame frame, Path folder, Target target, Workers workers) {
    for (int i = 0; i < frame.lights().size(); i++) {
      if (frame.lights().get(i).shadow().filter() != Shadow.Filter.NONE) {
        String name = "light" + (i + 1) + target.label();
        Path map = folder.resolve(name + "-map.png");
        Path mask = folder.resolve(name + "-mask.png");
        List.of(map, mask).forEach(target.claim());
        PngWriter.write(frame.shadowMap(i), map, Map.of(), workers);
        PngWriter.write(frame.shadowMask(i), mask, Map.of(), workers);
      }
    }
  }
}
