package dev.rasterizer.tool.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.PixelRect;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DifferenceTest {
  private static final Image GREY = Sketch.flat(100, 100, Sketch.grey(100));

  /** Three pixels, changed by 2, 10 and 60 levels. */
  private static final Image SPOTTED =
      Sketch.withPixel(
          Sketch.withPixel(Sketch.withPixel(GREY, 5, 6, Sketch.grey(102)), 20, 70, Sketch.grey(90)),
          99,
          30,
          0xff64a064);

  private static Difference spotted(Criteria criteria) {
    return new Difference(GREY, SPOTTED, criteria, Workers.SERIAL);
  }

  private static Difference spotted(Allowance allowance) {
    return spotted(Criteria.EXACT.with(allowance));
  }

  @Test
  void identicalPicturesHaveInfinitePsnrAndSsimOfOne() {
    Difference same = new Difference(SPOTTED, SPOTTED, Criteria.EXACT, Workers.SERIAL);
    assertThat(same.measures())
        .isEqualTo(new Measures(0, 0, 0, 0, 0, 0, null, Double.POSITIVE_INFINITY, 1));
    assertThat(same.brokenLimits()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 8, 16, 24})
  void oneLevelInAnyChannelFailsByDefault(int shift) {
    Image changed = Sketch.withPixel(GREY, 99, 99, Sketch.grey(100) ^ 1 << shift);
    Difference difference = new Difference(GREY, changed, Criteria.EXACT, Workers.SERIAL);
    assertThat(difference.measures().differentPixels()).isEqualTo(1);
    assertThat(difference.brokenLimits()).containsExactly("no pixel may differ");
  }

  /** A tolerance that excuses none of these changes takes the pixel-by-pixel path. */
  @Property(seed = "7", tries = 30)
  void exactRowsGiveTheFiguresOfThePlainWay(@ForAll long seed) {
    Random random = new Random(seed);
    int[] before = random.ints(23 * 9).toArray();
    int[] after = before.clone();
    for (int i = 0; i < 20; i++) {
      int at = random.nextInt(after.length);
      after[at] = before[at] ^ ((random.nextInt() << 8) | 0x80);
    }
    Image a = new Image(23, 9, before);
    Image b = new Image(23, 9, after);
    assertThat(new Difference(a, b, Criteria.EXACT, Workers.SERIAL).measures())
        .isEqualTo(
            new Difference(a, b, Criteria.EXACT.withToleranceLevels(1), Workers.SERIAL).measures());
  }

  @Test
  void saysHowManyHowMuchAndWhere() {
    Measures measures = spotted(Criteria.EXACT).measures();
    assertThat(measures.differentPixels()).isEqualTo(3);
    assertThat(measures.maxLevels()).isEqualTo(60);
    assertThat(measures.meanLevels()).isEqualTo(24);
    assertThat(measures.bounds()).isEqualTo(new PixelRect(5, 6, 95, 65));
    double meanSquare = (3 * 4 + 3 * 100 + 3600) / 30_000.0;
    assertThat(measures.psnr()).isCloseTo(10 * Math.log10(255 * 255 / meanSquare), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"1,3", "2,2", "9,2", "10,1", "60,0"})
  void aChangeOfExactlyTheToleranceDoesNotCount(int levels, int different) {
    Measures measures = spotted(Criteria.EXACT.withToleranceLevels(levels)).measures();
    assertThat(measures.differentPixels()).isEqualTo(different);
    assertThat(measures.toleratedPixels()).isEqualTo(3 - different);
  }

  @Test
  void eachLimitHoldsAtItsValueAndIsNamedBeyondIt() {
    assertThat(spotted(new Allowance(3L, 0.03, 60)).brokenLimits()).isEmpty();
    assertThat(spotted(new Allowance(2L, 0.029, 55)).brokenLimits())
        .containsExactly(
            "maxPixels is 2, exceeded by 1",
            "maxPercent is 0.029 (2 pixels), exceeded by 1",
            "maxLevels is 55, exceeded by 5");
  }

  @Test
  void aHardMaximumAloneLetsAnyNumberOfPixelsDiffer() {
    assertThat(spotted(Allowance.NONE.withMaxLevels(60)).brokenLimits()).isEmpty();
  }

  @Test
  void theHardMaximumAlsoBindsToleratedPixels() {
    Criteria lenient =
        Criteria.EXACT.withPixelmatchThreshold(1).with(Allowance.NONE.withMaxLevels(59));
    assertThat(spotted(lenient).brokenLimits()).containsExactly("maxLevels is 59, exceeded by 1");
  }

  @Test
  void aShareIsNotCutShortByRounding() {
    Image changed =
        Sketch.of(100, 100, (x, y) -> y == 0 && x < 57 ? Sketch.WHITE : GREY.pixel(x, y));
    Criteria criteria = Criteria.EXACT.with(Allowance.NONE.withMaxPercent(0.57));
    assertThat(new Difference(GREY, changed, criteria, Workers.SERIAL).brokenLimits()).isEmpty();
  }

  @Test
  void rectanglesAndMasksHideTheirPixelsEvenFromTheHardMaximum() {
    Image mask =
        Sketch.withPixel(
            Sketch.withPixel(Sketch.flat(100, 100, Sketch.BLACK), 20, 70, Sketch.WHITE),
            5,
            6,
            0x00ffffff);
    IgnoredArea ignored =
        IgnoredArea.of(new PixelRect(99, 30, Integer.MAX_VALUE, 1))
            .and(IgnoredArea.of(new PixelRect(0, 0, 5, 7)))
            .and(IgnoredArea.of(new IgnoredArea.Mask("mask.png", mask)));
    Measures measures = spotted(Criteria.EXACT.with(ignored)).measures();
    assertThat(measures.ignoredPixels()).isEqualTo(2);
    assertThat(measures.bounds()).isEqualTo(new PixelRect(5, 6, 1, 1));
    assertThat(measures.maxLevels()).isEqualTo(2);
  }

  @Test
  void aMaskOfAnotherSizeIsRefused() {
    IgnoredArea mask = IgnoredArea.of(new IgnoredArea.Mask("mask.png", Sketch.flat(2, 3, 0)));
    assertThatThrownBy(() -> spotted(Criteria.EXACT.with(mask)))
        .isInstanceOf(InputException.class)
        .hasMessage("mask.png: the mask is 2x3 but the pictures compared are 100x100");
  }

  @Test
  void aShiftedEdgeIsAntialiasingButASpeckIsNot() {
    Image before =
        Sketch.of(
            9, 9, (x, y) -> x < 4 ? Sketch.BLACK : x == 4 ? Sketch.grey(100 + y) : Sketch.WHITE);
    Image shifted = Sketch.withPixel(before, 4, 4, Sketch.grey(180));
    Image after = Sketch.withPixel(shifted, 1, 7, Sketch.WHITE);
    Measures measures =
        new Difference(before, after, Criteria.EXACT.withIgnoreAntialiasing(true), Workers.SERIAL)
            .measures();
    assertThat(measures.antialiasedPixels()).isEqualTo(1);
    assertThat(measures.bounds()).isEqualTo(new PixelRect(1, 7, 1, 1));
  }

  @Test
  void ownSettingsWinOverDefaultsAndIgnoredAreasAddUp() {
    PixelRect own = new PixelRect(0, 0, 1, 1);
    PixelRect common = new PixelRect(1, 1, 1, 1);
    Criteria scene =
        new Criteria(
            0,
            null,
            null,
            false,
            new ArrayTolerance(0.5, null),
            new Allowance(500L, null, null),
            IgnoredArea.of(own));
    Criteria flags =
        new Criteria(
            3,
            0.1,
            null,
            true,
            new ArrayTolerance(2.0, 0.25),
            new Allowance(null, 0.1, 40),
            IgnoredArea.of(common));
    assertThat(scene.or(flags))
        .isEqualTo(
            new Criteria(
                0,
                0.1,
                null,
                false,
                new ArrayTolerance(0.5, 0.25),
                new Allowance(500L, null, 40),
                new IgnoredArea(List.of(own, common), List.of())));
  }

  @Test
  void whereEitherAlphaIsZeroOnlyAlphaNeedBeCompared() {
    Image before = new Image(4, 1, new int[] {0x00102030, 0x00102030, 0x01102030, 0x07000000});
    Image after = new Image(4, 1, new int[] {0x00ffffff, 0x02ffffff, 0x01102035, 0x00ffffff});
    Criteria criteria = Criteria.EXACT.withIgnoreHiddenColor(true).withToleranceLevels(2);

    Difference difference = new Difference(before, after, criteria, Workers.SERIAL);

    assertThat(difference.measures().ignoredPixels()).isEqualTo(1);
    assertThat(difference.measures().toleratedPixels()).isEqualTo(1);
    assertThat(difference.measures().bounds()).isEqualTo(new PixelRect(2, 0, 2, 1));
    assertThat(difference.measures().maxLevels()).isEqualTo(7);
    assertThat(difference.notes())
        .containsExactly("ignored the colour under zero alpha in 1 pixel");
    assertThat(
            new Difference(before, after, Criteria.EXACT, Workers.SERIAL)
                .measures()
                .differentPixels())
        .isEqualTo(4);
  }

  @Test
  void settingsOutOfRangeAreRefused() {
    assertThatThrownBy(() -> Criteria.EXACT.withToleranceLevels(256))
        .hasMessageContaining("0 to 255");
    assertThatThrownBy(() -> Criteria.EXACT.withPixelmatchThreshold(Double.NaN))
        .hasMessageContaining("0 to 1");
    assertThatThrownBy(() -> Allowance.NONE.withMaxPercent(101)).hasMessageContaining("0 to 100");
    assertThatThrownBy(() -> Allowance.NONE.withMaxPixels(-1)).hasMessageContaining("0 or more");
  }

  @Test
  void theDiffPictureIsGreyExceptWherePixelsChanged() {
    Image picture = spotted(Criteria.EXACT.withToleranceLevels(2)).picture(Workers.of(3));
    assertThat(picture.pixel(0, 0)).isEqualTo(Sketch.grey(192 + 100 / 4));
    assertThat(Arrays.stream(picture.argb()).filter(argb -> argb != picture.pixel(0, 0)))
        .hasSize(3);
    assertThat(picture.pixel(5, 6) & 255).as("blue of a tolerated pixel").isGreaterThan(200);
    assertThat(picture.pixel(20, 70) & 255).as("blue of a different pixel").isZero();
  }
}
