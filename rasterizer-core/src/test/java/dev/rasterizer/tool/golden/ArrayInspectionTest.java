package dev.rasterizer.tool.golden;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.tool.compare.Allowance;
import dev.rasterizer.tool.compare.ArrayTolerance;
import dev.rasterizer.tool.compare.Criteria;
import dev.rasterizer.tool.compare.IgnoredArea;
import dev.rasterizer.tool.data.NpyArray;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArrayInspectionTest {
  private static final float INFINITY = Float.POSITIVE_INFINITY;

  private static NpyArray row(float... values) {
    return NpyArray.ofFloats(values.length, 1, values);
  }

  /** Returns an array of a 64-bit type, from the bits of its values. */
  private static NpyArray array(String type, String shape, long... bits) {
    String fields = "{'descr': '>" + type + "', 'fortran_order': False, 'shape': " + shape + "}";
    ByteBuffer file = ByteBuffer.allocate(10 + fields.length() + 8 * bits.length);
    file.putLong(0x934e554d50590100L).put((byte) fields.length()).put((byte) 0);
    file.put(fields.getBytes(StandardCharsets.US_ASCII)).asLongBuffer().put(bits);
    return NpyArray.decode(file.array(), "a.npy");
  }

  private static Criteria tolerating(double absolute, double relative) {
    return Criteria.EXACT.with(new ArrayTolerance(absolute, relative));
  }

  private static Finding compare(NpyArray golden, NpyArray actual, Criteria criteria) {
    return ArrayInspection.of(golden, actual, criteria, Workers.SERIAL).finding();
  }

  @Test
  void notANumberEqualsItselfAndSoDoInfinitiesAndZeros() {
    NpyArray golden = row(Float.NaN, INFINITY, -INFINITY, 0f);
    NpyArray actual = row(Float.intBitsToFloat(0xffc00001), INFINITY, -INFINITY, -0f);

    assertThat(compare(golden, actual, Criteria.EXACT).isIdentical()).isTrue();
  }

  @Test
  void noToleranceExcusesAValueThatIsNotFinite() {
    NpyArray golden = row(1, 1, INFINITY, INFINITY, Float.NaN);
    NpyArray actual = row(1, Float.NaN, -INFINITY, 1, INFINITY);

    Finding finding = compare(golden, actual, tolerating(1e300, 1e300));

    assertThat(finding.differentPixels()).isEqualTo(4);
    assertThat(finding.notes())
        .containsExactly(
            "4 values changed to or from NaN or an infinity, the first at [0, 1]: 1 is now NaN");
  }

  @ParameterizedTest
  @CsvSource({"-8, -10.5, 0", "-8, -10.501, 1", "8, 5.5, 0", "5.5, 8, 1", "0, 0.5, 0", "0, 0.6, 1"})
  void theRelativePartIsOfTheExpectedValue(float expected, float actual, int different) {
    assertThat(compare(row(expected), row(actual), tolerating(0.5, 0.25)).differentPixels())
        .isEqualTo(different);
  }

  @Test
  void theFiguresAreInLevelsOfTheRangeAndTheNotesInValues() {
    Finding finding = compare(row(0, 1, 100, 255), row(0, 3.5f, 104, 255), tolerating(0, 0.1));

    assertThat(finding.measures().maxLevels()).isEqualTo(4);
    assertThat(finding.measures().meanLevels()).isCloseTo(2.5, within(1e-12));
    assertThat(finding.measures().psnr())
        .isCloseTo(10 * Math.log10(255 * 255 / ((2.5 * 2.5 + 4 * 4) / 4)), within(1e-9));
    assertThat(finding.notes())
        .containsExactly(
            "the largest difference is 4, at [0, 2]: 100 is now 104",
            "the largest beyond the tolerance is 2.5, at [0, 1]: 1 is now 3.5",
            "a level is 1/255 of the range of the values, 0 to 255");
  }

  @Test
  void theLeastChangeOfAllHasFiniteFigures() {
    long greatest = Double.doubleToLongBits(Double.MAX_VALUE);

    Finding finding =
        compare(array("f8", "(2,)", 0, greatest), array("f8", "(2,)", 1, greatest), Criteria.EXACT);

    assertThat(finding.differentPixels()).isEqualTo(1);
    assertThat(finding.measures().maxLevels()).isEqualTo(1);
    assertThat(finding.measures().psnr()).isFinite();
  }

  @Test
  void integersAreComparedBeyondWhatADoubleHolds() {
    NpyArray golden = array("i8", "(2,)", Long.MAX_VALUE, 0);
    NpyArray actual = array("i8", "(2,)", Long.MAX_VALUE - 1, (1L << 60) + 1);

    assertThat(compare(golden, actual, Criteria.EXACT).differentPixels()).isEqualTo(2);
    assertThat(compare(golden, actual, tolerating(0x1p60, 0)).differentPixels()).isEqualTo(1);
    assertThat(compare(array("i8", "()", -1), array("u8", "()", -1), Criteria.EXACT).notes())
        .contains(
            "the largest difference is 18446744073709551616, at []: -1 is now 18446744073709551615");
  }

  @Test
  void anotherWidthOfNumberIsNotedButAnotherKindFails() {
    NpyArray wide = array("f8", "(1, 1)", Double.doubleToLongBits(2));

    Finding widened = compare(row(2), wide, Criteria.EXACT);
    Finding whole = compare(row(2), array("i8", "(1, 1)", 2), Criteria.EXACT);

    assertThat(widened.passed()).isTrue();
    assertThat(widened.notes()).containsExactly("the dtype was float32 and is now float64");
    assertThat(whole.outcome()).isEqualTo(Outcome.CHANGED);
    assertThat(whole.isIdentical()).isFalse();
    assertThat(whole.reasons()).containsExactly("the dtype was float32 and is now int64");
  }

  @ParameterizedTest
  @CsvSource({"'(2, 1)', SIZE_CHANGED", "'(1, 2, 1)', CHANGED", "'(2,)', CHANGED"})
  void anotherShapeFails(String shape, Outcome outcome) {
    Finding finding =
        compare(array("i8", "(1, 2)", 0, 0), array("i8", shape, 0, 0), Criteria.EXACT);

    assertThat(finding.outcome()).isEqualTo(outcome);
    assertThat(Explanation.indented(finding)).contains("the shape was (1, 2) and is now " + shape);
  }

  @ParameterizedTest
  @CsvSource({
    "'(120,)', 120x1, 67, 0",
    "'(10, 12)', 12x10, 7, 5",
    "'(4, 5, 6)', 5x4, 1, 2",
    "'(2, 4, 5, 3)', 5x8, 2, 4",
    "'(3, 2, 20)', 20x2, 7, 1"
  })
  void theShapeDecidesWhichPixelAValueBelongsTo(String shape, String size, int x, int y) {
    long[] changed = new long[120];
    changed[67] = 1;

    Finding finding =
        compare(array("i8", shape, new long[120]), array("i8", shape, changed), Criteria.EXACT);

    assertThat(finding.actualSize()).hasToString(size);
    assertThat(finding.measures().bounds()).isEqualTo(new PixelRect(x, y, 1, 1));
  }

  @ParameterizedTest
  @CsvSource({"70000, 1", "1, 70000"})
  void anArrayTooLongForAPictureIsFolded(int width, int height) {
    float[] changed = new float[70_000];
    Arrays.fill(changed, 34_999, 70_000, 1);

    Finding finding =
        compare(
            NpyArray.ofFloats(width, height, new float[70_000]),
            NpyArray.ofFloats(width, height, changed),
            Criteria.EXACT.with(Allowance.NONE.withMaxPercent(50)));

    assertThat(finding.actualSize()).hasToString("265x265");
    assertThat(finding.reasons())
        .containsExactly("maxPercent is 50 (35,000 pixels), exceeded by 1");
    assertThat(finding.notes().toString()).contains("folded into rows of 265 pixels");
  }

  @Test
  void emptyArraysOfOneShapeAreIdentical() {
    assertThat(compare(array("i8", "(0, 3)"), array("i8", "(0, 3)"), Criteria.EXACT).isIdentical())
        .isTrue();
    assertThat(compare(array("i8", "(0, 3)"), array("i8", "(0,)"), Criteria.EXACT).passed())
        .isFalse();
  }

  @Test
  void limitsAndIgnoredAreasCountPixelsNotValues() {
    NpyArray golden = array("i8", "(1, 3, 2)", 0, 0, 0, 0, 0, 0);
    NpyArray actual = array("i8", "(1, 3, 2)", 9, 9, 1, 1, 9, 9);
    Image mask = new Image(3, 1, new int[] {0, 0, -1});
    Criteria criteria =
        Criteria.EXACT
            .with(Allowance.NONE.withMaxPixels(1))
            .with(
                IgnoredArea.of(new PixelRect(0, 0, 1, 1))
                    .and(IgnoredArea.of(new IgnoredArea.Mask(null, mask))));

    Finding finding = compare(golden, actual, criteria);

    assertThat(finding.passed()).isTrue();
    assertThat(finding.measures().ignoredPixels()).isEqualTo(2);
    assertThat(finding.notes()).contains("the largest difference is 1, at [0, 1, 0]: 0 is now 1");
  }

  @Test
  void eachKindOfToleranceLeavesTheOtherKindOfFileAloneAndSaysSo() {
    Criteria levels =
        Criteria.EXACT.withToleranceLevels(255).with(Allowance.NONE.withMaxLevels(255));
    Image black = new Image(1, 1, new int[] {0xff000000});
    Image blue = new Image(1, 1, new int[] {0xff000001});

    Finding arrays = compare(row(0, 100), row(1, 100), levels);
    Finding pictures = Inspection.of(black, blue, tolerating(9, 9), Workers.SERIAL).finding();

    assertThat(arrays.reasons()).containsExactly("no pixel may differ");
    assertThat(arrays.notes().toString()).contains("to arrays: toleranceLevels, maxLevels");
    assertThat(pictures.passed()).isFalse();
    assertThat(pictures.notes().toString()).contains("to pictures: toleranceAbsolute");
  }

  @Test
  void bothPicturesHaveOneScaleOnWhichZeroIsBlack() {
    Inspection inspection =
        ArrayInspection.of(row(0, 4, 5), row(Float.NaN, 4, 7), Criteria.EXACT, Workers.SERIAL);

    assertThat(inspection.golden().argb())
        .containsExactly(0xff000000, 0xff303030, 0xff000000 | 0x010101 * (48 + 207 / 3));
    assertThat(inspection.actual().argb()).containsExactly(0xffff00ff, 0xff303030, 0xffffffff);
  }
}
