package dev.rasterizer.io.codec.draco;

import static dev.rasterizer.conformance.CompareDraco.checksum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.error.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The streams and their checksums, from Google's decoder, are made by .ci/conformance/draco. */
class DracoReferenceTest {
  private static final Path FOLDER = Path.of("src/test/resources/draco");

  static List<String> fixtures() throws IOException {
    return Files.readAllLines(FOLDER.resolve("checksums.txt"));
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void pointsFacesAndFloatBitsEqualTheReference(String fixture) throws IOException {
    assertThat(checksum(decode(bytesOf(fixture)))).isEqualTo(fixture.substring(0, 8));
  }

  @Test
  void everyTruncatedStreamIsRefused() throws IOException {
    Random random = new Random(1);
    for (String fixture : fixtures()) {
      byte[] whole = bytesOf(fixture);
      for (int length : new int[] {random.nextInt(whole.length), whole.length - 1}) {
        assertThatThrownBy(() -> decode(Arrays.copyOf(whole, length)), "%s, %d", fixture, length)
            .isInstanceOf(InputException.class)
            .hasMessageStartingWith("a.drc: the Draco data is ");
      }
    }
  }

  @Test
  void aDamagedStreamIsRefusedOrGivesConsistentArrays() throws IOException {
    Random random = new Random(2);
    for (String fixture : fixtures()) {
      byte[] whole = bytesOf(fixture);
      for (int trial = 0; trial < 20; trial++) {
        byte[] damaged = whole.clone();
        damaged[random.nextInt(Math.min(whole.length, 200))] ^= (byte) (1 << random.nextInt(8));
        try {
          assertConsistent(decode(damaged));
        } catch (InputException e) {
          assertThat(e).hasMessageStartingWith("a.drc: ");
        }
      }
    }
  }

  private static void assertConsistent(DracoGeometry geometry) {
    int points = geometry.pointCount();
    assertThat(Arrays.stream(geometry.indices()).allMatch(i -> i >= 0 && i < points)).isTrue();
    for (DracoAttribute attribute : geometry.attributes()) {
      assertThat(attribute.floats()).hasSize(points * attribute.components());
    }
  }

  private static byte[] bytesOf(String fixture) throws IOException {
    return Files.readAllBytes(FOLDER.resolve(fixture.substring(9)));
  }

  private static DracoGeometry decode(byte[] bytes) {
    AtomicLong spent = new AtomicLong();
    return DracoDecoder.decode(
        ByteBuffer.wrap(bytes),
        "a.drc",
        cost -> {
          if (spent.addAndGet(cost) > 16 << 20) {
            throw new InputException("a.drc", "over budget");
          }
        });
  }
}
