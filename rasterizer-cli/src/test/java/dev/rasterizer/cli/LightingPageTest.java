package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of docs/lighting.md. */
class LightingPageTest {
  @TempDir Path folder;

  @Test
  void theScenesAreLitAndDrawWithoutWarning() throws IOException {
    for (String scene : ManualPage.read("docs/lighting.md").blocks("jsonc?")) {
      Files.writeString(folder.resolve("example.json"), scene);
      assertThat(run("render example.json -o example.png").err()).isEmpty();
      assertThat(Arrays.stream(Picture.read(folder.resolve("example.png")).pixels()).distinct())
          .hasSizeGreaterThan(20);
    }
  }

  @Test
  void theFloorLeavesAShadowOnATransparentPicture() throws IOException {
    Files.copy(Path.of("../scenes/assets/signal.gltf"), folder.resolve("chair.glb"));
    for (String command : ManualPage.read("docs/lighting.md").commands("sh")) {
      assertThat(run(command).err()).as(command).isEmpty();
    }
    int[] pixels = Picture.read(folder.resolve("chair.png")).pixels();
    assertThat(pixels).contains(0);
    assertThat(Arrays.stream(pixels)).anyMatch(argb -> argb != 0 && (argb & 0xffffff) == 0);
  }

  private Invocation run(String command) {
    return new WorkingFolder(folder).run(WorkingFolder.shrunk(command)).succeeded();
  }
}
