package dev.rasterizer.cli;

import dev.rasterizer.io.scene.SceneFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;

/**
 * What {@code -o} names.
 *
 * @param isFolder whether the path is a folder that gets NAME.png, rather than the picture itself
 * @param isShared whether there may be several inputs
 */
record Destination(Path path, boolean isFolder, boolean isShared) {
  private static final List<String> OTHER_PICTURES =
      List.of(".jpg", ".jpeg", ".gif", ".bmp", ".webp", ".tga", ".tif", ".tiff", ".exr", ".hdr");

  /**
   * Decides between a picture and a folder; {@code many} is whether there may be several inputs.
   */
  static Destination of(Path path, boolean many, CommandSpec spec) {
    if (Files.isDirectory(path)) {
      return new Destination(path, true, many);
    }
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    String ending = name.substring(Math.max(0, name.lastIndexOf('.')));
    boolean device = path.startsWith("/dev") && Files.exists(path);
    boolean picture = ending.equals(".png") || device;
    Usage.require(
        spec, !(picture && many), "-o must be a folder when there are many inputs, not " + path);
    Usage.require(
        spec,
        picture || !(Files.exists(path) || OTHER_PICTURES.contains(ending) || name.equals("-")),
        "-o must be a .png file or a folder, not " + path);
    return new Destination(path, !picture, many);
  }

  Path picture(InputFile input, String suffix) {
    return isFolder ? path.resolve(input.name() + suffix + ".png") : withSuffix(path, suffix);
  }

  /** Puts a suffix before a file's ending. */
  static Path withSuffix(Path file, String suffix) {
    String name = String.valueOf(file.getFileName());
    String stem = SceneFiles.stem(file);
    return suffix.isEmpty()
        ? file
        : file.resolveSibling(stem + suffix + name.substring(stem.length()));
  }
}
