package dev.rasterizer.io.image.jpeg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.model.image.DeclaredSize;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Where the tolerance for irregular files ends. */
class JpegReaderTest {
  private static final String SCAN = "\u00ff\u00da";
  private static final String END = "\u00ff\u00d9";

  @Test
  void aProgressiveFileCutBetweenScansIsTruncated() throws IOException {
    String file = read("progressive.jpg");

    assertRefused(file.substring(0, file.lastIndexOf(SCAN)), "truncated");
  }

  @Test
  void pixelsThatEndBeforeTheLastUnitAreDamage() throws IOException {
    String file = read("444.jpg");

    assertRefused(file.substring(0, file.lastIndexOf(SCAN) + 20) + END, "pixels end too soon");
  }

  @Test
  void aLastUnitCutOffByTheEndOfTheFileIsTruncated() throws IOException {
    String file = read("444.jpg");

    assertRefused(file.substring(0, file.length() - 4), "truncated");
  }

  @Test
  void anOverfullHuffmanTableIsDamageOnceItIsUsed() throws IOException {
    String threeCodesOfOneBit = "\u00ff\u00c4\0\26\0\3" + "\0".repeat(15) + "\1\2\3";

    assertRefused(read("444.jpg").replace(SCAN, threeCodesOfOneBit + SCAN), "too many codes");
  }

  @Test
  void anEmbeddedPictureMayNotOutgrowItsPlace() throws IOException {
    byte[] file = read("444.jpg").getBytes(ISO_8859_1);

    assertThatThrownBy(() -> JpegReader.decodeEmbedded(file, new DeclaredSize(100, 1, "f"), true))
        .hasMessageContaining("larger than its place");
  }

  private static void assertRefused(String file, String message) {
    assertThatThrownBy(() -> JpegReader.decode(file.getBytes(ISO_8859_1), "f", 1000))
        .hasMessageContaining(message);
  }

  private static String read(String name) throws IOException {
    return Files.readString(Path.of("src/test/resources/pictures", name), ISO_8859_1);
  }
}
