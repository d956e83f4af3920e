package dev.rasterizer.fuzz;

import java.util.Arrays;
import java.nio.file.Files;
import java.io.IOException;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.ParameterizedTest;
import java.nio.file.Path;
import java.util.stream.Stream;
import static org.assertj.core.api.Assertions.assertThatCode;

class SceneFuzzerTest {
  static Stream<Path> seeds() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/fuzz/scene"))) {
      return files.sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void seedWholeOrCutShortGivesSceneOrRefusal(Path seed) throws IOException {
    byte[] bytes = Files.readAllBytes(seed);
    for (int length = bytes.length; length >= 0; length -= 1 + bytes.length / 100) {
      byte[] start = Arrays.copyOf(bytes, length);
      assertThatCode(() -> SceneFuzzer.fuzzerTestOneInput(start)).doesNotThrowAnyException();
    }
  }
}
