package dev.rasterizer.cli;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.image.png.PngReader;
import dev.rasterizer.io.image.png.RenderStamp;
import dev.rasterizer.io.scene.SceneFiles;
import dev.rasterizer.tool.golden.FileTree;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a run from writing over a file that it reads, one that it has already written, or a scene
 * or model that it was not asked to make.
 */
final class OutputGuard {
  /** How the file of --metadata starts, in every release. */
  private static final String METADATA =
      "(?s)\\{\\s*\"width\":\\s*\\d+,\\s*\"height\":\\s*\\d+,\\s*\"region\":.*";

  private static final int HEAD_BYTES = 256;

  private final Map<Object, Path> inputs = new HashMap<>();
  private final Map<Path, Path> writers = new HashMap<>();
  private @Nullable Supplier<List<Path>> laterInputs;

  void protect(Collection<Path> files) {
    for (Path file : files) {
      if (Files.exists(file)) {
        inputs.put(identity(file), file);
      }
    }
  }

  /**
   * An output could replace a texture that only a later input names. That takes loading every input
   * twice to rule out, so the files are asked for only when one that we did not make is in the way.
   */
  void protectWhenAtRisk(Supplier<List<Path>> files) {
    laterInputs = files;
  }

  /** Forgets an input's outputs, so that it can be rendered again. */
  void release(Path input) {
    writers.values().removeIf(input::equals);
  }

  /**
   * Reserves a file for a picture of an input or for data about it, or fails. An option that takes
   * a file swallows the first scene of {@code --metadata *.json}, which is then not an input.
   */
  void claim(Path output, Path input) {
    if (laterInputs != null && Files.isRegularFile(output) && !isLikeAnOutput(output)) {
      protect(laterInputs.get());
      laterInputs = null;
    }
    claimModel(output, input);
    if (Files.isRegularFile(output) && SceneFiles.isInput(output) && !isMetadataOrEmpty(output)) {
      throw new InputException(
          input.toString(),
          "writing "
              + output
              + " would replace a file that is not an earlier output, and may be a scene or a"
              + " model; choose another name, or delete it");
    }
  }

  /** Reserves a file that is meant to be a model, and so may replace one, or fails. */
  void claimModel(Path output, Path input) {
    if (Files.exists(output) && isInput(identity(output))) {
      throw new InputException(
          input.toString(),
          "writing " + output + " would overwrite an input; choose another output");
    }
    Path earlier = writers.putIfAbsent(place(output), input);
    if (earlier != null) {
      throw new InputException(
          input.toString(),
          output + " is already an output of " + earlier + "; choose another name");
    }
  }

  private static boolean isLikeAnOutput(Path file) {
    if (FileTree.hasEnding(file, ".npy") || isMetadataOrEmpty(file)) {
      return true;
    }
    try (PngReader reader = PngReader.open(file)) {
      return RenderStamp.of(reader).isPresent();
    } catch (InputException e) {
      return false;
    }
  }

  private static boolean isMetadataOrEmpty(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
      return head.isEmpty() || head.matches(METADATA);
    } catch (IOException e) {
      return false;
    }
  }

  /** Returns where a file is or will be, whichever links lead there. */
  private static Path place(Path file) {
    Path absolute = file.toAbsolutePath();
    Path folder = absolute.getParent();
    if (folder == null || Files.exists(absolute)) {
      // Two devices, such as standard output and error, may well lead to one terminal.
      boolean device = absolute.startsWith("/dev");
      return device ? absolute.normalize() : FileTree.canonical(absolute);
    }
    return place(folder).resolve(absolute.getFileName()).normalize();
  }

  /** The input is looked at again: once an editor has replaced it, its old identity is reused. */
  private boolean isInput(Object identity) {
    Path input = inputs.get(identity);
    return input != null && identity(input).equals(identity);
  }

  /** Returns a value that is equal for all the names of one file, through links and letter case. */
  private static Object identity(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return key != null ? key : file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }
}
