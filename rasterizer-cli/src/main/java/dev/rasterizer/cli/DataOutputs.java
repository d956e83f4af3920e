package dev.rasterizer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rasterizer.Renderer;
import dev.rasterizer.Scene;
import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.AtomicFiles;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.render.pipeline.Frame;
import dev.rasterizer.tool.access.Internals;
import dev.rasterizer.tool.data.Channel;
import dev.rasterizer.tool.data.ChannelFiles;
import dev.rasterizer.tool.data.Metadata;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that write what a picture shows as numbers. Each channel can go to several files. */
final class DataOutputs {
  @Option(
      names = "--depth",
      paramLabel = "FILE",
      converter = ChannelPath.class,
      description = "Also write each pixel's depth, as .npy (float32) or as a .png to look at.")
  private List<Path> depth = new ArrayList<>();

  @Option(
      names = "--ids",
      paramLabel = "FILE",
      converter = ChannelPath.class,
      description = "Also write each pixel's object id, as .npy (int32) or .png.")
  private List<Path> ids = new ArrayList<>();

  @Option(
      names = "--normals",
      paramLabel = "FILE",
      converter = ChannelPath.class,
      description = "Also write each pixel's world normal, as .npy (float32) or .png.")
  private List<Path> normals = new ArrayList<>();

  @Option(
      names = "--metadata",
      paramLabel = "FILE",
      description = "Also write the camera's matrices and the name of each id, as JSON.")
  private @Nullable Path metadata;

  /** Refuses an unknown ending before anything is rendered. */
  static final class ChannelPath implements ITypeConverter<Path> {
    @Override
    public Path convert(String text) {
      Path file = Path.of(text);
      if (!endsIn(file, ".npy") && !endsIn(file, ".png")) {
        throw new TypeConversionException("'" + text + "' must end in .npy or .png");
      }
      return file;
    }
  }

  /** Returns the files that were asked for. */
  List<Path> paths() {
    List<Path> paths = new ArrayList<>(depth);
    paths.addAll(ids);
    paths.addAll(normals);
    if (metadata != null) {
      paths.add(metadata);
    }
    return paths;
  }

  /** Writes them, under the names that {@code naming} makes of theirs. */
  void write(
      Scene scene,
      Renderer renderer,
      PixelRect region,
      Workers workers,
      UnaryOperator<Path> naming) {
    if (paths().isEmpty()) {
      return;
    }
    SceneSpec spec = Internals.get().spec(scene);
    Frame frame = Internals.get().frame(renderer, scene);
    ChannelFiles files = new ChannelFiles(frame, spec, region);
    for (Channel channel : Channel.values()) {
      for (Path path : pathsOf(channel)) {
        if (endsIn(path, ".png")) {
          files.writePng(channel, naming.apply(path), workers);
        } else {
          files.writeNpy(channel, naming.apply(path));
        }
      }
    }
    if (metadata != null) {
      AtomicFiles.write(naming.apply(metadata), (Metadata.of(spec, region) + "\n").getBytes(UTF_8));
    }
  }

  private List<Path> pathsOf(Channel channel) {
    return switch (channel) {
      case DEPTH -> depth;
      case IDS -> ids;
      case NORMALS -> normals;
    };
  }

  private static boolean endsIn(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }
}
