package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.io.image.Pictures;
import dev.rasterizer.math.Vec3;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keeps docs/cameras.md in step with its scenes, and runs its commands. */
class CamerasPageTest {
  private static final String PAGE = "docs/cameras.md";
  private static final Path SCENES = Path.of("../scenes/cameras");
  private static final String HOUSE = "scenes/cameras/perspective.json";

  @TempDir Path folder;

  @BeforeEach
  void copyTheScenes() throws IOException {
    new WorkingFolder(folder).withCopiesOf("scenes");
  }

  @Test
  void everySceneIsShownBesideItsOwnCameraAndOnlyTheCamerasDiffer() throws IOException {
    String page = ManualPage.read(PAGE).text();
    Set<String> settings = new HashSet<>();
    for (Path file : scenes()) {
      String name = file.getFileName().toString().replace(".json", "");
      assertThat(page).contains("../golden-images/cameras/" + name + ".png");
      if (!name.startsWith("road")) {
        String scene = Files.readString(file);
        String shown =
            between(page.substring(page.indexOf("cameras/" + name + ".png")), "```json\n", "```");
        assertThat(scene).contains(shown.indent(2).stripTrailing() + ",\n");
        settings.add(scene.substring(scene.indexOf("\"ambient\"")));
      }
    }
    assertThat(settings).hasSize(1);
  }

  @Test
  void theCommandsRunAndWriteWhatTheyName() throws IOException {
    for (String command : ManualPage.read(PAGE).commands("sh")) {
      run(command).succeeded();
    }
    assertThat(folder.toFile().list())
        .contains("depth.npy", "depth.png", "ids.npy", "normals.npy", "house.json");
    run("render " + HOUSE + " --size 600x400 -o whole.png");
    assertThat(pixels("poster.png")).isEqualTo(pixels("whole.png"));
  }

  @Test
  void projectTakesThePointThatPickPrintsEvenWhenItStartsWithAMinus() {
    Vec3 point = SquareScenes.json(run("pick " + HOUSE + " 20,170").out()).get("point").vec3();
    assertThat(point.x()).isNegative();
    Invocation projected =
        run("project " + HOUSE + " " + point.x() + "," + point.y() + "," + point.z());
    assertThat(SquareScenes.json(projected.out()).get("pixel").doubles())
        .containsExactly(new double[] {20, 170}, within(0.001));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pick    | 288,0                    | outside the 288x192 image
          pick    | -1,0                     | outside the 288x192 image
          pick    | 1.5,2                    | not two whole numbers
          project | 1,2                      | three numbers
          visible | --face-size 8            | needs --from
          visible | --from 0,1,0 --size 8x8  | use --face-size
          render  | -o a.png --depth d.exr   | must end in .npy or .png
          """)
  void badUsageIsExplainedAndWritesNothing(String command, String arguments, String message) {
    Invocation result = run(command + " " + HOUSE + " " + arguments);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message);
    assertThat(folder.toFile().list()).containsExactly("scenes");
  }

  private Invocation run(String line) {
    return new WorkingFolder(folder).run(line);
  }

  private int[] pixels(String name) throws IOException {
    return Pictures.decode(Files.readAllBytes(folder.resolve(name)), name).argb();
  }

  private static List<Path> scenes() throws IOException {
    try (Stream<Path> files = Files.list(SCENES)) {
      return files.filter(file -> file.toString().endsWith(".json")).toList();
    }
  }

  private static String between(String text, String start, String end) {
    int from = text.indexOf(start) + start.length();
    return text.substring(from, text.indexOf(end, from));
  }
}
