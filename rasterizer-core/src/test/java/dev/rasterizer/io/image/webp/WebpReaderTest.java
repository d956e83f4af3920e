package dev.rasterizer.io.image.webp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.error.InputException;
import dev.rasterizer.model.image.Image;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code .ci/conformance/webp --fixtures} writes the samples, with hashes of libwebp's pixels. */
class WebpReaderTest {
  private static final Path SAMPLES = Path.of("src/test/resources/webp");
  private static final HexFormat HEX = HexFormat.of();

  /** One pixel each: lossless of (1, 2, 3) with alpha 4, and lossy of mid grey. */
  private static final String LOSSLESS = "2f00000010075081540820000a1a02495bbced8f8f88e87f0000";

  private static final String LOSSY = "5001009d012a0100010000000025a40004740000fec3e000";

  static List<String[]> samples() throws IOException {
    return Files.readAllLines(SAMPLES.resolve("expected.txt")).stream()
        .map(line -> line.split(" ", 2))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void decodesToLibwebpsPixels(String name, String expected) throws Exception {
    assertThat(describe(decode(Files.readAllBytes(SAMPLES.resolve(name))))).isEqualTo(expected);
  }

  @Test
  void flatAreasKeepTheirColour() throws IOException {
    assertThat(pixelsOf("green.webp")).containsOnly(0xff1dc83c);
    assertThat(pixelsOf("atlas.webp")).startsWith(0xff858585).endsWith(0xff858585);
  }

  @Test
  void uncompressedAlphaIsRead() throws IOException {
    assertThat(Arrays.stream(pixelsOf("raw-alpha.webp")).map(pixel -> pixel >>> 24).toArray())
        .startsWith(173, 202, 175, 186, 139, 232, 246, 69);
  }

  @Test
  void aDamagedFileIsDecodedOrRefusedByName() throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (String[] sample : samples()) {
      byte[] whole = Files.readAllBytes(SAMPLES.resolve(sample[0]));
      for (int i = 0; i < 30; i++) {
        byte[] file = whole.clone();
        file[random.nextInt(file.length)] = (byte) random.nextInt();
        try {
          decode(file);
        } catch (InputException e) {
          assertThat(e).hasMessageStartingWith("a.webp");
          refused++;
        }
      }
    }
    assertThat(refused).isGreaterThan(100);
  }

  @ParameterizedTest
  @CsvSource({"00, 48", "04, ff", "18, 00", "0c, 01"})
  void rawAlphaIsKeptWhateverTheFilter(String method, String level) {
    Image image =
        decode(riff(canvas("10", 1), chunk("ALPH", method + level), chunk("VP8 ", LOSSY)));

    assertThat(image.argb()).containsExactly(HexFormat.fromHexDigits(level + "808080"));
  }

  @Test
  void anAnimationsFirstFrameLiesOnAClearCanvas() {
    Image image = decode(riff(canvas("02", 3), chunk("ANIM", "ff00ffff0000"), frame(1), frame(0)));

    assertThat(image.argb()).containsExactly(0, 0, 0x04010203);
  }

  @Test
  void aBadLayoutIsNamed() {
    String animation = canvas("02", 2) + chunk("ANIM", "000000000000");
    assertRefused("outside the canvas", animation, frame(0), frame(1));
    assertRefused("no frames", animation);
    assertRefused("no frames", animation, chunk("ANMF", "00".repeat(16)));
    assertRefused("out of its place", animation, frame(0), chunk("VP8L", LOSSLESS));
    assertRefused("no ANIM chunk", canvas("02", 1), frame(0));
    assertRefused("differ in size", canvas("00", 2), chunk("VP8L", LOSSLESS));
    assertRefused("no chunk holds a picture", canvas("00", 1), chunk("EXIF", "00"));
    assertRefused("first chunk", chunk("VP9 ", LOSSY));
    assertRefused("over the limit", canvas("00", 20_000));
  }

  @Test
  void badPictureDataIsNamed() {
    assertRefused("unknown method", canvas("10", 1), chunk("ALPH", "0200"), chunk("VP8 ", LOSSY));
    assertRefused("unknown method", canvas("10", 1), chunk("ALPH", "4000"), chunk("VP8 ", LOSSY));
    assertRefused("ends too soon", canvas("10", 1), chunk("ALPH", "00"), chunk("VP8 ", LOSSY));
    assertRefused("key frame", chunk("VP8 ", "11" + LOSSY.substring(2)));
    assertRefused("signature", chunk("VP8L", "2e" + LOSSLESS.substring(2)));
    assertRefused("used twice", chunk("VP8L", "2f00000000" + "2d00000000"));
    assertRefused("colour cache has 12 bits", chunk("VP8L", "2f00000000" + "3200000000"));
  }

  @Test
  void aFileCutShortIsCalledTruncated() {
    byte[] whole = riff(chunk("VP8L", LOSSLESS));
    for (int length = 0; length < whole.length; length++) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> decode(part)).hasMessageContaining("truncated");
    }
  }

  private static void assertRefused(String cause, String... chunks) {
    assertThatThrownBy(() -> decode(riff(chunks)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("a.webp", cause);
  }

  private static int[] pixelsOf(String name) throws IOException {
    return decode(Files.readAllBytes(SAMPLES.resolve(name))).argb();
  }

  private static Image decode(byte[] file) {
    return WebpReader.decode(file, "a.webp", 1000);
  }

  private static String describe(Image image) throws NoSuchAlgorithmException {
    ByteBuffer rgba = ByteBuffer.allocate(4 * image.argb().length);
    for (int pixel : image.argb()) {
      rgba.putInt(Integer.rotateLeft(pixel, 8));
    }
    byte[] hash = MessageDigest.getInstance("SHA-256").digest(rgba.array());
    return image.width() + "x" + image.height() + ":" + HEX.formatHex(hash, 0, 8);
  }

  private static byte[] riff(String... chunks) {
    return HEX.parseHex(chunk("RIFF", ascii("WEBP") + String.join("", chunks)));
  }

  /** The canvas is one pixel high. */
  private static String canvas(String flags, int width) {
    return chunk("VP8X", flags + "000000" + littleEndian(width - 1).substring(0, 6) + "000000");
  }

  private static String frame(int halfLeft) {
    return chunk("ANMF", littleEndian(halfLeft) + "00".repeat(12) + chunk("VP8L", LOSSLESS));
  }

  private static String chunk(String name, String payload) {
    int length = payload.length() / 2;
    return ascii(name) + littleEndian(length) + payload + "00".repeat(length % 2);
  }

  private static String littleEndian(int number) {
    return HEX.toHexDigits(Integer.reverseBytes(number));
  }

  private static String ascii(String text) {
    return HEX.formatHex(text.getBytes(ISO_8859_1));
  }
}
