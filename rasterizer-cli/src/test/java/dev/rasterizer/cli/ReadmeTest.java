package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of README.md. */
class ReadmeTest {
  @TempDir Path folder;

  @Test
  void theCommandsRunWithoutWarning() throws IOException {
    WorkingFolder here = new WorkingFolder(folder).withCopiesOf("scenes", "golden-images");
    for (String command : ManualPage.read("README.md").commands("sh")) {
      // GoldenScenesTest checks all the others.
      String filter = command.startsWith("verify ") ? " --filter fill-rule" : "";
      Invocation run = here.run(WorkingFolder.shrunk(command) + filter).succeeded();
      assertThat(run.err()).as(command).doesNotContain("warning");
    }
    assertThat(folder.toFile().list()).contains("showcase.png", "house.png", "my-scene.json");
  }
}
