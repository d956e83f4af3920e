package dev.rasterizer.tool.golden;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.image.png.PngReader;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.model.image.Image;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The pictures that a failed assertion leaves. A folder that the user chose may hold other files of
 * the same names, so there only a picture that is marked as ours is replaced or deleted.
 */
final class FailurePictures {
  private static final String FOLDER_PROPERTY = "rasterizer.failures";
  private static final String MARK = "rasterizer:failure";

  private final Path golden;

  FailurePictures(Path golden) {
    this.golden = golden;
  }

  /** Returns a note that says where the picture is, or why it was not written. */
  String write(String kind, Image image, Map<String, String> text, Workers workers) {
    Path file = file(kind);
    if (Files.exists(file, NOFOLLOW_LINKS) && !isOurs(file, kind)) {
      return kind
          + ": not written, since "
          + file
          + " is not from an earlier failure; move it away";
    }
    Map<String, String> marked = new LinkedHashMap<>(text);
    marked.put(MARK, kind);
    try {
      PngWriter.write(image, file, marked, workers);
      return kind + ": " + file;
    } catch (UncheckedIOException e) {
      return String.valueOf(e.getMessage());
    }
  }

  void delete(String kind) {
    Path file = file(kind);
    try {
      if (isOurs(file, kind)) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      // A picture left from an earlier failure is no reason to fail this test.
    }
  }

  private static boolean isOurs(Path file, String kind) {
    if (!Files.isRegularFile(file, NOFOLLOW_LINKS)) {
      return false;
    }
    if (System.getProperty(FOLDER_PROPERTY) == null) {
      return true;
    }
    try (PngReader png = PngReader.open(file)) {
      return kind.equals(png.text().get(MARK));
    } catch (InputException e) {
      return false;
    }
  }

  /** Mirrors the golden's path, so that goldens of one name in two folders keep apart. */
  private Path file(String kind) {
    Path here = Path.of("").toAbsolutePath();
    Path file = golden.toAbsolutePath().normalize();
    Path mirrored = folder();
    for (Path name : file.startsWith(here) ? here.relativize(file) : file) {
      mirrored = mirrored.resolve(name.toString());
    }
    String name = String.valueOf(mirrored.getFileName());
    String stem =
        FileTree.hasEnding(mirrored, ".png")
            ? name.substring(0, name.length() - ".png".length())
            : name;
    return mirrored.resolveSibling(stem + "." + kind + ".png");
  }

  private static Path folder() {
    boolean gradle = Files.isDirectory(Path.of("build")) && !Files.exists(Path.of("pom.xml"));
    String usual = (gradle ? "build" : "target") + "/golden-failures";
    return Path.of(System.getProperty(FOLDER_PROPERTY, usual)).toAbsolutePath();
  }
}
