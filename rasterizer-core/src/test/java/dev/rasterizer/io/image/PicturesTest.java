package dev.rasterizer.io.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.error.InputException;
import dev.rasterizer.model.image.Image;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Beside each sample is a PNG of what libjpeg-turbo, libwebp or Pillow decodes it to. */
class PicturesTest {
  private static final Path SAMPLES = Path.of("src/test/resources/pictures");

  static List<String> samples() throws IOException {
    try (Stream<Path> files = Files.list(SAMPLES)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> !name.endsWith(".png"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void decodesToTheReferenceDecodersPixels(String name) throws IOException {
    Image actual = Pictures.decode(bytes(name), name);
    Image expected = Pictures.decode(bytes(name + ".png"), name);
    assertThat(actual.width()).isEqualTo(expected.width());
    int worst = 0;
    for (int i = 0; i < 4 * expected.argb().length; i++) {
      worst = Math.max(worst, Math.abs(channel(actual, i) - channel(expected, i)));
    }
    assertThat(worst).isZero();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aTruncatedFileIsRefused(String name) throws IOException {
    byte[] whole = bytes(name);
    for (int length = 0; length < whole.length - 40; length += 31) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> Pictures.decode(part, name), "%d bytes", length)
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith(name);
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aSideOverTheLimitIsRefused(String name) {
    assertThatThrownBy(() -> Pictures.decode(bytes(name), name, 16))
        .hasMessageContaining("over the limit of 16 pixels");
  }

  @Test
  void aSizeThatTheFileCannotHoldIsRefused() throws IOException {
    byte[] jpeg = bytes("420.jpg");
    int frame = new String(jpeg, ISO_8859_1).indexOf("\u00ff\u00c0");
    ByteBuffer.wrap(jpeg).putShort(frame + 5, (short) 16_000).putShort(frame + 7, (short) 16_000);
    byte[] tga = bytes("rgba-rle.tga");
    littleEndian(tga).putShort(12, (short) 16_000).putShort(14, (short) 16_000);
    byte[] bmp = bytes("rgb.bmp");
    littleEndian(bmp).putInt(18, 16_000).putInt(22, 16_000);
    byte[] webp = bytes("lossy.webp");
    littleEndian(webp).putShort(26, (short) 16_000).putShort(28, (short) 16_000);
    for (byte[] lying : List.of(jpeg, tga, bmp, webp)) {
      assertThatThrownBy(() -> Pictures.decode(lying, "f"))
          .hasMessageContaining("16000x16000 cannot fit in");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "8BPS, this is a Photoshop file",
    "DDS |, this is a DDS texture",
    "<!DOCTYPE html>, HTML",
    "version https://git-lfs.github.com/spec/v1, Git LFS pointer",
    "'', the file is empty",
    "some words that are not a picture, 'not a PNG, JPEG, WebP, TIFF, GIF, TGA, BMP or KTX2'"
  })
  void anotherKindOfFileIsNamed(String content, String message) {
    assertThatThrownBy(() -> Pictures.decode(content.getBytes(ISO_8859_1), "wood.png"))
        .hasMessageContainingAll("wood.png", message);
  }

  @Test
  void tgaAlphaThatIsZeroThroughoutIsUnused() {
    assertThat(tga("20" + "28", "03020100" + "06050400")).containsExactly(0xff010203, 0xff040506);
    assertThat(tga("20" + "20", "03020100" + "06050480")).containsExactly(0x00010203, 0x80040506);
  }

  @Test
  void tgaOfSixteenBitsMayRunRightToLeft() {
    assertThat(tga("10" + "30", "007c" + "1f00")).containsExactly(0xff0000ff, 0xffff0000);
  }

  @Test
  void awtGreyKeepsItsStoredValue() {
    BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
    grey.getRaster().setSample(0, 0, 0, 128);
    assertThat(BufferedImages.storedSamples(grey).argb()).containsExactly(0xff808080);
  }

  /** Decodes a true-colour picture of 2x1. */
  private static int[] tga(String depthAndDescriptor, String pixels) {
    String header = "000002" + "00".repeat(9) + "02000100" + depthAndDescriptor;
    return Pictures.decode(HexFormat.of().parseHex(header + pixels), "f").argb();
  }

  private static int channel(Image image, int index) {
    return (image.argb()[index / 4] >> (8 * (index % 4))) & 0xff;
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(SAMPLES.resolve(name));
  }

  @ParameterizedTest
  @ValueSource(ints = {56, 108, 124})
  void aBmpsAlphaMaskCountsInEveryHeaderThatHasOne(int headerBytes) {
    int[] masks = {0xff000000, 0xff0000, 0xff00, 0xff};

    assertThat(bmpRow(headerBytes, 32, masks, 0x10203040, 0x506070ff))
        .containsExactly(0x40102030, 0xff506070);
  }

  @ParameterizedTest
  @ValueSource(ints = {52, 56, 108, 124})
  void aPlainBmpNeedsNoMasks(int headerBytes) {
    int[] none = {};

    assertThat(bmpRow(headerBytes, 32, none, 0x102030, 0x506070))
        .containsExactly(0xff102030, 0xff506070);
    assertThat(bmpRow(headerBytes, 16, none, 0x03ff7c00)).containsExactly(0xffff0000, 0xff00ffff);
  }

  /** Decodes a BMP of two pixels, which are packed into words. */
  private static int[] bmpRow(int headerBytes, int depth, int[] masks, int... words) {
    int pixelsAt = 14 + headerBytes;
    byte[] bytes = new byte[pixelsAt + 4 * words.length];
    ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    file.put((byte) 'B').put((byte) 'M').putInt(bytes.length).putInt(0).putInt(pixelsAt);
    file.putInt(headerBytes).putInt(2).putInt(1).putShort((short) 1).putShort((short) depth);
    file.putInt(masks.length == 0 ? 0 : 3).position(54).asIntBuffer().put(masks);
    file.position(pixelsAt).asIntBuffer().put(words);
    return Pictures.decode(bytes, "a.bmp").argb();
  }
}
