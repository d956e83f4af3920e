package dev.rasterizer.io.codec.meshopt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.codec.meshopt.MeshoptDecoder.Filter;
import dev.rasterizer.io.codec.meshopt.MeshoptDecoder.Mode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class MeshoptDecoderTest {
  /** A line of the file that {@code .ci/conformance/meshopt --fixtures} writes. */
  private record Sample(
      Mode mode, Filter filter, int count, int stride, ByteBuffer stream, String sha256) {
    static Sample parse(String line) {
      String[] words = line.split(" ", -1);
      return new Sample(
          Mode.valueOf(words[0]),
          Filter.valueOf(words[1]),
          Integer.parseInt(words[2]),
          Integer.parseInt(words[3]),
          ByteBuffer.wrap(Base64.getDecoder().decode(words[4])),
          words[5]);
    }

    byte[] decode(ByteBuffer source) {
      return MeshoptDecoder.decode(source, count, stride, mode, filter, "m.glb");
    }
  }

  private static List<Sample> samples() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("src/test/resources/meshopt/cases.txt"));
    assertThat(lines).hasSizeGreaterThan(30);
    return lines.stream().map(Sample::parse).toList();
  }

  @Test
  void everyModeAndFilterGivesTheBytesThatMeshoptimizerDoes() throws Exception {
    for (Sample sample : samples()) {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(sample.decode(sample.stream()));
      assertThat(HexFormat.of().formatHex(hash)).as("%s", sample).isEqualTo(sample.sha256());
    }
  }

  @Test
  void aStreamWithAByteMissingOrToSpareIsRefused() throws IOException {
    for (Sample sample : samples()) {
      byte[] stream = sample.stream().array();
      for (int length : new int[] {0, 1, stream.length / 2, stream.length - 1, stream.length + 1}) {
        assertThatThrownBy(() -> sample.decode(ByteBuffer.wrap(Arrays.copyOf(stream, length))))
            .isInstanceOf(InputException.class)
            .hasMessageStartingWith("m.glb: the meshopt data ");
      }
    }
  }

  @Test
  void theSourceIsReadFromPositionToLimitAndLeftAlone() {
    // Steps of +3 from the first baseline, +100 from the second and -1 from the first.
    ByteBuffer source = hex("ffff" + "d1" + "0c" + "9103" + "02" + "00000000" + "ff");
    source = source.position(2).limit(11).asReadOnlyBuffer();

    assertThat(MeshoptDecoder.decode(source, 3, 2, Mode.INDICES, Filter.NONE, "m.glb"))
        .containsExactly(3, 0, 100, 0, 2, 0);
    assertThat(source.position()).isEqualTo(2);
    assertThat(source.limit()).isEqualTo(11);
  }

  @Test
  void aCountThatTheStreamCannotHoldIsRefusedBeforeAllocating() {
    String zeros = "00".repeat(400);
    int count = 2_100_000_000;
    assertRefused("a0" + zeros, count, 256, Mode.ATTRIBUTES, Filter.NONE, "too short for a count");
    assertRefused("a1" + zeros, count, 4, Mode.ATTRIBUTES, Filter.NONE, "too short for a count");
    assertRefused("e1" + zeros, count, 4, Mode.TRIANGLES, Filter.NONE, "too short for a count");
    assertRefused("d1" + zeros, count, 4, Mode.INDICES, Filter.NONE, "too short for a count");
  }

  @Test
  void aStrideCountOrFilterThatDoesNotSuitTheModeIsRefused() {
    assertRefused("a0", 1, 6, Mode.ATTRIBUTES, Filter.NONE, "a multiple of 4 from 4 to 256, not 6");
    assertRefused("a0", 1, 260, Mode.ATTRIBUTES, Filter.EXPONENTIAL, "not 260");
    assertRefused("a0", 1, 12, Mode.ATTRIBUTES, Filter.OCTAHEDRAL, "4 or 8, not 12");
    assertRefused("a0", 1, 12, Mode.ATTRIBUTES, Filter.COLOR, "4 or 8, not 12");
    assertRefused("a0", 1, 4, Mode.ATTRIBUTES, Filter.QUATERNION, "8, not 4");
    assertRefused("a0", -1, 4, Mode.ATTRIBUTES, Filter.NONE, "negative");
    assertRefused("e1", 4, 2, Mode.TRIANGLES, Filter.NONE, "a multiple of 3, not 4");
    assertRefused("e1", 3, 1, Mode.TRIANGLES, Filter.NONE, "2 or 4, not 1");
    assertRefused("d1", 3, 4, Mode.INDICES, Filter.COLOR, "takes no filter");
  }

  @Test
  void anotherModesHeaderALaterVersionAndAnUnknownChannelModeAreRefused() {
    assertRefused("e1", 1, 4, Mode.ATTRIBUTES, Filter.NONE, "does not start as mode ATTRIBUTES");
    assertRefused("a2", 1, 4, Mode.ATTRIBUTES, Filter.NONE, "version 2");
    String stream = "a1aa" + "00".repeat(23) + "03";
    assertRefused(stream, 1, 4, Mode.ATTRIBUTES, Filter.NONE, "3 is not a channel mode");
  }

  private static void assertRefused(
      String stream, int count, int stride, Mode mode, Filter filter, String reason) {
    assertThatThrownBy(() -> MeshoptDecoder.decode(hex(stream), count, stride, mode, filter, "m"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  private static ByteBuffer hex(String digits) {
    return ByteBuffer.wrap(HexFormat.of().parseHex(digits));
  }
}
