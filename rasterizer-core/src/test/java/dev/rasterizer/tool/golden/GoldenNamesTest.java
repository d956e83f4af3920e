package dev.rasterizer.tool.golden;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoldenNamesTest {
  private static Collection<String> goldensOf(Collection<String> names) {
    Map<String, Path> inputs = new LinkedHashMap<>();
    names.forEach(name -> inputs.put(name, Path.of(name)));
    return GoldenNames.of(inputs).values();
  }

  @ParameterizedTest
  @CsvSource({
    "v1.2/a.b.json, v1.2/a.b.png",
    "a.json a.obj, a.png a.obj.png",
    "a.obj a.stl, a.obj.png a.stl.png",
    "A.obj a.json, A.obj.png a.png",
    "x/a.obj y/a.obj, x/a.png y/a.png"
  })
  void anInputKeepsItsEndingOnlyToAvoidSharing(String inputs, String goldens) {
    assertThat(goldensOf(List.of(inputs.split(" ", -1)))).containsExactly(goldens.split(" ", -1));
  }

  @Property(tries = 200, seed = "4")
  void noTwoInputsShareAGolden(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> endings = List.of(".json", ".obj", ".OBJ", ".stl");
    Set<String> names = new TreeSet<>();
    for (int i = 0; i < 8; i++) {
      names.add(
          "a"
              + (random.nextBoolean() ? endings.get(random.nextInt(4)) : "")
              + endings.get(random.nextInt(4)));
    }
    assertThat(goldensOf(names)).doesNotHaveDuplicates();
  }
}
