package dev.rasterizer.tool.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.error.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files are NumPy's: {@code .ci/conformance/diff --fixtures} saves 0 to 23 in each form. */
class NpyArrayTest {
  private static byte[] fixture(String name) throws IOException {
    return Files.readAllBytes(Path.of("src/test/resources/fuzz/npy", name + ".npy"));
  }

  private static NpyArray decode(String fields, String hex) {
    byte[] header = (fields + "\n").getBytes(StandardCharsets.ISO_8859_1);
    HexFormat digits = HexFormat.of();
    String start = "934e554d50590100" + digits.toHexDigits((byte) header.length) + "00";
    return NpyArray.decode(digits.parseHex(start + digits.formatHex(header) + hex), "a.npy");
  }

  private static NpyArray scalar(String descr, String hex) {
    return decode("{'descr': '" + descr + "', 'fortran_order': False, 'shape': ()}", hex);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          float32            | FLOAT32 | (4, 6)
          float16-big        | FLOAT16 | (24,)
          float64-fortran-v2 | FLOAT64 | (2, 3, 4)
          int16-big-fortran  | INT16   | (2, 1, 3, 4)
          int64-v3           | INT64   | (2, 4, 3)
          uint8-planes       | UINT8   | (1, 1, 24)
          uint64-big         | UINT64  | (6, 4)
          """)
  void readsWhatNumpyWrote(String name, NpyType type, String shape) throws IOException {
    NpyArray array = NpyArray.decode(fixture(name), name);

    assertThat(array.type()).isEqualTo(type);
    assertThat(array.shapeText()).isEqualTo(shape);
    assertThat(IntStream.range(0, array.size()).mapToDouble(array::real).toArray())
        .containsExactly(IntStream.range(0, 24).asDoubleStream().toArray());
  }

  @Test
  void writesWhatNumpyWrites() throws IOException {
    float[] values = new float[24];
    IntStream.range(0, 24).forEach(i -> values[i] = i);

    assertThat(NpyArray.ofFloats(6, 4, values).encode()).isEqualTo(fixture("float32"));
    assertThat(NpyArray.decode(fixture("float16-big"), "a").encode())
        .isEqualTo(fixture("float16-big"));
  }

  @ParameterizedTest
  @CsvSource({
    ">f2, 0001, 0x1p-24",
    ">f2, 0400, 0x1p-14",
    ">f2, fbff, -65504",
    ">f2, fc00, -Infinity",
    ">f2, 7e00, NaN",
    "|i1, ff, -1",
    "|u1, ff, 255",
    "<u2, feff, 65534",
    "<i4, feffffff, -2",
    "<u4, feffffff, 4294967294",
    "<u8, ffffffffffffffff, 0x1p64",
    "|b1, 02, 1"
  })
  void valuesAtTheEdgesOfEachType(String descr, String hex, String value) {
    assertThat(Double.valueOf(scalar(descr, hex).real(0))).isEqualTo(Double.valueOf(value));
  }

  @Test
  void sixtyFourBitIntegersAreExact() {
    assertThat(scalar(">u8", "fffffffffffffffe").integer(0)).hasToString("18446744073709551614");
    assertThat(scalar(">i8", "8000000000000001").integer(0)).hasToString("-9223372036854775807");
  }

  @Test
  void otherWritersMaySpellTheHeaderAnotherWay() {
    NpyArray array = decode("{\"shape\":(1L,2L),\"fortran_order\":False,\"descr\":\"u1\"}", "0709");

    assertThat(array.shape()).containsExactly(1, 2);
    assertThat(array.real(1)).isEqualTo(9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          '<c8'          ; (1,)                     ; the dtype is "<c8"
          '|O'           ; (1,)                     ; the dtype is "|O"
          [('x', '<f4')] ; (1,)                     ; structured
          '<f4'          ; (2,)                     ; takes 8 bytes, but 4 follow
          '<f2'          ; (1,)                     ; several arrays
          '<f4'          ; (2147483647, 2147483647) ; truncated
          '<f4'          ; (4294967297,)            ; expected a length
          '<f4'          ; (-1,)                    ; expected a length
          '<f4'          ; (1,), 'more': 1          ; unknown key "more"
          """)
  void whatCannotBeReadIsNamed(String descr, String shape, String message) {
    String fields = "{'descr': " + descr + ", 'fortran_order': False, 'shape': " + shape + "}";

    assertThatThrownBy(() -> decode(fields, "00000000"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("a.npy: ", message);
  }

  @Test
  void aFileThatIsCutAnywhereIsRefused() throws IOException {
    byte[] whole = fixture("float64-fortran-v2");
    for (int length = 0; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> NpyArray.decode(cut, "a.npy")).isInstanceOf(InputException.class);
    }
  }
}
