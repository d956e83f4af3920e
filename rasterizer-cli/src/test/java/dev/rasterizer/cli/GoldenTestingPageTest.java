package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.io.file.AtomicFiles;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.tool.data.NpyArray;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Model.CommandSpec;

/** Runs the examples of docs/golden-testing.md, except the Java one, which the core runs. */
class GoldenTestingPageTest {
  private static final int SHARDS = 4;

  @TempDir Path folder;
  private ManualPage page;
  private SquareScenes tree;

  @BeforeEach
  void writeFiveScenes() throws IOException {
    page = ManualPage.read("docs/golden-testing.md");
    tree = new SquareScenes(folder);
    for (int i = 0; i < 5; i++) {
      tree.square(i + ".json", "#808080");
    }
  }

  @Test
  void theCommandsRunInOrder() throws IOException {
    for (String name : List.of("before.png", "after.png", "before/a.png")) {
      SquareScenes.png(folder.resolve(name), 4, 4, (x, y) -> 0xff808080);
    }
    for (String name : List.of("before/depth.npy", "after/depth.npy")) {
      AtomicFiles.write(folder.resolve(name), NpyArray.ofFloats(1, 1, new float[] {2}).encode());
    }
    SquareScenes.png(folder.resolve("after/a.png"), 4, 4, (x, y) -> 0xff808082);
    assertThat(runAll(page.commands("sh"), "{}")).isEqualToIgnoringNewLines("5 passed");
    assertThat(SquareScenes.filesUnder(folder)).contains("diff.png", "report/index.html");
  }

  @Test
  void theCiRecipeReportsEveryScene() throws IOException {
    tree.accept();
    List<String> commands = page.commands("yaml");
    // Each job's report is uploaded, and downloaded into a folder of its own under shards.
    String verify =
        commands.get(0).replace("--report report", "--report shards/${{ matrix.shard }}");
    assertThat(runAll(List.of(verify, commands.get(1)), "${{ matrix.shard }}"))
        .isEqualToIgnoringNewLines("5 passed");
  }

  @Test
  void theVerifyBlockIgnoresItsRectangleAndNothingElse() throws IOException {
    tree.file("ball.json", page.blocks("jsonc").get(1));
    tree.accept("--filter", "ball", "--size", "120x24");
    tree.verify("--filter", "ball", "--size", "120x24", "--background", "white").succeeded();
    tree.accept("--filter", "ball", "--size", "120x25");
    assertThat(tree.verify("--filter", "ball", "--size", "120x25", "--background", "white").out())
        .contains("120 pixels differ", "maxPercent is 0.1", "maxLevels is 40");
  }

  @Test
  void theSceneWithViewsGetsAGoldenForEach() throws IOException {
    tree.file("cone.json", page.blocks("jsonc").get(0)).accept("--filter", "cone", "--size", "8x8");
    assertThat(SquareScenes.filesUnder(tree.goldens()))
        .containsExactly(
            "cone-front-depth.npy", "cone-front.png", "cone-top-depth.npy", "cone-top.png");
  }

  @Test
  void aFailureIsWordedAsThePageShows() throws IOException {
    tree.accept();
    String out = tree.square("0.json", "#ff0000").verify().out();
    assertThat(wording(out)).startsWith(wording(page.blocks("text").get(0)));
  }

  @Test
  void thePageNamesVerifysOwnOptionsAndEveryKeyOfTheResults() throws IOException {
    tree.accept();
    JsonObject run = SquareScenes.json(tree.square("0.json", "#ff0000").verify("--json").out());
    JsonObject changed = run.list("results").get(0).object();
    CommandSpec render = Main.commandLine().getSubcommands().get("render").getCommandSpec();
    assertThat(page.text())
        .contains(
            Stream.concat(run.keys().stream(), changed.keys().stream())
                .map(key -> "`" + key + "`")
                .toList())
        .contains(
            Main.commandLine().getSubcommands().get("verify").getCommandSpec().options().stream()
                .filter(option -> !option.usageHelp())
                .map(option -> option.longestName())
                .filter(name -> render.findOption(name) == null)
                .toList());
  }

  /** Runs the commands, one that names the shard for each shard, and returns the last output. */
  private String runAll(List<String> commands, String shardVariable) {
    String out = "";
    for (String command : commands) {
      for (int shard = 1; shard <= (command.contains(shardVariable) ? SHARDS : 1); shard++) {
        String line = command.replace(shardVariable, String.valueOf(shard));
        out = new WorkingFolder(folder).run(line).succeeded().out();
      }
    }
    return out;
  }

  /** Returns a failure's text without its names and figures. */
  private static String wording(String failure) {
    return failure
        .replaceAll("\\R", "\n")
        .replaceAll("\\S+\\.json", "SCENE")
        .replaceAll("(\"\\w+\" \\([\\d,]+ pixels\\)(, )?)+", "OBJECTS")
        .replaceAll("-?\\d+([.,]\\d+)*", "N");
  }
}
