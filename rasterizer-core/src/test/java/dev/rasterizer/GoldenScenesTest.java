package dev.rasterizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.rasterizer.tool.golden.FileTree;
import dev.rasterizer.tool.golden.NameFilter;
import dev.rasterizer.tool.golden.Suite;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Checks the project's own scenes. Accept a change with {@code -Drasterizer.update=true}. */
class GoldenScenesTest {
  private static final Path SCENES = Path.of("../scenes");
  private static final Path GOLDENS = Path.of("../golden-images");

  private final Suite suite = new Suite(SCENES, GOLDENS);

  @TestFactory
  Stream<DynamicTest> everySceneMatchesItsGolden() {
    return suite.cases(NameFilter.ALL).stream()
        .map(
            each ->
                dynamicTest(
                    each.name(),
                    () ->
                        Golden.assertMatches(
                            Scene.load(each.input()), suite.goldenOf(each.goldenName()))));
  }

  @Test
  void everyGoldenHasAScene() {
    List<String> owned = suite.cases(NameFilter.ALL).stream().map(Suite.Case::goldenName).toList();
    assertThat(FileTree.list(GOLDENS, file -> file.toString().endsWith(".png")).keySet())
        .isSubsetOf(owned);
  }
}
