package dev.rasterizer.tool.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.image.DeepPixels;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.SixteenBitPixels;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DeepMarkerTest {
  /** Returns a row of 16-bit greys. */
  private static Image greys(int width, IntUnaryOperator grey) {
    char[] samples = new char[width];
    for (int x = 0; x < width; x++) {
      samples[x] = (char) grey.applyAsInt(x);
    }
    return Sketch.of(width, 1, (x, y) -> Sketch.grey((samples[x] + 128) / 257))
        .roundedFrom(() -> new SixteenBitPixels(samples, 1));
  }

  /** Returns a row of floats of 1 or more, which are all white once clamped. */
  private static Image brights(double... values) {
    DeepPixels pixels =
        new DeepPixels() {
          @Override
          public double sample(int pixel, int channel) {
            return channel == ALPHA ? 1 : values[pixel];
          }

          @Override
          public boolean fitsSixteenBits() {
            return false;
          }
        };
    return Sketch.flat(values.length, 1, Sketch.WHITE).roundedFrom(() -> pixels);
  }

  private static Image widened(Image image) {
    char[] samples = new char[4 * image.argb().length];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (char) (257 * (Integer.rotateLeft(image.argb()[i / 4], 16 + 8 * (i % 4)) & 255));
    }
    return image.roundedFrom(() -> new SixteenBitPixels(samples, 4));
  }

  private static Difference compare(Image expected, Image actual, Criteria criteria) {
    return new Difference(expected, actual, criteria, Workers.SERIAL);
  }

  @Test
  void oneStepOfSixteenBitsIsADifferenceOfOneLevelRoundedUp() {
    Difference difference =
        compare(greys(4, x -> 1000), greys(4, x -> x == 2 ? 1001 : 1000), Criteria.EXACT);

    assertThat(difference.measures().differentPixels()).isEqualTo(1);
    assertThat(difference.measures().maxLevels()).isEqualTo(1);
    assertThat(difference.measures().meanLevels()).isEqualTo(1 / 257.0);
    assertThat(difference.measures().psnr())
        .isCloseTo(10 * Math.log10(65535.0 * 65535 * 4), within(1e-9));
    assertThat(difference.notes())
        .containsExactly(
            "at full depth the largest difference is 1 of 65,535 (0.00389105 levels), at 2,0");
  }

  @Test
  void aToleranceOfTwoLevelsIs514StepsAtEveryBrightness() {
    Criteria criteria = Criteria.EXACT.withToleranceLevels(2);
    Image ramp = greys(65_000, x -> x);

    assertThat(compare(ramp, greys(65_000, x -> x + 514), criteria).brokenLimits()).isEmpty();
    assertThat(compare(ramp, greys(65_000, x -> x + 515), criteria).measures().differentPixels())
        .isEqualTo(65_000);
  }

  @Property(seed = "3", tries = 40)
  void eightBitsStoredInSixteenGiveTheFiguresOfEight(@ForAll long seed) {
    Random random = new Random(seed);
    Image a = Sketch.of(9, 70, (x, y) -> random.nextInt() & 0x81ffffff);
    Image b = Sketch.of(9, 70, (x, y) -> a.pixel(x, y) ^ (random.nextInt() & 0x01030100));
    Criteria criteria =
        Criteria.EXACT
            .withToleranceLevels(random.nextInt(3))
            .withIgnoreHiddenColor(random.nextBoolean())
            .withIgnoreAntialiasing(random.nextBoolean());

    Difference deep = compare(widened(a), b, criteria);
    Difference plain = compare(a, b, criteria);

    assertThat(deep.measures()).isEqualTo(plain.measures());
    assertThat(deep.picture(Workers.SERIAL).argb()).isEqualTo(plain.picture(Workers.SERIAL).argb());
  }

  @Test
  void floatsAreComparedBeyondWhiteEvenUnderPixelmatch() {
    Difference difference =
        compare(
            brights(2, 2, Double.NaN, 2),
            brights(2, 5, Double.NaN, Double.NaN),
            Criteria.EXACT.withPixelmatchThreshold(0.1));

    assertThat(difference.measures().differentPixels()).isEqualTo(2);
    assertThat(difference.measures().maxLevels()).isEqualTo(255);
    assertThat(difference.notes())
        .containsExactly(
            "at full depth the largest difference is 3 of 1 (765 levels), at 1,0",
            "1 pixel changed to or from NaN or an infinity, the first at 3,0");
  }
}
