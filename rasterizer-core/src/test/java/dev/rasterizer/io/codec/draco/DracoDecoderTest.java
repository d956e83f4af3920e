package dev.rasterizer.io.codec.draco;

import static dev.rasterizer.io.codec.draco.RawDraco.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.codec.draco.DracoAttribute.DataType;
import dev.rasterizer.io.codec.draco.DracoAttribute.Kind;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DracoDecoderTest {
  private static byte[] triangle(int... indices) {
    return RawDraco.mesh(3, indices)
        .floats(Kind.POSITION, 3, 0, 0, 0, 1, 0, 0, 0, 1, 0)
        .add(Kind.GENERIC, DataType.UINT8, 1, true, bytes(0, 7, 255))
        .toBytes();
  }

  private static DracoGeometry decode(ByteBuffer bytes) {
    return DracoDecoder.decode(bytes, "a.drc", cost -> {});
  }

  @Test
  void attributesAreFoundByIdAndWholeNumbersKeepTheirValues() {
    DracoGeometry geometry = decode(ByteBuffer.wrap(triangle(0, 1, 2)));
    assertThat(geometry.attribute(11).normalized()).isTrue();
    assertThat(geometry.attribute(11).floats()).containsExactly(0, 7, 255);
    assertThat(geometry.attribute(1)).isNull();
  }

  @Test
  void onlyTheBuffersRemainingBytesAreReadAndItIsLeftAlone() {
    byte[] stream = triangle(2, 0, 1);
    ByteBuffer padded = ByteBuffer.allocate(stream.length + 20).put(9, stream);
    ByteBuffer slice = padded.slice(4, stream.length + 10).position(5).limit(5 + stream.length);
    for (ByteBuffer buffer : List.of(slice, slice.asReadOnlyBuffer())) {
      assertThat(decode(buffer).indices()).containsExactly(2, 0, 1);
      assertThat(buffer.position()).isEqualTo(5);
      buffer.limit(buffer.limit() - 1);
      assertThatThrownBy(() -> decode(buffer)).hasMessageContaining("cut short");
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 9", "1, 0", "2, 3", "3, 0"})
  void otherVersionsAreRefusedByName(byte major, byte minor) {
    ByteBuffer stream = ByteBuffer.wrap(triangle(0, 1, 2)).put(5, major).put(6, minor);
    assertThatThrownBy(() -> decode(stream))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("version " + major + "." + minor + " is not supported");
  }

  @Test
  void otherDataIsRefused() {
    assertThatThrownBy(() -> decode(ByteBuffer.allocate(40)))
        .hasMessage("a.drc: this is not Draco data: it does not start with \"DRACO\"");
  }

  @Test
  void aFaceMustNameAPointThatExists() {
    assertThatThrownBy(() -> decode(ByteBuffer.wrap(triangle(0, 1, 3))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("a face names point 3, but there are 3");
  }

  @Test
  void aVastArrayIsChargedBeforeItIsMade() {
    // A cloud of 2^29 points, with three entropy-coded 32-bit integers each.
    ByteBuffer stream = ByteBuffer.allocate(40);
    stream.put(0, bytes('D', 'R', 'A', 'C', 'O', 2, 3, 0, 0, 0, 0, 0, 0, 0, 0x20));
    stream.put(15, bytes(1, 1, 0, 5, 3, 0, 0, 1, -2, 1));
    assertThatThrownBy(() -> DracoDecoder.decode(stream, "a.drc", DracoDecoderTest::refuseMegabyte))
        .hasMessage("a.drc: " + (12L << 29) + " bytes");
  }

  private static void refuseMegabyte(long cost) {
    if (cost >= 1 << 20) {
      throw new InputException("a.drc", cost + " bytes");
    }
  }

  @Test
  void squareRootsRoundDownOverAllSixtyFourBits() {
    for (long root : new long[] {0, 1, 2, 94_906_267, 1L << 31, 3_037_000_500L, 0xFFFF_FFFFL}) {
      for (long square : new long[] {root * root - 1, root * root, root * root + 2 * root}) {
        long exact = new BigInteger(Long.toUnsignedString(square)).sqrt().longValueExact();
        assertThat(PortableTexCoordPredictor.floorSqrt(square)).isEqualTo(exact);
      }
    }
  }
}
