package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.io.image.png.RenderStamp;
import dev.rasterizer.io.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Reads what users have stored with earlier releases. Each version of the formats has a folder of
 * files as its first release wrote them, which are never edited or updated.
 */
class StoredFilesTest {
  private static final Path STORED = Path.of("src/test/resources/stored");

  /** A later pixel revision may differ a little; a key that changes its meaning differs by more. */
  private static final List<Object> TOLERANCE =
      List.of("--tolerance-levels", 12, "--max-percent", 1);

  @TempDir Path folder;

  static Stream<Path> versions() throws IOException {
    return IntStream.rangeClosed(1, newestVersion()).mapToObj(n -> STORED.resolve("version-" + n));
  }

  @ParameterizedTest
  @MethodSource("versions")
  void scenesStillLookLikeTheirGoldens(Path stored) {
    Invocation run =
        tolerantly("verify", stored.resolve("scenes"), "--golden", stored.resolve("goldens"));
    assertThat(run.status()).as(run.out() + run.err()).isZero();
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("versions")
  void camerasStillSeeWhatTheySaw(Path stored) {
    Invocation.of("render", stored.resolve("scenes/cameras.json"), "--all-cameras", "-o", folder)
        .succeeded();
    Invocation run = tolerantly("diff", stored.resolve("cameras"), folder);
    assertThat(run.status()).as(run.out() + run.err()).isZero();
  }

  @Test
  void theFirstGoldensStillTellTheirPixelRevision() throws IOException {
    byte[] golden = Files.readAllBytes(STORED.resolve("version-1/goldens/objects.png"));
    assertThat(RenderStamp.revisionOf(golden, "objects.png")).hasValue(1);
  }

  @ParameterizedTest
  @MethodSource("versions")
  void shardsStillMergeWithTheirFiguresAndPictures(Path stored) throws IOException {
    Invocation merge = Invocation.of("merge", stored.resolve("shards"), "-o", folder);
    assertThat(merge.out())
        .contains(
            "1 passed, 1 error, 1 changed, 1 size changed, 1 golden missing, 1 golden orphaned");
    assertThat(merge.err()).doesNotContain("warning");
    List<String> merged = lines(folder.resolve("results.json"));
    for (String shard : List.of("1", "2")) {
      List<String> lines = lines(stored.resolve("shards").resolve(shard).resolve("results.json"));
      assertThat(merged).containsAll(lines.subList(lines.indexOf("\"results\": ["), lines.size()));
    }
  }

  @Test
  void filesOfANewerVersionAreRefused() throws IOException {
    int next = newestVersion() + 1;
    Path file =
        Files.writeString(
            folder.resolve("new.json"), "{\"version\": " + next + ", \"unheardOf\": 1}");
    for (String command : List.of("render", "merge")) {
      Invocation run = Invocation.of(command, file, "-o", folder.resolve("out"));
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains("version " + next, "a newer release is needed");
    }
  }

  private static int newestVersion() throws IOException {
    JsonObject schema = SquareScenes.json(Files.readString(Path.of("../docs/scene.schema.json")));
    return schema.object("properties").object("version").get("const").integer();
  }

  private static Invocation tolerantly(Object... arguments) {
    return Invocation.of(Stream.concat(Stream.of(arguments), TOLERANCE.stream()).toArray());
  }

  /** Returns the lines of a JSON file without their indents and separating commas. */
  private static List<String> lines(Path file) throws IOException {
    return Files.readAllLines(file).stream().map(line -> line.replaceAll("^ +|,$", "")).toList();
  }
}
