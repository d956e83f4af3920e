package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.image.png.PngReader;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.model.image.Image;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** However a suite is named, no golden is deleted or offered for deletion while its scene lives. */
@ParameterizedClass(name = "goldens as release 1.0.0 wrote them: {0}")
@ValueSource(booleans = {false, true})
class PartialSuiteTest {
  private static final List<String> GOLDENS =
      List.of("a/one.png", "a/two.png", "b/three.png", "one.png");

  private final boolean ofFirstRelease;
  private SquareScenes tree;

  @TempDir Path folder;

  PartialSuiteTest(boolean ofFirstRelease) {
    this.ofFirstRelease = ofFirstRelease;
  }

  @BeforeEach
  void record() throws IOException {
    tree = new SquareScenes(folder).square("one.json", "#ffffff").square("a/one.json", "#ff0000");
    accept(tree.square("a/two.json", "#00ff00").square("b/three.json", "#0000ff"));
  }

  private void accept(SquareScenes scenes) throws IOException {
    scenes.accept();
    for (String name :
        ofFirstRelease ? SquareScenes.filesUnder(scenes.goldens()) : List.<String>of()) {
      Path golden = scenes.goldens().resolve(name);
      Image image = PngReader.decode(Files.readAllBytes(golden), name);
      PngWriter.write(image, golden, Map.of("rasterizer:pixelRevision", "1"), Workers.SERIAL);
    }
  }

  private SquareScenes part(String path) {
    return new SquareScenes(tree.scenes().resolve(path), tree.goldens(), tree.report());
  }

  private List<String> goldens() throws IOException {
    return SquareScenes.filesUnder(tree.goldens());
  }

  private void assertNothingIsOffered(SquareScenes scenes) {
    Invocation run = scenes.verify();
    assertThat(run.out() + run.err()).doesNotContain("orphan", "--prune");
  }

  @Test
  void aSubfolderIsCheckedAgainstItsOwnGoldens() throws IOException {
    assertThat(part("a").verify("--prune").succeeded().out().lines()).containsExactly("2 passed");
    assertNothingIsOffered(part("a"));
    assertThat(goldens()).isEqualTo(GOLDENS);
  }

  @Test
  void oneSceneIsCheckedAndUpdatedInItsPlace() throws IOException {
    assertThat(part("a/one.json").verify().succeeded().out().lines()).containsExactly("1 passed");
    tree.square("a/one.json", "#ffff00");
    assertThat(part("a/one.json").verify().out()).contains("changed: a/one.json");
    part("a/one.json").accept();
    assertThat(tree.verify().succeeded().out().lines()).containsExactly("4 passed");
  }

  @Test
  void aNewSubfolderIsRecordedInItsPlace() throws IOException {
    tree.square("c/d/one.json", "#00ffff");
    part("c/d").accept("--prune");
    assertThat(tree.verify().succeeded().out().lines()).containsExactly("5 passed");
  }

  @Test
  void aPartPrunesOnlyItsOwnOrphans() throws IOException {
    Files.delete(tree.scenes().resolve("a/two.json"));
    Files.delete(tree.scenes().resolve("b/three.json"));
    part("a").verify("--prune").succeeded();
    assertThat(goldens()).containsExactly("a/one.png", "b/three.png", "one.png");
  }

  @Test
  void theWrongFolderOfScenesDeletesNothing() throws IOException {
    SquareScenes wrong =
        new SquareScenes(folder.resolve("far/away"), tree.goldens(), tree.report());
    assertNothingIsOffered(wrong.square("other.json", "#ffffff"));
    assertThat(wrong.verify("--prune").err())
        .contains("4 goldens", "left alone", "check both folders");
    assertThat(goldens()).isEqualTo(GOLDENS);
  }

  @Test
  void theFolderAboveTheScenesDeletesNothing() throws IOException {
    new SquareScenes(folder, tree.goldens(), tree.report()).verify("--prune");
    assertThat(goldens()).isEqualTo(GOLDENS);
  }

  @Test
  void twoSuitesMayShareAFolderOfGoldens() throws IOException {
    SquareScenes other = new SquareScenes(folder.resolve("more"), tree.goldens(), tree.report());
    accept(other.square("five.json", "#ffffff"));
    assertNothingIsOffered(other);
    other.verify("--prune").succeeded();
    tree.verify("--prune").succeeded();
    assertThat(goldens()).containsAll(GOLDENS).contains("five.png");
  }

  @Test
  void scenesBehindABrokenLinkAreNotGone() throws IOException {
    Files.move(tree.scenes().resolve("b"), folder.resolve("unmounted"));
    Files.createSymbolicLink(tree.scenes().resolve("b"), folder.resolve("drive"));
    tree.verify("--prune").succeeded();
    assertThat(goldens()).isEqualTo(GOLDENS);
  }

  @Test
  void aGoldenWhoseNameChangesIsKeptUntilTheNewOnePasses() throws IOException {
    tree.square("one.jsonc", "#123456");
    accept(tree);
    Files.delete(tree.goldens().resolve("one.png"));
    Files.delete(tree.scenes().resolve("one.json"));
    assertThat(tree.verify("--prune").out()).contains("its scene is still here");
    assertThat(goldens()).contains("one.jsonc.png").doesNotContain("one.json.png");
    tree.accept("--prune");
    assertThat(goldens()).isEqualTo(GOLDENS);
  }

  @Test
  void aPictureFromElsewhereIsListedButKept() {
    Path logo = SquareScenes.png(tree.goldens().resolve("logo.png"), 1, 1, (x, y) -> -1);
    assertThat(tree.verify().err()).doesNotContain("--prune");
    assertThat(tree.verify("--prune").succeeded().out()).contains("logo.png", "did not draw it");
    assertThat(logo).exists();
  }

  @Test
  void aDeletedSceneIsPrunedThoughAnotherHasTheStartOfItsName() throws IOException {
    accept(tree.square("one-old.json", "#ffffff"));
    Files.delete(tree.scenes().resolve("one-old.json"));
    assertThat(tree.verify().err()).contains("--prune");
    tree.verify("--prune").succeeded();
    assertThat(goldens()).isEqualTo(GOLDENS);
  }
}
