package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.io.image.png.PngReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KilledUpdateTest {
  private static final int SCENES = 120;
  private static final int OLD = 0xff123456;
  private static final int NEW = 0xffffffff;

  @TempDir Path folder;

  @Test
  void everyGoldenIsWhollyOldOrWhollyNew() throws Exception {
    SquareScenes tree = new SquareScenes(folder);
    for (int i = 0; i < SCENES; i++) {
      tree.file(
          i + ".json",
          "{\"image\": {\"width\": 400, \"height\": 300, \"samples\": 1, \"background\": \"#ffffff\"}, \"lights\": []}");
      SquareScenes.png(golden(tree, i), 4, 4, (x, y) -> OLD);
    }
    long oldSize = Files.size(golden(tree, 1));
    Process update = startUpdate(tree);
    // Killing at the first sign of change would catch a file that was being written in place.
    while (update.isAlive() && Files.size(golden(tree, 1)) == oldSize) {
      Thread.onSpinWait();
    }
    update.destroyForcibly().waitFor();

    Set<Integer> colors = new HashSet<>();
    for (int i = 0; i < SCENES; i++) {
      int[] pixels = PngReader.decode(Files.readAllBytes(golden(tree, i)), i + ".png").argb();
      assertThat(Arrays.stream(pixels).allMatch(pixel -> pixel == pixels[0]))
          .as("%d.png is one colour", i)
          .isTrue();
      colors.add(pixels[0]);
    }
    assertThat(colors).as("killed midway").containsExactlyInAnyOrder(OLD, NEW);
    assertThat(tree.verify("--json", "--size", "4x4").out())
        .contains("\"orphaned\": 0", "\"error\": 0");
  }

  private static Path golden(SquareScenes tree, int index) {
    return tree.goldens().resolve(index + ".png");
  }

  private static Process startUpdate(SquareScenes tree) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath =
        System.getProperty("java.class.path")
            + File.pathSeparator
            + System.getProperty("jdk.module.path", "");
    return new ProcessBuilder(
            java,
            "-cp",
            classPath,
            Main.class.getName(),
            "verify",
            tree.scenes().toString(),
            "--golden",
            tree.goldens().toString(),
            "--update",
            "--threads",
            "2")
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }
}
