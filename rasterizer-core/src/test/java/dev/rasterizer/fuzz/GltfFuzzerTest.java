package dev.rasterizer.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.error.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GltfFuzzerTest {
  private static final Path INPUTS = Path.of("src/test/resources/fuzz/gltf");
  private static final Pattern NUMBER = Pattern.compile("(?<=[:,\\[])-?[0-9.]+(?=[,}\\]])");

  @ParameterizedTest
  @MethodSource("seeds")
  void aSeedIsAModelWithSomethingToDraw(Path file) throws IOException {
    assertThat(GltfFuzzer.read(Files.readAllBytes(file)).parts()).isNotEmpty();
  }

  @ParameterizedTest
  @MethodSource("badInputs")
  void aBadInputIsRefused(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);

    assertThatThrownBy(() -> GltfFuzzer.read(bytes)).isInstanceOf(InputException.class);
  }

  /** Random bytes seldom leave JSON valid, so this reaches what a fuzzer is slow to. */
  @ParameterizedTest
  @ValueSource(strings = {"0", "1", "3", "-1", "2147483647", "1e308", "null", "[]"})
  void anyNumberInASeedMayBeReplacedWithoutACrash(String replacement) throws IOException {
    for (Path file : seeds()) {
      String text = new String(Files.readAllBytes(file), ISO_8859_1);
      for (Matcher number = NUMBER.matcher(text); number.find(); ) {
        String changed =
            text.substring(0, number.start()) + replacement + text.substring(number.end());
        assertThatCode(() -> GltfFuzzer.fuzzerTestOneInput(changed.getBytes(ISO_8859_1)))
            .as(changed)
            .doesNotThrowAnyException();
      }
    }
  }

  static List<Path> seeds() throws IOException {
    return inputs("seed-");
  }

  static List<Path> badInputs() throws IOException {
    return inputs("bad-");
  }

  private static List<Path> inputs(String prefix) throws IOException {
    try (Stream<Path> files = Files.list(INPUTS)) {
      return files
          .filter(file -> file.getFileName().toString().startsWith(prefix))
          .sorted()
          .toList();
    }
  }
}
