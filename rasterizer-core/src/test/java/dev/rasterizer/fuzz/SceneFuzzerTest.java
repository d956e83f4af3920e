package dev.rasterizer.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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
