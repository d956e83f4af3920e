package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the manual's examples, with smaller pictures. */
class ReconstructCommandTest {
  private static final String PAGE = "docs/reconstruct.md";

  @TempDir static Path folder;
  private static Path examples;
  private static List<String> commands;

  @BeforeAll
  static void takePictures() throws IOException {
    new WorkingFolder(folder).withCopiesOf("docs/reconstruct/scenes");
    examples = folder.resolve("docs/reconstruct");
    for (String job : List.of("pyramid.json", "sphere.json")) {
      Files.copy(Path.of("../docs/reconstruct", job), examples.resolve(job));
    }
    commands = ManualPage.read(PAGE).commands("sh");
    run(commands.get(0) + " --size 400x400 --samples 1").succeeded();
    run("render docs/reconstruct/scenes/empty-west.json -o docs/reconstruct/small.png --size 8x6")
        .succeeded();
  }

  private static Invocation run(String line) {
    return new WorkingFolder(folder).run(line);
  }

  @Test
  void theExamplesGiveHullsSomewhatLargerThanTheirObjects() {
    List<Double> volumes = new ArrayList<>();
    for (String command : commands.subList(1, commands.size())) {
      Invocation run = run(WorkingFolder.shrunk(command)).succeeded();
      assertThat(run.err()).isEmpty();
      if (command.startsWith("reconstruct ")) {
        volumes.add(Double.parseDouble(run.out().replaceAll("(?s).*volume ([0-9.]+),.*", "$1")));
      }
    }
    assertThat(volumes).hasSize(2);
    assertThat(volumes.get(0)).as("pyramid").isBetween(0.98, 2.5 * 0.98);
    assertThat(volumes.get(1)).as("sphere").isBetween(0.905, 2.5 * 0.905);
    assertThat(folder.resolve("sphere.ply")).isNotEmptyFile();
  }

  @Test
  void theJobThatThePageShowsRuns() throws IOException {
    Files.writeString(examples.resolve("shown.json"), ManualPage.read(PAGE).blocks("jsonc").get(0));
    run("reconstruct docs/reconstruct/shown.json -o shown.obj").succeeded();
    assertThat(folder.resolve("shown.obj")).isNotEmptyFile();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"ambient\" | \"ambiant\" | job.json:3:3 | ambient",
        "\"ambient\" | \"cells\": 5000, \"ambient\" | job.json:3: | 512",
        "[0, 0, 12] | [3, 0, 0] | job.json:4: | parallel",
        "[1.2, 1.8, 1.2] | [1.2, -1, 1.2] | job.json:5: | greater than min",
        "[4, 4.4, 0.5] | [4, -4.4, 0.5] | job.json:8: | same side of the floor",
        "\"point\", \"position\" | \"directional\", \"direction\" | job.json:8: | point or a spot",
        "sphere-east | nowhere | job.json:9: | no file",
        "pictures/empty-west | small | job.json:20: | is 8x6, but the first picture is 400x400",
        "\"eye\": [0.6, 9, 1.5], \"target\": [0, 0, 0], | '' | job.json:2: | known place",
        "pictures/sphere- | pictures/empty- | job.json: | nothing in the volume"
      })
  void aFaultyJobIsRefusedWithItsPlaceAndCause(String good, String bad, String place, String cause)
      throws IOException {
    String text = Files.readString(examples.resolve("sphere.json")).replace(good, bad);
    Path job = Files.writeString(examples.resolve("job.json"), text);

    Invocation run = Invocation.of("reconstruct", job, "-o", folder.resolve("refused.obj"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(place, cause);
    assertThat(folder.resolve("refused.obj")).doesNotExist();
  }

  @Test
  void theHullReplacesAnEarlierModelButNotAnInput() throws IOException {
    Path job = Files.copy(examples.resolve("sphere.json"), examples.resolve("job.obj"));
    assertThat(Invocation.of("reconstruct", job, "-o", job).err()).contains("overwrite an input");
    assertThat(job).hasSameBinaryContentAs(examples.resolve("sphere.json"));

    Path earlier = Files.writeString(folder.resolve("earlier.obj"), "v 0 0 0");
    Invocation.of("reconstruct", job, "-o", earlier).succeeded();
    assertThat(earlier).content().contains("\nf ");
  }

  @Test
  void anUnknownEndingIsRefusedBeforeAnyWork() {
    Invocation run = Invocation.of("reconstruct", "absent.json", "-o", "hull.stl");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(".obj or .ply");
  }
}
