package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyReportTest {
  private static final String MARKUP = "<b a=\"1\">&'\u001b]]>{{style}}.json";

  @TempDir Path folder;
  private SquareScenes tree;

  /** Leaves one result of each outcome, and a second that passes. */
  @BeforeEach
  void changeATree() throws IOException {
    tree = new SquareScenes(folder);
    for (String name : List.of(MARKUP, "gone.json", "p1.json", "p2.json", "wide.json")) {
      tree.square(name, "#808080");
    }
    tree.accept();
    Files.delete(tree.scenes().resolve("gone.json"));
    SquareScenes.png(tree.goldens().resolve("wide.png"), 20, 12, (x, y) -> -1);
    tree.square(MARKUP, "#ff0000").square("new.json", "#ffffff").file("broken.json", "{");
  }

  private static String results(Path report) throws IOException {
    return Files.readString(report.resolve("results.json"));
  }

  private Path shard(int index, int count) {
    Path report = folder.resolve("shards/" + index + "-of-" + count);
    tree.verify("--shard", index + "/" + count, "--report", report);
    return report;
  }

  @Test
  void junitXmlIsWellFormedWhateverTheNames() throws Exception {
    assertThat(tree.verify("--report", tree.report()).out()).doesNotContain("\u001b");
    var xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(tree.report().resolve("junit.xml").toFile());
    var suite = xml.getElementsByTagName("testsuite").item(0).getAttributes();
    assertThat(
            Stream.of("tests", "failures", "errors", "skipped")
                .map(name -> suite.getNamedItem(name).getNodeValue()))
        .containsExactly("7", "3", "1", "1");
    assertThat(
            xml.getElementsByTagName("testcase")
                .item(0)
                .getAttributes()
                .getNamedItem("name")
                .getNodeValue())
        .isEqualTo(Texts.printable(MARKUP));
    assertThat(xml.getElementsByTagName("failure").item(0).getTextContent())
        .contains("16 pixels differ", "--update");
  }

  @Test
  void thePageHoldsNamesAsTextAndNeedsNoNetwork() throws IOException {
    tree.verify("--report", tree.report());
    assertThat(Files.readString(tree.report().resolve("index.html")))
        .contains("&lt;b a=&quot;1&quot;&gt;", "{{style}}")
        .doesNotContain("<b a=", "http:", "https:");
  }

  @Test
  void theReportHoldsExactlyThePicturesThatItNames() throws IOException {
    tree.verify("--report", tree.report());
    List<String> named =
        new ArrayList<>(List.of("index.html", "junit.xml", "results.json", "summary.md"));
    for (Json result : SquareScenes.json(results(tree.report())).list("results")) {
      JsonObject pictures = result.object().object("pictures");
      pictures.keys().forEach(kind -> named.add(pictures.get(kind).string()));
    }
    assertThat(named)
        .hasSize(4 + 4 + 3 + 2 + 2)
        .containsExactlyInAnyOrderElementsOf(SquareScenes.filesUnder(tree.report()));
  }

  @Test
  void aLaterRunClearsItsOldPicturesAndNothingElse() throws IOException {
    tree.verify("--report", tree.report());
    Files.writeString(tree.report().resolve("pictures/mine.png"), "");
    tree.verify("--report", tree.report(), "--filter", "p1").succeeded();
    assertThat(SquareScenes.filesUnder(tree.report()))
        .containsExactly(
            "index.html", "junit.xml", "pictures/mine.png", "results.json", "summary.md");
  }

  @Test
  void aReportAmongTheGoldensMakesNoOrphans() {
    assertThat(tree.verify("--report", tree.goldens().resolve("report")).out())
        .contains(", 1 golden orphaned");
  }

  @Test
  void theAcceptCommandKeepsTheOptionsThatDecidePixels() {
    String out =
        tree.verify(
                "--json",
                "--samples",
                1,
                "--no-ignore-antialiasing",
                "--threads",
                2,
                "--filter",
                "new")
            .out();
    assertThat(SquareScenes.json(out).list("results").get(0).object().get("accept").string())
        .isEqualTo(
            "rasterizer verify "
                + tree.scenes()
                + " --golden="
                + tree.goldens()
                + " --no-ignore-antialiasing --samples=1 --update --filter=new.json");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 8})
  void mergedShardsEqualOneWholeRun(int count) throws IOException {
    Invocation whole = tree.verify("--report", tree.report());
    for (int index = 1; index <= count; index++) {
      shard(index, count);
    }
    Path merged = folder.resolve("merged");
    assertThat(Invocation.of("merge", folder.resolve("shards"), "-o", merged).status())
        .isEqualTo(whole.status());
    assertThat(
            results(merged)
                .lines()
                .filter(line -> !line.contains("millis"))
                .map(line -> line.replaceAll(",$", "")))
        .containsExactlyInAnyOrderElementsOf(
            results(tree.report())
                .lines()
                .filter(line -> !line.contains("millis"))
                .map(line -> line.replaceAll(",$", ""))
                .toList());
    assertThat(SquareScenes.filesUnder(merged)).isEqualTo(SquareScenes.filesUnder(tree.report()));
  }

  @Test
  void aMergeTellsEachWarningOnceAndShowsAStrictFailureAsOne() throws IOException {
    tree.verify("--filter", "p?.json", "--report", tree.report()).succeeded();
    Files.writeString(
        tree.report().resolve("results.json"),
        results(tree.report())
            .replaceFirst("\"ok\"", "\"failed\"")
            .replace("\"millis\"", "\"warnings\": [\"no skin.png\"], \"millis\""));
    Path merged = folder.resolve("merged");
    Invocation merge = Invocation.of("merge", tree.report(), "-o", merged);
    assertThat(merge.status()).isEqualTo(1);
    assertThat(merge.out().lines())
        .containsExactly(
            "failed on warnings: p1.json", "1 passed, 1 failed on warnings, 1 warning");
    assertThat(merge.err()).containsOnlyOnce("warning: no skin.png");
    for (String file : List.of("index.html", "junit.xml", "results.json", "summary.md")) {
      assertThat(merged.resolve(file)).content().contains("no skin.png");
    }
  }

  @Test
  void anAbsentShardFailsTheMerge() throws IOException {
    Invocation merge = Invocation.of("merge", shard(4, 6), shard(5, 6), "-o", tree.report());
    assertThat(merge.status()).isEqualTo(2);
    assertThat(merge.err()).contains("shard 1/6, 2/6, 3/6, 6/6");
    assertThat(SquareScenes.outcomes(results(tree.report())))
        .hasToString("{missing shards=error, p1.json=passed, p2.json=passed}");
  }

  @Test
  void shardsThatDoNotBelongTogetherAreRefused() {
    assertThat(Invocation.of("merge", shard(1, 2), shard(1, 2), "-o", tree.report()).err())
        .contains("shard 1/2 is also in");
    assertThat(Invocation.of("merge", shard(1, 2), shard(2, 3), "-o", tree.report()).err())
        .contains("split in 2");
    assertThat(Invocation.of("merge", tree.goldens(), "-o", tree.report()).err())
        .contains("no results.json");
  }

  @Test
  void aMergeKeepsTheShardsPixelRevisionAndRefusesTwo() throws IOException {
    Path first = shard(1, 2);
    Path second = shard(2, 2);
    setRevision(first, 900);
    assertThat(Invocation.of("merge", first, second, "-o", tree.report()).err())
        .contains("the one before it is from 900");
    setRevision(second, 900);
    Invocation.of("merge", first, second, "-o", tree.report());
    assertThat(SquareScenes.json(results(tree.report())).get("pixelRevision").integer())
        .isEqualTo(900);
  }

  private static void setRevision(Path report, int revision) throws IOException {
    Files.writeString(
        report.resolve("results.json"),
        results(report).replaceFirst("(\"pixelRevision\": )\\d+", "$1" + revision));
  }

  @Test
  void aRunThatDoesNotFinishLeavesNoEarlierVerdict() throws IOException {
    tree.verify("--report", tree.report(), "--filter", "p1").succeeded();
    Thread.currentThread().interrupt();
    try {
      assertThat(tree.verify("--report", tree.report()).err()).contains("Stopped");
    } finally {
      Thread.interrupted();
    }
    assertThat(SquareScenes.filesUnder(tree.report())).isEmpty();
  }

  @Test
  void reportsAmongTheScenesDoNotChangeHowShardsAreDealt() throws IOException {
    Path shards = tree.scenes().resolve("a-shards");
    for (int index : List.of(1, 2, 1)) {
      tree.verify("--shard", index + "/2", "--report", shards.resolve("part" + index));
    }
    Invocation.of("merge", shards, "-o", tree.report());
    assertThat(SquareScenes.outcomes(results(tree.report())))
        .isEqualTo(SquareScenes.outcomes(tree.verify("--json").out()));
  }
}
