package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.image.png.PngReader;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.io.image.png.RenderStamp;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.image.PixelRevision;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyCommandTest {
  private static final String TRIANGLE_OBJ = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";

  @TempDir Path folder;
  private SquareScenes tree;

  @BeforeEach
  void acceptTwoScenes() throws IOException {
    tree = new SquareScenes(folder).square("a.json", "#808080").square("deep/b.json", "#ff0000");
    tree.accept();
  }

  @Test
  void unchangedScenesPassQuietly() throws IOException {
    assertThat(SquareScenes.filesUnder(tree.goldens())).containsExactly("a.png", "deep/b.png");
    assertThat(tree.verify().succeeded().out().lines()).containsExactly("2 passed");
  }

  @Test
  void aFailureSaysHowManyHowMuchWhereAndWhat() throws IOException {
    Invocation run = tree.square("a.json", "#808080", 1, "").verify();
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains("changed: a.json")
        .contains("8 pixels differ (4.17%), by up to 128 levels (mean 128.0), within 5x4 at 8,2")
        .contains("now showing the background (4 pixels), \"square\" (4 pixels)")
        .contains("PSNR 19.79 dB, SSIM 0.")
        .contains("limit failed: no pixel may differ")
        .doesNotContain("revision");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7})
  void everySceneIsTriedAndGetsItsOutcome(int threads) throws IOException {
    tree.square("gone.json", "#ffffff")
        .square("wide.json", "#ffffff")
        .square("same.json", "#ffffff")
        .accept();
    Files.delete(tree.scenes().resolve("gone.json"));
    SquareScenes.png(tree.goldens().resolve("wide.png"), 20, 12, (x, y) -> -1);
    tree.file("a.json", "{ \"objects\": [")
        .square("deep/b.json", "#fe0000")
        .square("new.json", "#ffffff");
    Invocation run = tree.verify("--json", "--threads", threads);
    assertThat(SquareScenes.outcomes(run.out()))
        .hasToString(
            "{a.json=error, deep/b.json=changed, new.json=missing, same.json=passed, wide.json=sizeChanged, gone.png=orphaned}");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("a.json:1:");
  }

  @Test
  void aReportFolderNamedLikeAFileIsAnnounced() {
    assertThat(tree.verify("--report", folder.resolve("out.html")).succeeded().err())
        .contains("warning: --report names a folder", "out.html");
    assertThat(tree.verify("--report", folder.resolve("run.v2")).err()).doesNotContain("warning");
  }

  @Test
  void aMissingGoldenFailsAndIsNotWritten() throws IOException {
    assertThat(tree.square("new.json", "#ffffff").verify().status()).isEqualTo(1);
    assertThat(tree.goldens().resolve("new.png")).doesNotExist();
  }

  @Test
  void findingNoScenesIsAnError() throws IOException {
    assertThat(tree.verify("--filter", "nothing").status()).isEqualTo(2);
    SquareScenes other = new SquareScenes(folder.resolve("other")).file("notes.txt", "");
    assertThat(other.verify().err()).contains("no scenes");
    other.file("package.json", "{\"name\": \"x\", \"scripts\": {}}");
    assertThat(other.verify().status()).isEqualTo(2);
  }

  @Test
  void updateWritesOnlyWhatFailedAndSaysSo() throws IOException {
    FileTime longAgo = FileTime.fromMillis(86_400_000);
    Files.setLastModifiedTime(tree.goldens().resolve("a.png"), longAgo);
    tree.square("a.json", "#818080", 0, "\"verify\": {\"toleranceLevels\": 1}")
        .square("deep/b.json", "#00ff00");
    assertThat(tree.accept().out().lines().filter(line -> line.contains("wrote")))
        .containsExactly("  wrote " + tree.goldens().resolve("deep/b.png"));
    assertThat(Files.getLastModifiedTime(tree.goldens().resolve("a.png"))).isEqualTo(longAgo);
    tree.verify().succeeded();
  }

  @Test
  void aDamagedGoldenIsAnErrorUntilUpdated() throws IOException {
    Files.writeString(
        tree.goldens().resolve("a.png"), "version https://git-lfs.github.com/spec/v1\n");
    Invocation run = tree.verify();
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("a.png", "Git LFS");
    tree.accept();
    tree.verify().succeeded();
  }

  @Test
  void aBrokenSceneKeepsItsGoldenThroughUpdateAndPrune() throws IOException {
    byte[] before = Files.readAllBytes(tree.goldens().resolve("a.png"));
    assertThat(tree.file("a.json", "{").verify("--update", "--prune").status()).isEqualTo(2);
    assertThat(tree.goldens().resolve("a.png")).hasBinaryContent(before);
  }

  @Test
  void orphansAreDeletedOnlyOnRequestInAWholeRun() throws IOException {
    Files.delete(tree.scenes().resolve("deep/b.json"));
    Path orphan = tree.goldens().resolve("deep/b.png");
    assertThat(tree.accept().out()).contains("golden orphaned: deep/b.png");
    assertThat(tree.verify("--prune", "--filter", "a").status()).isEqualTo(2);
    assertThat(tree.verify("--prune", "--shard", "1/2").status()).isEqualTo(2);
    assertThat(orphan).exists();
    assertThat(tree.verify("--prune").succeeded().out()).contains("deleted " + orphan);
    assertThat(SquareScenes.filesUnder(tree.goldens())).containsExactly("a.png");
  }

  @Test
  void pruneDoesNotFollowALinkOutOfTheGoldens() throws IOException {
    Path photo = SquareScenes.png(folder.resolve("photos/cat.png"), 1, 1, (x, y) -> -1);
    Files.createSymbolicLink(tree.goldens().resolve("linked"), photo.getParent());
    tree.verify("--prune").succeeded();
    assertThat(photo).exists();
  }

  @Test
  void texturesAreSafeWhenGoldensLieAmongTheScenes() throws IOException {
    SquareScenes mixed = new SquareScenes(tree.scenes(), tree.scenes(), tree.report());
    Path namesake = SquareScenes.png(tree.scenes().resolve("a.png"), 2, 2, (x, y) -> -1);
    Path other = SquareScenes.png(tree.scenes().resolve("wood.png"), 2, 2, (x, y) -> -1);
    assertThat(mixed.verify("--update", "--prune").err()).contains("may be a texture");
    assertThat(namesake).hasSameBinaryContentAs(other);
    assertThat(tree.scenes().resolve("deep/b.png")).exists();
  }

  @Test
  void inputsOfOneStemGetAGoldenEach() throws IOException {
    tree.file("a.obj", TRIANGLE_OBJ)
        .file("lone.obj", TRIANGLE_OBJ)
        .square("a.obj.json", "#ffffff")
        .accept("--size", "16x12");
    assertThat(SquareScenes.filesUnder(tree.goldens()))
        .containsExactly("a.obj.json.png", "a.obj.png", "a.png", "deep/b.png", "lone.png");
    Invocation alone =
        Invocation.of(
            "verify",
            tree.scenes().resolve("a.obj"),
            "--golden",
            tree.goldens(),
            "--size",
            "16x12");
    assertThat(alone.succeeded().out().lines()).containsExactly("1 passed");
  }

  @Test
  void otherKindsOfJsonAreSkippedButDoubtfulOnesAreErrors() throws IOException {
    tree.file(
            "scene.schema.json",
            "{\"$schema\": \"https://json-schema.org/draft/2020-12/schema\", \"type\": \"object\"}")
        .file("credits.json", "{\"author\": \"x\", \"licence\": \"y\"}")
        .file(".editor/settings.json", "[")
        .file("typo.json", "{\"objcts\": [], \"ligths\": []}");
    Invocation run = tree.verify("--json");
    assertThat(SquareScenes.outcomes(run.out()))
        .hasToString("{a.json=passed, deep/b.json=passed, typo.json=error}");
    assertThat(run.err()).contains("credits.json: skipped", "scene.schema.json: skipped");
  }

  @ParameterizedTest
  @CsvSource({
    "--filter=deep, [deep/b.json]",
    "--filter=a.json, [a.json]",
    "--filter=a.js, '[a.json, sea.json]'",
    "--filter=d*/?.json, [deep/b.json]",
    "--exclude=a., [deep/b.json]"
  })
  void filtersChooseByPath(String option, String names) throws IOException {
    Invocation run = tree.square("sea.json", "#ffffff").verify(option, "--json");
    assertThat(SquareScenes.outcomes(run.out()).keySet()).hasToString(names);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0/2", "3/2", "1", "a/b", "1/0", "/"})
  void aBadShardIsBadUsage(String shard) {
    assertThat(tree.verify("--shard", shard).status()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --tolerance-levels=3        | "toleranceLevels": 3             | 0
      --tolerance-levels=2        | "toleranceLevels": 2             | 1
      --max-pixels=16             | "maxPixels": 16                  | 0
      --max-pixels=15             | "maxPixels": 15                  | 1
      --max-percent=8.4           | "maxPercent": 8.4                | 0
      --max-percent=8.3           | "maxPercent": 8.3                | 1
      --max-levels=3              | "maxLevels": 3                   | 0
      --max-levels=2              | "maxLevels": 2                   | 1
      --ignore-region=8,2,4,4     | "ignoreRegions": [[8, 2, 4, 4]]  | 0
      --ignore-region=8,2,4,3     | "ignoreRegions": [[8, 2, 4, 3]]  | 1
      --pixelmatch-threshold=0.1  | "pixelmatchThreshold": 0.1       | 0
      --ignore-antialiasing       | "ignoreAntialiasing": true       | 1
      --tolerance-levels=256      | "toleranceLevels": 256           | 2
      --ignore-region=1,2,3       | "ignoreRegions": [[1, 2, 3]]     | 2
      --ignore-mask=absent.png    | "ignoreMask": "absent.png"       | 2
      --max-pixel=1               | "maxPixel": 1                    | 2
      """)
  void aFlagAndItsSceneKeyMeanTheSame(String flag, String key, int status) throws IOException {
    assertThat(tree.square("a.json", "#838080").verify(flag).status()).isEqualTo(status);
    assertThat(tree.square("a.json", "#838080", 0, "\"verify\": {" + key + "}").verify().status())
        .isEqualTo(status);
  }

  @Test
  void aScenesOwnLimitWinsOverTheFlag() throws IOException {
    Invocation run =
        tree.square("a.json", "#838080", 0, "\"verify\": {\"maxPixels\": 10}")
            .verify("--max-pixels", 100);
    assertThat(run.out()).contains("limit failed: maxPixels is 10, exceeded by 6");
  }

  @Test
  void aMaskKeptAmongTheGoldensIsUsedAndIsNoOrphan() throws IOException {
    Path mask =
        SquareScenes.png(
            tree.goldens().resolve("mask.png"), 16, 12, (x, y) -> x >= 8 ? -1 : 0xff000000);
    tree.square("a.json", "#ffffff", 0, "\"verify\": {\"ignoreMask\": \"../goldens/mask.png\"}");
    assertThat(tree.verify("--prune").succeeded().out())
        .contains("16 in ignored areas")
        .doesNotContain("orphan");
    assertThat(mask).exists();
  }

  @Test
  void aGoldenOfAnotherRevisionIsSuspectedOnlyWhenItFails() throws IOException {
    Path golden = tree.goldens().resolve("a.png");
    Image image = PngReader.decode(Files.readAllBytes(golden), "golden");
    int other = PixelRevision.CURRENT + 1;
    PngWriter.write(
        image,
        golden,
        new RenderStamp(other, new PixelRect(0, 0, 16, 12), 16, 12).text(),
        Workers.SERIAL);
    assertThat(tree.verify().succeeded().out()).doesNotContain("revision");
    assertThat(tree.square("a.json", "#ffffff").verify().out())
        .contains("pixel revision " + other, "may be the cause");
  }

  @Test
  void rootConfinesWhatScenesRead() throws IOException {
    Files.writeString(folder.resolve("outside.obj"), TRIANGLE_OBJ);
    Invocation run =
        tree.file("a.json", "{\"objects\": [{\"model\": \"../outside.obj\"}]}")
            .verify("--root", tree.scenes());
    assertThat(run.err()).contains("--root");
    assertThat(run.out()).contains("1 passed, 1 error");
  }
}
