package dev.rasterizer.io.image.tiff;

import static dev.rasterizer.io.image.tiff.TiffTag.BITS_PER_SAMPLE;
import static dev.rasterizer.io.image.tiff.TiffTag.COMPRESSION;
import static dev.rasterizer.io.image.tiff.TiffTag.EXTRA_SAMPLES;
import static dev.rasterizer.io.image.tiff.TiffTag.IMAGE_LENGTH;
import static dev.rasterizer.io.image.tiff.TiffTag.IMAGE_WIDTH;
import static dev.rasterizer.io.image.tiff.TiffTag.PHOTOMETRIC;
import static dev.rasterizer.io.image.tiff.TiffTag.PREDICTOR;
import static dev.rasterizer.io.image.tiff.TiffTag.ROWS_PER_STRIP;
import static dev.rasterizer.io.image.tiff.TiffTag.SAMPLES_PER_PIXEL;
import static dev.rasterizer.io.image.tiff.TiffTag.SAMPLE_FORMAT;
import static dev.rasterizer.io.image.tiff.TiffTag.STRIP_BYTE_COUNTS;
import static dev.rasterizer.io.image.tiff.TiffTag.STRIP_OFFSETS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.error.InputException;
import dev.rasterizer.model.image.DeepPixels;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files here are big-endian, and of two 8-bit grey pixels unless a test says otherwise. */
class TiffReaderTest {
  private static final int DATA_AT = 8;

  private final Map<TiffTag, int[]> fields = new EnumMap<>(TiffTag.class);

  TiffReaderTest() {
    set(IMAGE_WIDTH, 2);
    set(IMAGE_LENGTH, 1);
    set(BITS_PER_SAMPLE, 8);
    set(STRIP_OFFSETS, DATA_AT);
  }

  @Test
  void byteCountsAndPhotometricMayBeLeftOut() {
    assertThat(decode("1080")).containsExactly(0xff101010, 0xff808080);
    set(SAMPLES_PER_PIXEL, 3);
    assertThat(decode("010203" + "040506")).containsExactly(0xff010203, 0xff040506);
  }

  @Test
  void associatedAlphaIsDividedOut() {
    set(SAMPLES_PER_PIXEL, 4);
    set(EXTRA_SAMPLES, 1);

    assertThat(decode("33110033" + "00000000")).containsExactly(0x33ff5500, 0);
  }

  @Test
  void aFourthSampleIsAlphaWithoutBeingDeclared() {
    set(SAMPLES_PER_PIXEL, 4);

    assertThat(decode("33110033" + "01020300")).containsExactly(0x33331100, 0x00010203);
  }

  @Test
  void floatsAreClampedAndNotANumberIsBlack() {
    set(IMAGE_WIDTH, 4);
    set(BITS_PER_SAMPLE, 16);
    set(SAMPLE_FORMAT, 3);

    assertThat(decode("3400" + "bc00" + "7c00" + "7e00"))
        .containsExactly(0xff404040, 0xff000000, 0xffffffff, 0xff000000);
  }

  @Test
  void theFloatingPointPredictorIgnoresTheByteOrder() {
    set(BITS_PER_SAMPLE, 16);
    set(SAMPLE_FORMAT, 3);
    set(COMPRESSION, 8);
    set(PREDICTOR, 3);

    // 0.25 and 1 are 3400 and 3c00. Their bytes, high ones first, differ by 34, 08, c4 and 00.
    assertThat(decode("7801" + "010400fbff" + "3408c400" + "02740101"))
        .containsExactly(0xff404040, 0xffffffff);
  }

  @Test
  void lzwFromBeforeRevision5IsRead() {
    set(COMPRESSION, 5);

    // The 9-bit codes 256, 16, 128 and 257, low bit first.
    assertThat(decode("0021000a08")).containsExactly(0xff101010, 0xff808080);
  }

  @Test
  void aPackBitsRunMayCrossRows() {
    set(IMAGE_LENGTH, 2);
    set(COMPRESSION, 32773);

    assertThat(decode("80" + "fe10" + "0020"))
        .containsExactly(0xff101010, 0xff101010, 0xff101010, 0xff202020);
  }

  @ParameterizedTest
  @CsvSource({
    "COMPRESSION, 6, old-style JPEG compression is not supported",
    "COMPRESSION, 34925, LZMA compression is not supported",
    "COMPRESSION, 4, more than one bit a pixel",
    "COMPRESSION, 8, Deflate data cannot be expanded",
    "COMPRESSION, 5, LZW data is damaged",
    "PHOTOMETRIC, 8, L*a*b* colour is not supported",
    "PHOTOMETRIC, 2, has 1 of the 3 samples",
    "PHOTOMETRIC, 3, ColorMap field is missing",
    "BITS_PER_SAMPLE, 0, 0-bit samples",
    "SAMPLES_PER_PIXEL, 65535, more than 64 channels",
    "IMAGE_WIDTH, 0, has no pixels",
    "IMAGE_WIDTH, -1, over the limit",
    "IMAGE_LENGTH, 16000, cannot fit in",
    "STRIP_OFFSETS, 9999, truncated",
    "STRIP_OFFSETS, 0, never written",
    "TILE_WIDTH, 16, TileLength field is missing"
  })
  void aFaultIsNamed(TiffTag tag, int value, String message) {
    set(tag, value);

    assertRefused("ffff", message);
  }

  @ParameterizedTest
  @CsvSource({"5", "7", "8", "32773", "50000"})
  void aSizeThatTheFileCannotHoldIsRefused(int compression) {
    set(IMAGE_WIDTH, 16_000);
    set(IMAGE_LENGTH, 16_000);
    set(COMPRESSION, compression);

    assertRefused("0000", "16000x16000 cannot fit in");
  }

  @Test
  void stripsMayShareTheirBytesButNotWithoutEnd() {
    set(IMAGE_LENGTH, 1000);
    set(ROWS_PER_STRIP, 1);
    set(PHOTOMETRIC, 0);
    set(COMPRESSION, 32773);
    set(STRIP_OFFSETS, thousandOf(DATA_AT));
    set(STRIP_BYTE_COUNTS, thousandOf(2));
    assertThat(decode("ff10")).hasSize(2000).containsOnly(0xffefefef);

    set(STRIP_BYTE_COUNTS, thousandOf(5002));
    assertRefused("80".repeat(5000) + "ff10", "overlap");
  }

  @Test
  void sixteenBitSamplesAreKeptInFull() {
    set(BITS_PER_SAMPLE, 16);
    assertThat(deep("1000" + "1001", 2)).containsExactly(4096 / 65535.0, 4097 / 65535.0);
    assertThat(deep("1000" + "1001", DeepPixels.ALPHA)).containsExactly(1, 1);

    set(PHOTOMETRIC, 0);
    assertThat(deep("0000" + "ffff", 0)).containsExactly(1, 0);
  }

  @Test
  void floatsAreKeptUnclampedWithAssociatedAlphaDividedOut() {
    set(BITS_PER_SAMPLE, 16);
    set(SAMPLE_FORMAT, 3);
    assertThat(deep("c000" + "7c00", 0)).containsExactly(-2, Double.POSITIVE_INFINITY);

    set(SAMPLES_PER_PIXEL, 2);
    set(EXTRA_SAMPLES, 1);
    assertThat(deep("42003800" + "3c000000", 1)).containsExactly(3 / 0.5, 1);
  }

  @ParameterizedTest
  @CsvSource({"32, 1", "32, 2", "64, 1", "64, 2"})
  void wideIntegersThatAreOneApartStayApart(int bits, int sampleFormat) {
    set(BITS_PER_SAMPLE, bits);
    set(SAMPLE_FORMAT, sampleFormat);
    String zeros = "00".repeat(bits / 8 - 1);

    double[] samples = deep(zeros + "06" + zeros + "07", 0);

    assertThat(Math.scalb(samples[1] - samples[0], bits)).isCloseTo(1, within(1e-5));
  }

  private static int[] thousandOf(int value) {
    int[] values = new int[1000];
    Arrays.fill(values, value);
    return values;
  }

  private void assertRefused(String hex, String message) {
    assertThatThrownBy(() -> decode(hex))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("a.tif: ", message);
  }

  private void set(TiffTag tag, int... values) {
    fields.put(tag, values);
  }

  private int[] decode(String hex) {
    return TiffReader.decode(file(hex), "a.tif", 16_384).argb();
  }

  /** Returns one channel of both pixels, at full depth. */
  private double[] deep(String hex, int channel) {
    DeepPixels pixels = TiffReader.decodeInFull(file(hex), "a.tif", 16_384).deepPixels();
    return new double[] {pixels.sample(0, channel), pixels.sample(1, channel)};
  }

  private byte[] file(String hex) {
    ByteBuffer file = ByteBuffer.allocate(1 << 14);
    file.putInt(0x4d4d002a).putInt(0).put(HexFormat.of().parseHex(hex));
    ByteBuffer entries = ByteBuffer.allocate(12 * fields.size());
    fields.forEach(
        (tag, values) -> {
          entries.putShort((short) tag.number).putShort((short) 4).putInt(values.length);
          entries.putInt(values.length == 1 ? values[0] : file.position());
          Arrays.stream(values).forEach(file::putInt);
        });
    file.putInt(4, file.position()).putShort((short) fields.size()).put(entries.array()).putInt(0);
    return Arrays.copyOf(file.array(), file.position());
  }
}
