package dev.rasterizer.io.codec.zstd;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.error.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class ZstdDecoderTest {
  /** Written by {@code .ci/conformance/zstd --fixtures}. */
  private static final Path FIXTURES = Path.of("src/test/resources/zstd");

  /** The magic number, then a header with no size and no checksum. */
  private static final String FRAME = "28b52ffd" + "0058";

  @Test
  void whatTheZstdCommandWroteExpandsToWhatItWasGiven() throws Exception {
    List<String> lines = Files.readAllLines(FIXTURES.resolve("expected.txt"));
    assertThat(lines).hasSizeGreaterThan(10);
    for (String line : lines) {
      String[] words = line.split(" ", -1);
      byte[] data = decode(fixture(words[0]), Integer.parseInt(words[1]));
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(data);
      assertThat(HexFormat.of().formatHex(hash)).as(words[0]).isEqualTo(words[2]);
    }
  }

  @Test
  void aMatchMayOverlapItself() {
    assertThat(new String(decode(literalsThenMatch("05"), 9), US_ASCII)).isEqualTo("ababababa");
  }

  @Test
  void aMatchMayNotReachIntoAnEarlierFrame() {
    String earlier = FRAME + "190000" + "78797a";
    assertRefused(hex(earlier + HexFormat.of().formatHex(literalsThenMatch("06"))), 12, "outside");
  }

  @Test
  void aBlockMayHoldMoreSequencesThanTwoBytesCount() {
    // 0x7F01 literals "a", and as many sequences of one literal and a match of three at offset 1.
    byte[] frame = hex(FRAME + "650000" + "1df00761" + "ff0100" + "54" + "010000" + "01");
    assertThat(new String(decode(frame, 4 * 0x7F01), US_ASCII)).isEqualTo("a".repeat(4 * 0x7F01));
  }

  @Test
  void onlyTheGivenStretchOfTheArrayIsRead() {
    byte[] bytes = hex("ffff" + FRAME + "1b0000" + "07" + "ffff");
    assertThat(ZstdDecoder.decode(bytes, 2, 10, 3, "t.ktx2")).containsExactly(7, 7, 7);
  }

  @Test
  void outputIsHeldToTheExpectedSize() throws IOException {
    assertRefused(fixture("zeros.zst"), 299_999, "more bytes than the 299999 expected");
    assertRefused(fixture("zeros.zst"), 300_001, "300000 bytes, not the 300001 expected");
    assertRefused(fixture("zeros.zst"), 2_000_000_000, "cannot expand to 2000000000");
  }

  @Test
  void aChangedByteFailsTheChecksum() throws IOException {
    byte[] frame = fixture("noise.zst");
    frame[100] ^= 1;
    assertRefused(frame, 301, "checksum is wrong");
  }

  @Test
  void everyTruncationIsRefused() throws IOException {
    byte[] frame = fixture("short-text.zst");
    for (int length = 0; length < frame.length; length++) {
      int kept = length;
      assertThatThrownBy(() -> ZstdDecoder.decode(frame, 0, kept, 205, "t.ktx2"))
          .isInstanceOf(InputException.class);
    }
  }

  @Test
  void aDictionaryAReservedBlockAndOtherDataAreRefused() {
    assertRefused(hex("28b52ffd" + "0158" + "07"), 1, "needs a dictionary");
    assertRefused(hex(FRAME + "070000"), 1, "reserved type");
    assertRefused(hex("1f8b0800"), 1, "magic number");
  }

  /** The literals "ab", then seven bytes from three less far back than the stream's value. */
  private static byte[] literalsThenMatch(String stream) {
    return hex(FRAME + "4d0000" + "106162" + "01" + "54" + "020204" + stream);
  }

  private static void assertRefused(byte[] bytes, int size, String reason) {
    assertThatThrownBy(() -> decode(bytes, size))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("t.ktx2: ")
        .hasMessageContaining(reason);
  }

  private static byte[] decode(byte[] bytes, int size) {
    return ZstdDecoder.decode(bytes, 0, bytes.length, size, "t.ktx2");
  }

  private static byte[] fixture(String name) throws IOException {
    return Files.readAllBytes(FIXTURES.resolve(name));
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits);
  }
}
