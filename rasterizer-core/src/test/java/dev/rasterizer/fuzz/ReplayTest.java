package dev.rasterizer.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs each file in {@code fuzz/name/}, seed or past finding, through {@code NameFuzzer}. */
class ReplayTest {
  @TestFactory
  List<DynamicTest> everyKeptInputIsReadOrRefused() throws Exception {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path folder : entries(Path.of("src/test/resources/fuzz"))) {
      if (Files.isDirectory(folder)) {
        Method target = targetOf(folder.getFileName().toString());
        for (Path input : entries(folder)) {
          tests.add(dynamicTest(input.toString(), () -> replay(target, input)));
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static void replay(Method target, Path input) throws IOException {
    Object bytes = Files.readAllBytes(input);
    assertThatCode(() -> target.invoke(null, bytes)).as("%s", input).doesNotThrowAnyException();
  }

  private static Method targetOf(String name) throws ReflectiveOperationException {
    String type = Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Fuzzer";
    return Class.forName("dev.rasterizer.fuzz." + type)
        .getMethod("fuzzerTestOneInput", byte[].class);
  }

  private static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }
}
