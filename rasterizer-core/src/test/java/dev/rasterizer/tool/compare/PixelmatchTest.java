package dev.rasterizer.tool.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.image.Pictures;
import dev.rasterizer.model.image.Image;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PixelmatchTest {
  private static final Path DATA = Path.of("../../shared/data/pixelmatch");

  private static long count(Image a, Image b, double threshold) {
    return new Difference(a, b, Criteria.EXACT.withPixelmatchThreshold(threshold), Workers.of(2))
        .measures()
        .differentPixels();
  }

  @Test
  void reproducesPixelmatchsOwnCounts() throws IOException {
    assumeTrue(Files.isDirectory(DATA), "pixelmatch's test pairs are not here");
    List<String> rows = Files.readAllLines(DATA.resolve("expected.tsv"));
    assertThat(rows).hasSizeGreaterThan(1);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      assertThat(count(read(cells[0]), read(cells[1]), Double.parseDouble(cells[3])))
          .as(row)
          .isEqualTo(Long.parseLong(cells[5]));
    }
  }

  /** Greys d apart are 0.5053 d² apart in YIQ, and 0.1 allows 352.15, so d may be 26.4. */
  @ParameterizedTest
  @CsvSource({"126,0", "127,1"})
  void theDefaultThresholdAllows26LevelsOfGrey(int level, int different) {
    assertThat(
            count(Sketch.flat(1, 1, Sketch.grey(100)), Sketch.flat(1, 1, Sketch.grey(level)), 0.1))
        .isEqualTo(different);
  }

  @Test
  void transparentIsWhite() {
    assertThat(count(Sketch.flat(2, 2, 0), Sketch.flat(2, 2, Sketch.WHITE), 0)).isZero();
  }

  private static Image read(String name) throws IOException {
    return Pictures.decode(Files.readAllBytes(DATA.resolve(name)), name);
  }
}
