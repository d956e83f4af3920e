package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualLinksTest {
  @TempDir Path folder;

  @Test
  void theManualHasNoDeadLink() throws IOException {
    assertThat(ManualLinks.deadUnder(Path.of(".."))).isEmpty();
  }

  @Test
  void missingFilesAndHeadingsAreFound() throws IOException {
    Files.writeString(
        folder.resolve("README.md"),
        """
        # glTF 2.0
        [here](#gltf-20), [gone](#other), [file](a.md), <img src="b.png">, [outside](..)
        """);
    assertThat(ManualLinks.deadUnder(folder))
        .containsExactly(
            "README.md: #other", "README.md: a.md", "README.md: b.png", "README.md: ..");
  }
}
