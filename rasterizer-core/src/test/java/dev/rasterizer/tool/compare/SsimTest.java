package dev.rasterizer.tool.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.image.Image;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SsimTest {
  private static Measures measure(Image a, Image b, int threads) {
    return new Difference(a, b, Criteria.EXACT, Workers.of(threads)).measures();
  }

  @Test
  void flatPicturesDifferInLuminanceAlone() {
    double c1 = 2.55 * 2.55;
    assertThat(
            measure(Sketch.flat(32, 32, Sketch.grey(100)), Sketch.flat(32, 32, Sketch.grey(150)), 1)
                .ssim())
        .isCloseTo((2 * 100 * 150 + c1) / (100 * 100 + 150 * 150 + c1), within(1e-12));
  }

  @Property(tries = 60, seed = "4")
  void equalsThePlainSumOverEveryWindow(
      @ForAll @IntRange(min = 1, max = 40) int width,
      @ForAll @IntRange(min = 1, max = 300) int height,
      @ForAll long seed) {
    Random random = new Random(seed);
    int rarity = 1 + random.nextInt(200);
    Image a = Sketch.of(width, height, (x, y) -> Sketch.grey(random.nextInt(256)));
    Image b =
        Sketch.of(
            width,
            height,
            (x, y) ->
                random.nextInt(rarity) == 0 ? Sketch.grey(random.nextInt(256)) : a.pixel(x, y));
    double sum = 0;
    int windows = 0;
    for (int y = 0; y == 0 || y + 4 < height; y += 4) {
      for (int x = 0; x == 0 || x + 4 < width; x += 4) {
        sum += ssim(window(a, x, y), window(b, x, y));
        windows++;
      }
    }
    assertThat(measure(a, b, 1).ssim()).isCloseTo(sum / windows, within(1e-9));
    assertThat(measure(a, b, 7)).isEqualTo(measure(a, b, 1));
  }

  private static double[] window(Image image, int left, int top) {
    int width = Math.min(8, image.width() - left);
    double[] levels = new double[width * Math.min(8, image.height() - top)];
    Arrays.setAll(levels, at -> image.pixel(left + at % width, top + at / width) & 255);
    return levels;
  }

  private static double ssim(double[] a, double[] b) {
    double c1 = 2.55 * 2.55;
    double c2 = 7.65 * 7.65;
    return (2 * mean(a) * mean(b) + c1)
        * (2 * covariance(a, b) + c2)
        / ((mean(a) * mean(a) + mean(b) * mean(b) + c1)
            * (covariance(a, a) + covariance(b, b) + c2));
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private static double covariance(double[] a, double[] b) {
    double meanA = mean(a);
    double meanB = mean(b);
    double[] products = new double[a.length];
    Arrays.setAll(products, at -> (a[at] - meanA) * (b[at] - meanB));
    return mean(products);
  }
}
