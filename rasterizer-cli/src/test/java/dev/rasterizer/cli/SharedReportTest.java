package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.image.png.PngReader;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A report's folder that holds other files too: the user's, or those of other runs. */
class SharedReportTest {
  private static final int SCENES = 4;

  @TempDir Path folder;
  private Path report;
  private SquareScenes tree;

  @BeforeEach
  void changeATree() throws IOException {
    report = folder.resolve("report");
    tree = changedTree("one", "#000001");
  }

  private SquareScenes changedTree(String name, String color) throws IOException {
    SquareScenes changed = new SquareScenes(folder.resolve(name));
    for (int i = 0; i < SCENES; i++) {
      changed.square(i + ".json", "#808080");
    }
    changed.accept();
    for (int i = 0; i < SCENES; i++) {
      changed.square(i + ".json", color);
    }
    return changed;
  }

  /** Returns "NAME BLUE" for each result of each report, from the square in its actual picture. */
  private List<String> squaresShown() throws IOException {
    List<String> squares = new ArrayList<>();
    for (String file : SquareScenes.filesUnder(report)) {
      assertThat(file).doesNotContain(".rasterizer");
      if (file.endsWith("results.json")) {
        squares.addAll(squaresIn(report.resolve(file).getParent()));
      }
    }
    return squares;
  }

  private static List<String> squaresIn(Path report) throws IOException {
    String results = Files.readString(report.resolve("results.json"));
    assertThat(report.resolve("index.html")).content().contains(results.strip());
    List<String> squares = new ArrayList<>();
    for (Json result : SquareScenes.json(results).list("results")) {
      JsonObject pictures = result.object().object("pictures");
      for (String kind : pictures.keys()) {
        assertThat(report.resolve(pictures.get(kind).string())).isNotEmptyFile();
      }
      if (pictures.has("actual")) {
        byte[] png = Files.readAllBytes(report.resolve(pictures.get("actual").string()));
        int blue = PngReader.decode(png, "actual").argb()[2 * 16 + 8] & 0xff;
        squares.add(result.object().get("name").string() + " " + blue);
      }
    }
    return squares;
  }

  private static List<String> squaresOf(int... blues) {
    List<String> squares = new ArrayList<>();
    for (int blue : blues) {
      for (int i = 0; i < SCENES; i++) {
        squares.add(i + ".json " + blue);
      }
    }
    return squares;
  }

  private Map<String, Long> stateOfFiles() throws IOException {
    Map<String, Long> times = new TreeMap<>();
    for (String file : SquareScenes.filesUnder(folder)) {
      times.put(file, Files.getLastModifiedTime(folder.resolve(file)).toMillis());
    }
    return times;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "index.html | <!doctype html><title>Golden images: my own</title>",
        "results.json | {\"version\": 1, \"results\": []}",
        "junit.xml | <?xml version=\"1.0\"?><testsuites name=\"unit\" tests=\"1\"/>",
        "summary.md | ## Golden images: how we use them",
        "pictures | a list"
      })
  void someoneElsesFileIsRefusedBeforeAnythingIsTouched(String name, String text)
      throws IOException {
    tree.verify("--report", tree.report());
    Path mine = Files.writeString(Files.createDirectories(report).resolve(name), text);
    Map<String, Long> before = stateOfFiles();
    Path golden = tree.goldens().resolve("0.png");
    for (Invocation run :
        List.of(
            tree.verify("--update", "--report", report),
            Invocation.of("merge", tree.report(), "-o", report),
            Invocation.of("diff", golden, golden, "--report", report),
            Invocation.of("diff", tree.goldens(), tree.goldens(), "--report", report))) {
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains(mine.toString(), "not from an earlier report");
    }
    assertThat(stateOfFiles()).isEqualTo(before);
    assertThat(mine).hasContent(text);
  }

  @Test
  void aSummaryThatWasAddedToIsNoLongerOurs() throws IOException {
    tree.verify("--report", report);
    Path summary = report.resolve("summary.md");
    Files.writeString(summary, Files.readString(summary) + "\nI looked at these.\n");
    assertThat(tree.verify("--report", report).status()).isEqualTo(2);
    assertThat(summary).content().endsWith("I looked at these.\n");
  }

  @Test
  void aReportOfTheFirstReleaseIsOurs() throws IOException {
    Files.copy(
        Path.of("src/test/resources/stored/version-1/shards/1/results.json"),
        Files.createDirectories(report).resolve("results.json"));
    Files.writeString(
        report.resolve("junit.xml"),
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <testsuites name="golden images" tests="4" failures="1" errors="1" skipped="1" time="0.2">
        """);
    Files.writeString(
        report.resolve("index.html"),
        """
        <!doctype html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>Golden images: 1 passed, 1 error</title>
        <link rel="icon" href="data:,">
        <style>
        """);
    assertThat(tree.verify("--report", report).status()).isEqualTo(1);
    assertThat(squaresIn(report)).isEqualTo(squaresOf(1));
  }

  @Test
  void shardsOneAfterTheOtherKeepTheirPicturesAndCanBeMerged() throws IOException {
    tree.verify("--shard", "1/2", "--report", report);
    List<String> first = SquareScenes.filesUnder(report);
    assertThat(tree.verify("--shard", "2/2", "--report", report).err())
        .contains("another run's report is kept apart: " + report.resolve("other-runs"));
    assertThat(SquareScenes.filesUnder(report)).containsAll(first);
    assertThat(squaresShown()).containsExactlyInAnyOrderElementsOf(squaresOf(1));

    Invocation merge = Invocation.of("merge", report, report.resolve("other-runs"), "-o", report);
    assertThat(merge.out()).contains("0 passed, 4 changed");
    assertThat(squaresShown()).isEqualTo(squaresOf(1));
    assertThat(report.resolve("other-runs")).doesNotExist();
  }

  @Test
  void suitesWithTheSameNamesKeepTheirOwnPicturesUntilTheyRunAgain() throws IOException {
    SquareScenes second = changedTree("two", "#000002");
    for (SquareScenes each : List.of(tree, second, tree, second, second)) {
      each.verify("--report", report);
    }
    assertThat(squaresShown()).containsExactlyInAnyOrderElementsOf(squaresOf(1, 2));
    for (SquareScenes each : List.of(tree, second)) {
      each.accept();
      each.verify("--report", report).succeeded();
    }
    assertThat(SquareScenes.filesUnder(report))
        .containsExactly("index.html", "junit.xml", "results.json", "summary.md");
  }

  @Test
  void threadsThatReportAtOnceLoseNothing() throws IOException {
    List<SquareScenes> trees =
        List.of(tree, changedTree("two", "#000002"), changedTree("three", "#000003"));
    Workers.of(6)
        .forEach(
            6,
            (worker, i) ->
                trees.get(i / 2).verify("--shard", i % 2 + 1 + "/2", "--report", report));
    assertThat(squaresShown()).containsExactlyInAnyOrderElementsOf(squaresOf(1, 2, 3));
  }

  @Test
  void processesInTwoFoldersThatReportAtOnceLoseNothing() throws Exception {
    changedTree("two", "#000002");
    List<Process> runs = List.of(startIn("one"), startIn("two"));
    for (Process run : runs) {
      assertThat(run.waitFor()).isEqualTo(1);
    }
    assertThat(squaresShown()).containsExactlyInAnyOrderElementsOf(squaresOf(1, 2));
  }

  private Process startIn(String name) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path")
                + File.pathSeparator
                + System.getProperty("jdk.module.path", ""),
            Main.class.getName(),
            "verify",
            "scenes",
            "--golden=goldens",
            "--report=../report")
        .directory(folder.resolve(name).toFile())
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  @Test
  void aRunThatIsStoppedCostsAnotherRunNothing() throws IOException {
    SquareScenes second = changedTree("two", "#000002");
    tree.verify("--report", report);
    Thread.currentThread().interrupt();
    try {
      assertThat(second.verify("--report", report).err()).contains("Stopped");
    } finally {
      Thread.interrupted();
    }
    assertThat(report.resolve("results.json")).doesNotExist();
    assertThat(squaresShown()).isEqualTo(squaresOf(1));
  }

  @Test
  void aUsersFileAmongTheOtherRunsIsLeft() throws IOException {
    tree.verify("--shard", "1/2", "--report", report);
    tree.verify("--shard", "2/2", "--report", report);
    Path kept = report.resolve("other-runs").toFile().listFiles()[0].toPath();
    Path notes = Files.writeString(kept.resolve("notes.txt"), "mine");
    tree.verify("--report", report);
    assertThat(SquareScenes.filesUnder(kept)).containsExactly("notes.txt");
    assertThat(notes).hasContent("mine");
  }
}
