package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StitchCommandTest {
  @TempDir Path folder;
  private final StringWriter messages = new StringWriter();
  private Path scene;
  private Path parts;

  @BeforeEach
  void renderTwoRegions() throws IOException {
    parts = folder.resolve("parts");
    scene =
        Files.writeString(
            folder.resolve("scene.json"),
            "{\"image\": {\"width\": 60, \"height\": 40}, \"objects\": [{\"shape\": \"torus\"}]}");
    assertThat(run("render", scene, "--region", "0,0,33,40", "-o", parts.resolve("a.png")))
        .isZero();
    assertThat(run("render", scene, "--region", "30,0,30,40", "-o", parts.resolve("b.png")))
        .isZero();
  }

  @Test
  void aFolderOfRegionsBecomesTheWholeRenderAndMayBeJoinedAgain() {
    Path whole = folder.resolve("whole.png");
    Path joined = parts.resolve("joined.png");
    assertThat(run("render", scene, "-o", whole)).isZero();
    assertThat(run("stitch", parts, "-o", joined)).isZero();
    assertThat(run("stitch", parts, "-o", joined)).isZero();
    assertThat(joined).hasSameBinaryContentAs(whole);
  }

  @Test
  void aGapIsBadInputAndWritesNothing() {
    Path joined = folder.resolve("joined.png");
    assertThat(run("stitch", parts.resolve("a.png"), "-o", joined)).isEqualTo(2);
    assertThat(messages.toString()).contains("--region 33,0,27,40");
    assertThat(joined).doesNotExist();
  }

  @Test
  void aRegionIsNeverOverwritten() {
    assertThat(run("stitch", parts, "-o", parts.resolve("a.png"))).isEqualTo(2);
    assertThat(messages.toString()).contains("would overwrite an input");
  }

  private int run(Object... arguments) {
    PrintWriter writer = new PrintWriter(messages, true);
    return Main.run(
        Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new), writer, writer);
  }
}
