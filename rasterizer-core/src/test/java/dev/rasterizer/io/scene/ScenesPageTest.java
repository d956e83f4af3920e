package dev.rasterizer.io.scene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.render.pipeline.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples of docs/scenes.md. */
class ScenesPageTest {
  static Stream<String> examples() throws IOException {
    return Pattern.compile("```jsonc\n(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(Path.of("../docs/scenes.md")))
        .results()
        .map(match -> match.group(1));
  }

  @ParameterizedTest(name = "example {index}")
  @MethodSource("examples")
  void exampleLoadsWithoutWarningAndShowsSomething(String json) {
    List<String> warnings = new ArrayList<>();
    Path file = Path.of("../scenes/assets/example.json");
    SceneSpec scene =
        SceneFiles.parse(json, file, Sources.of(null, warnings::add), Workers.SERIAL).scene();
    Image image =
        new Engine(Workers.SERIAL).frame(scene.withImage(scene.image().withSize(48, 32))).render();
    assertThat(warnings).isEmpty();
    assertThat(Arrays.stream(image.argb()).distinct().count()).isGreaterThan(10);
  }
}
