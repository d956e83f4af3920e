package dev.rasterizer.cli;

import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.scene.SceneFiles;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What {@code -o} names.
 *
 * @param isFolder whether the path is a folder that gets NAME.png, rather than the picture itself
 * @param isShared whether there may be several inputs
 */
record Destination(Path path, boolean isFolder, boolean isShared) {
  private static final List<String> OTHER_PICTURES =
      List.of(".jpg", ".jpeg", ".gif", ".bmp", ".webp", ".tga", ".tif", ".tiff", ".exr", ".hdr");
  private static final List<String> MOVIES =
      List.of(".mp4", ".m4v", ".mov", ".avi", ".mkv", ".webm", ".wmv", ".mpg", ".mpeg", ".apng");

  /** What people put after a dot to tell one folder from another. */
  private static final String FOLDER_ENDINGS =
      "\\.(v\\d+|run\\d*|[abd]|old|new|bak|orig|tmp|temp|out|dir|test|final|draft|small|large)";

  /**
   * Decides between a picture and a folder; {@code many} is whether there may be several inputs. A
   * new folder with a name like a file's gets a warning, and not an error, as scripts may rely on
   * it.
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
    if (!picture && isNamedLikeAFile(path, spec.findOption("-o"))) {
      spec.commandLine().getErr().println("warning: " + folderWarning(path, ending));
    }
    return new Destination(path, !picture, many);
  }

  /** Warns of each option that takes a folder, and was given a new name like a file's. */
  static void warnOfFileNames(CommandSpec spec) {
    for (OptionSpec option : spec.options()) {
      if (option.paramLabel().equals("DIR")
          && option.getValue() instanceof Path path
          && isNamedLikeAFile(path, option)
          && Files.notExists(path)) {
        String warning = option.longestName() + " names a folder, so " + path + " is taken for one";
        spec.commandLine().getErr().println("warning: " + Texts.printable(warning));
      }
    }
  }

  private static boolean isNamedLikeAFile(Path path, OptionSpec option) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    int dot = name.lastIndexOf('.');
    return dot > 0 && isFileEnding(name.substring(dot)) && !hasSlash(option);
  }

  private static boolean isFileEnding(String ending) {
    return ending.matches("\\.[37]?[a-z][a-z0-9]{0,4}") && !ending.matches(FOLDER_ENDINGS);
  }

  /** Returns whether the name was typed as a folder's; a Path drops the last slash. */
  private static boolean hasSlash(OptionSpec option) {
    List<String> typed = option.originalStringValues();
    String last = typed.isEmpty() ? "" : typed.get(typed.size() - 1);
    return last.endsWith("/") || last.endsWith(File.separator);
  }

  private static String folderWarning(Path path, String ending) {
    String name = Texts.printable(path.toString());
    String advice =
        MOVIES.contains(ending)
            ? "a tool such as ffmpeg can join them into a video"
            : "for one picture, end the name in .png";
    return name
        + " will be a folder of PNG pictures, since -o writes no "
        + ending
        + " files; "
        + advice
        + ". If a folder is meant, end its name with /";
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
