package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the manual's examples, with smaller pictures. */
class ReconstructCommandTest {
  private static final Path EXAMPLES = Path.of("../docs/reconstruct");

  @TempDir static Path folder;

  private record Run(int status, String out, String err) {
    static Run of(Object... arguments) {
      StringWriter out = new StringWriter();
      StringWriter err = new StringWriter();
      String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
      int status = Main.run(words, new PrintWriter(out, true), new PrintWriter(err, true));
      return new Run(status, out.toString(), err.toString());
    }
  }

  @BeforeAll
  static void takePictures() {
    Path scenes = EXAMPLES.resolve("scenes");
    Run all =
        Run.of(
            "render",
            scenes,
            "-o",
            folder.resolve("pictures"),
            "--size",
            "400x400",
            "--samples",
            1);
    Run small =
        Run.of(
            "render",
            scenes.resolve("empty-west.json"),
            "-o",
            folder.resolve("small.png"),
            "--size",
            "8x6");
    assertThat(List.of(all.status, small.status)).containsOnly(0);
  }

  @ParameterizedTest
  @CsvSource({"pyramid, obj, 0.98", "sphere, ply, 0.905"})
  void theExamplesGiveHullsSomewhatLargerThanTheirObjects(
      String name, String ending, double trueVolume) throws IOException {
    Path job = Files.copy(EXAMPLES.resolve(name + ".json"), folder.resolve(name + ".json"));
    Path hull = folder.resolve(name + "." + ending);

    Run run = Run.of("reconstruct", job, "-o", hull);

    assertThat(run.err).isEmpty();
    assertThat(run.status).isZero();
    assertThat(hull).isNotEmptyFile();
    double volume = Double.parseDouble(run.out.replaceAll("(?s).*volume ([0-9.]+),.*", "$1"));
    assertThat(volume).isBetween(trueVolume, 2.5 * trueVolume);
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
    String text = Files.readString(EXAMPLES.resolve("sphere.json")).replace(good, bad);
    Path job = Files.writeString(folder.resolve("job.json"), text);

    Run run = Run.of("reconstruct", job, "-o", folder.resolve("refused.obj"));

    assertThat(run.status).isEqualTo(2);
    assertThat(run.err).contains(place, cause);
    assertThat(folder.resolve("refused.obj")).doesNotExist();
  }

  @Test
  void anUnknownEndingIsRefusedBeforeAnyWork() {
    Run run = Run.of("reconstruct", "absent.json", "-o", "hull.stl");

    assertThat(run.status).isEqualTo(2);
    assertThat(run.err).contains(".obj or .ply");
  }
}
