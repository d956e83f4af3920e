package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.Picture;
import dev.rasterizer.Region;
import dev.rasterizer.Renderer;
import dev.rasterizer.Scene;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(strings = {"--azimuth=31", "--exposure=2", "--samples=1", "--wireframe", "--floor"})
  void partsThatOnlyTouchAreRefusedIfAnOptionDiffers(String option) {
    Path other = folder.resolve("other.png");
    assertThat(run("render", scene, "--region", "33,0,27,40", option, "-o", other)).isZero();
    assertRefused(parts.resolve("a.png"), other);
  }

  @Test
  void copiesOfTheFilesJoinUnderAnyNameUntilATextureChanges() throws IOException {
    Path left = texturedPart("here/one.json", "a.png", 0xff336699, "0,0,30,40");
    Path right = texturedPart("there/two.json", "b.png", 0xff336699, "30,0,30,40");
    assertThat(run("stitch", left, right, "-o", folder.resolve("whole.png"))).isZero();
    assertRefused(left, texturedPart("there/two.json", "b.png", 0xff33669a, "30,0,30,40"));
  }

  @Test
  void dataPicturesJoinOnlyWithTheirOwnKindOfTheSameView() {
    renderData("left", "0,0,30,40", "--samples=4");
    renderData("right", "30,0,30,40", "--samples=1");
    renderData("turned", "30,0,30,40", "--azimuth=31");
    for (String kind : List.of("depth", "ids", "normals")) {
      Path left = folder.resolve("left-" + kind + ".png");
      Path right = folder.resolve("right-" + kind + ".png");
      assertThat(run("stitch", left, right, "-o", folder.resolve("whole.png"))).isZero();
      assertRefused(left, folder.resolve("turned-" + kind + ".png"));
      assertRefused(folder.resolve("left.png"), right);
    }
    assertRefused(folder.resolve("left-depth.png"), folder.resolve("right-ids.png"));
  }

  @Test
  void partsFromTheApiAreCheckedLikeThoseFromTheCommandLine() {
    Scene loaded = Scene.load(scene);
    Scene brighter = loaded.toBuilder().exposure(2).build();
    Region rest = new Region(33, 0, 27, 40);
    Path left = parts.resolve("a.png");
    Path right = folder.resolve("right.png");
    Renderer.create().render(loaded, rest).write(right);
    assertThat(run("stitch", left, right, "-o", folder.resolve("whole.png"))).isZero();
    Renderer.create().render(brighter, rest).write(right);
    assertRefused(left, right);
    Renderer.create().write(brighter, rest, right);
    assertRefused(left, right);
  }

  private void renderData(String name, String region, String option) {
    String stem = folder.resolve(name).toString();
    assertThat(
            run(
                "render",
                scene,
                "--region",
                region,
                option,
                "-o",
                stem + ".png",
                "--depth",
                stem + "-depth.png",
                "--ids",
                stem + "-ids.png",
                "--normals",
                stem + "-normals.png"))
        .isZero();
  }

  private Path texturedPart(String name, String texture, int color, String region)
      throws IOException {
    Path file = folder.resolve(name);
    Picture.of(1, 1, color).write(file.resolveSibling(texture));
    Files.writeString(
        file,
        "{\"objects\": [{\"shape\": \"box\", \"material\": {\"texture\": {\"file\": \""
            + texture
            + "\"}}}]}");
    Path part = file.resolveSibling("part.png");
    assertThat(run("render", file, "--size", "60x40", "--region", region, "-o", part)).isZero();
    return part;
  }

  private void assertRefused(Path one, Path other) {
    Path joined = folder.resolve("refused.png");
    Invocation run = Invocation.of("stitch", one, other, "-o", joined);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(one.toString(), other.toString(), "different pictures");
    assertThat(joined).doesNotExist();
  }

  private int run(Object... arguments) {
    PrintWriter writer = new PrintWriter(messages, true);
    return Main.run(
        Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new), writer, writer);
  }
}
