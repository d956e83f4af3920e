package dev.rasterizer.fuzz;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.model.image.Image;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A scratch folder with a library and pictures for fuzzed models to name, and no way out of it. */
final class ModelFolder {
  private static final Path FOLDER = create();

  private ModelFolder() {}

  static Path file(String name) {
    return FOLDER.resolve(name);
  }

  static Sources sources() {
    return Sources.of(FOLDER, warning -> {});
  }

  static void write(String name, byte[] bytes) {
    try {
      Files.write(file(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path create() {
    try {
      Path folder = Files.createTempDirectory("fuzz");
      // Files are deleted in the reverse of this order.
      for (String name :
          new String[] {
            "", "a.mtl", "fuzzed.mtl", "fuzzed.zip", "fuzzed.obj.gz", "a.png", "b.png"
          }) {
        folder.resolve(name).toFile().deleteOnExit();
      }
      Files.writeString(folder.resolve("a.mtl"), "newmtl a\nKd 1 0 0\nnewmtl b\nd 0.5\n");
      int[] colors = {0xff8080ff, 0x00102030, 0x80ffffff, 0xff000000, -1, 0xff808080};
      PngWriter.write(new Image(3, 2, colors), folder.resolve("a.png"), Workers.SERIAL);
      int[] greys = {0xff000000, 0xff404040, 0xff808080, -1};
      PngWriter.write(new Image(1, 4, greys), folder.resolve("b.png"), Workers.SERIAL);
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
