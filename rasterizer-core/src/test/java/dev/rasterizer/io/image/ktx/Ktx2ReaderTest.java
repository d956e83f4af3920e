package dev.rasterizer.io.image.ktx;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.error.InputException;
import dev.rasterizer.model.image.Image;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;

class Ktx2ReaderTest {
  /** Written by {@code .ci/conformance/ktx2 --fixtures}. */
  private static final Path FIXTURES = Path.of("src/test/resources/ktx2");

  private static final int VK_FORMAT = 12;
  private static final int WIDTH = 20;
  private static final int HEIGHT = 24;
  private static final int LAYERS = 32;
  private static final int SUPERCOMPRESSION = 44;
  private static final int DESCRIPTOR = 48;
  private static final int KEY_VALUES = 56;
  private static final int LEVEL_0 = 80;

  @Test
  void pixelsAreThoseOfTheBasisTranscoder() throws Exception {
    List<String> lines = Files.readAllLines(FIXTURES.resolve("expected.txt"));
    assertThat(lines).hasSizeGreaterThan(10);
    for (String line : lines) {
      String name = line.substring(0, line.indexOf(' '));
      Image image = decode(fixture(name));
      ByteBuffer rgba = ByteBuffer.allocate(4 * image.argb().length);
      Arrays.stream(image.argb()).forEach(argb -> rgba.putInt(Integer.rotateLeft(argb, 8)));
      String hash =
          HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(rgba.array()));
      assertThat(name + " " + image.width() + " " + image.height() + " " + hash).isEqualTo(line);
    }
  }

  @Test
  void aRedGreenTextureHasItsSecondChannelInGreen() throws IOException {
    assertGreenTakenFromAlpha(fixture("etc1s-alpha.ktx2"), 1, 4);
    assertGreenTakenFromAlpha(fixture("uastc-zstd.ktx2"), 0, 5);
  }

  private static void assertGreenTakenFromAlpha(byte[] file, int sample, int channel) {
    int[] stored = decode(file).argb();
    file[fields(file).getInt(DESCRIPTOR) + 28 + 16 * sample + 3] = (byte) channel;
    int[] expected =
        Arrays.stream(stored).map(p -> 0xFF000000 | (p & 0xFF0000) | (p >>> 24) << 8).toArray();
    assertThat(decode(file).argb()).isEqualTo(expected).isNotEqualTo(stored);
  }

  @Test
  void plainFormatsAreReadInTheirOwnChannelOrder() throws IOException {
    assertPlain(List.of(9, 15), 0xFF810000, 0xFF820000);
    assertPlain(List.of(16, 22), 0xFF818200, 0xFF838400);
    assertPlain(List.of(23, 29), 0xFF818283, 0xFF848586);
    assertPlain(List.of(30, 36), 0xFF838281, 0xFF868584);
    assertPlain(List.of(37, 43, 51, 57), 0x84818283, 0x88858687);
    assertPlain(List.of(44, 50), 0x84838281, 0x88878685);
  }

  private static void assertPlain(List<Integer> vkFormats, int... expected) throws IOException {
    for (int vkFormat : vkFormats) {
      assertThat(decode(plain(vkFormat)).argb()).as("vkFormat %d", vkFormat).isEqualTo(expected);
    }
  }

  @Test
  void aPlainTextureFollowsItsSwizzle() throws IOException {
    assertThat(decode(swizzled(plain(16), "rrrg")).argb()).containsExactly(0x82818181, 0x84838383);
    assertThat(decode(swizzled(plain(44), "1a0r")).argb()).containsExactly(0x83FF8400, 0x87FF8800);
    assertRefused(swizzled(plain(9), "xyzw"), "KTXswizzle");
  }

  @Test
  void zlibSupercompressionGivesTheSamePixels() throws IOException {
    byte[] file = fixture("uastc.ktx2");
    byte[] blocks = Arrays.copyOfRange(file, fields(file).getInt(LEVEL_0), file.length);
    byte[] zlib = deflate(blocks);
    assertThat(decode(withLevel(file, 3, zlib)).argb()).isEqualTo(decode(file).argb());

    assertRefused(withLevel(file, 3, deflate(Arrays.copyOf(blocks, 193))), "expand to 192 bytes");
    assertRefused(withLevel(file, 3, deflate(Arrays.copyOf(blocks, 191))), "expand to 192 bytes");
    zlib[zlib.length - 1] ^= 1;
    assertRefused(withLevel(file, 3, zlib), "zlib data of the KTX2 texture is damaged");
  }

  @Test
  void otherFormatsAreRefusedByName() throws IOException {
    assertRefused(plain(146), "BC7 (vkFormat 146) is not supported");
    assertRefused(plain(158), "ASTC (vkFormat 158)");
    assertRefused(plain(97), "floating-point HDR");
    assertRefused(plain(1_000_066_000), "ASTC HDR");
    byte[] file = fixture("uastc.ktx2");
    file[fields(file).getInt(DESCRIPTOR) + 12] = (byte) 169;
    assertRefused(file, "XUASTC is not supported");
    assertRefused(with(fixture("uastc.ktx2"), SUPERCOMPRESSION, 9), "scheme 9 is not supported");
  }

  @Test
  void aReservedUastcModeOrPatternIsRefused() throws IOException {
    byte[] file = fixture("uastc.ktx2");
    int secondBlock = fields(file).getInt(LEVEL_0) + 16;
    assertRefused(with(file, secondBlock, 0b1000101), "block 1 has an unknown mode");
    assertRefused(with(file, secondBlock, 11 << 20 | 0b00011), "unknown partition pattern");
  }

  @Test
  void aSizeThatTheDataDoesNotBearOutIsRefused() throws IOException {
    assertRefused(sized("uastc.ktx2", 4096), "cannot fit in 192 bytes");
    assertRefused(sized("uastc-layers.ktx2", 2048), "Zstandard data");
    assertRefused(sized("etc1s.ktx2", 4096), "colour slice is damaged");
    assertRefused(sized("etc1s.ktx2", 4097), "over the limit of 4096");
    assertRefused(with(fixture("etc1s.ktx2"), LAYERS, 1 << 30), "global data is cut short");
    assertRefused(with(fixture("uastc-zstd.ktx2"), LAYERS, 1 << 30), "out of all proportion");
  }

  @Test
  void everyTruncationIsRefused() throws IOException {
    for (String name : List.of("etc1s-noise.ktx2", "uastc.ktx2", "uastc-layers.ktx2")) {
      byte[] file = fixture(name);
      for (int length = 0; length < file.length; length++) {
        byte[] start = Arrays.copyOf(file, length);
        assertThat(Ktx2Reader.isKtx2(start)).isEqualTo(length >= 12);
        assertRefused(start, length < 12 ? "not a KTX2 texture" : "truncated");
      }
    }
  }

  /** Two texels, made from the bytes 0x81, 0x82 and so on. */
  private static byte[] plain(int vkFormat) throws IOException {
    byte[] file = withLevel(fixture("uastc.ktx2"), 0, HexFormat.of().parseHex("8182838485868788"));
    return with(with(with(file, VK_FORMAT, vkFormat), WIDTH, 2), HEIGHT, 1);
  }

  private static byte[] swizzled(byte[] file, String swizzle) {
    String entries = "\22\0\0\0KTXorientation\0rd\0\0\0" + "\20\0\0\0KTXswizzle\0" + swizzle + "\0";
    byte[] longer = append(file, entries.getBytes(US_ASCII));
    return with(with(longer, KEY_VALUES, file.length), KEY_VALUES + 4, entries.length());
  }

  private static byte[] withLevel(byte[] file, int scheme, byte[] level) {
    byte[] longer = with(append(file, level), SUPERCOMPRESSION, scheme);
    return with(with(longer, LEVEL_0, file.length), LEVEL_0 + 8, level.length);
  }

  private static byte[] sized(String name, int side) throws IOException {
    return with(with(fixture(name), WIDTH, side), HEIGHT, side);
  }

  private static byte[] with(byte[] file, int field, int value) {
    byte[] changed = file.clone();
    fields(changed).putInt(field, value);
    return changed;
  }

  private static byte[] append(byte[] file, byte[] more) {
    byte[] longer = Arrays.copyOf(file, file.length + more.length);
    System.arraycopy(more, 0, longer, file.length, more.length);
    return longer;
  }

  private static byte[] deflate(byte[] bytes) throws IOException {
    ByteArrayOutputStream zlib = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(zlib)) {
      out.write(bytes);
    }
    return zlib.toByteArray();
  }

  private static ByteBuffer fields(byte[] file) {
    return ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static void assertRefused(byte[] file, String reason) {
    assertThatThrownBy(() -> decode(file))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("t.ktx2: ")
        .hasMessageContaining(reason);
  }

  private static Image decode(byte[] file) {
    return Ktx2Reader.decode(file, "t.ktx2", 4096);
  }

  private static byte[] fixture(String name) throws IOException {
    return Files.readAllBytes(FIXTURES.resolve(name));
  }
}
