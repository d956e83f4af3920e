package dev.rasterizer.render.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpansTest {
  private static final int FIRST = 1000;
  private static final int LENGTH = 128;

  private static long[] occupied(Random random) {
    long[] keys = new long[FIRST + LENGTH + 1];
    Arrays.setAll(keys, i -> DepthKeys.of(random.nextDouble(), random.nextInt()));
    return keys;
  }

  @Property(seed = "1", tries = 200)
  void aRampGivesTheKeysOfRoundingEachNearness(@ForAll long seed, @ForAll int tag) {
    Random random = new Random(seed);
    long[] expected = occupied(random);
    long[] keys = expected.clone();
    double power = Math.scalb(1.0, -1 - random.nextInt(3));
    double first = power * random.nextDouble(1, 2);
    double step = (power * random.nextDouble(1, 2) - first) / LENGTH;
    Spans.fillEach(expected, FIRST, LENGTH, first, step, tag);
    assertThat(Spans.fillAsRamp(keys, FIRST, LENGTH, first, step, tag)).isTrue();
    assertThat(keys).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"0.49, 0.001", "0, 0", "-0.3, 0", "1e-40, 0", "NaN, 0"})
  void noRampIsMadeWhereAFloatsBitsRiseUnevenly(double first, double step) {
    long[] keys = new long[LENGTH];
    assertThat(Spans.fillAsRamp(keys, 0, LENGTH, first, step, 1)).isFalse();
    assertThat(keys).containsOnly(0);
  }
}
