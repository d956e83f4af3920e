package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
  /** The launcher ignores a failed rehearsal, so only this test would notice one. */
  @Test
  void rendersEveryFormat(@TempDir Path folder) throws IOException {
    Rehearsal.perform(folder);
    assertThat(folder.resolve("golden").toFile().list())
        .containsExactlyInAnyOrder("scene.png", "obj.png", "ply.png", "stl.png", "gltf.png");
  }
}
