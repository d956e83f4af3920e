package dev.rasterizer.io.model.fbx;

import static dev.rasterizer.io.model.fbx.FbxSamples.TRIANGLE;
import static dev.rasterizer.io.model.fbx.FbxSamples.assertCorners;
import static dev.rasterizer.io.model.fbx.FbxSamples.node;
import static dev.rasterizer.io.model.fbx.FbxSamples.withMesh;
import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.model.ModelFixture;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Node;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FbxSyntaxTest {
  private ModelFixture files;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    files = new ModelFixture(folder);
  }

  @ParameterizedTest
  @CsvSource({"7100,false,false", "7400,false,true", "7500,false,true", "7700,true,false"})
  void binaryFilesOpenInEachLayout(int version, boolean bigEndian, boolean deflated) {
    BinaryFbx writer = new BinaryFbx(version, bigEndian ? BIG_ENDIAN : LITTLE_ENDIAN, deflated);
    ModelSpec model = files.read("m.fbx", writer.triangle(9));

    assertCorners(model, .02, .02, .03, .01, .03, .03, .01, .02, .04);
    assertThat(model.nodes()).extracting(Node::name).containsExactly("thing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "ISO-8859-1"})
  void textOpensInAnyEncodingAndLineEnding(String encoding) {
    for (String ending : List.of("\n", "\r\n", "\r")) {
      String text = withMesh(TRIANGLE, "").replace("thing", "café").replace("\n", ending);
      ModelSpec model = files.read("m.FBX", text.getBytes(Charset.forName(encoding)));

      assertCorners(model, 1, 0, 0, 0, 1, 0, 0, 0, 1);
      assertThat(model.nodes()).extracting(Node::name).containsExactly("café");
    }
  }

  @Test
  void arraysMayWrapHoldCommentsOrBePlainLists() {
    String geometry =
        "Vertices: *9 { a: 1e0,0,0\n,0,1.,0, ; note\n0,0,+1 }\nPolygonVertexIndex: 0,1,-3\n";

    assertCorners(files.read("m.fbx", withMesh(geometry, "")), 1, 0, 0, 0, 1, 0, 0, 0, 1);
  }

  @Test
  void olderVersionsAreRefusedByName() {
    assertRefused(new BinaryFbx(6100, LITTLE_ENDIAN, false).triangle(9), "this is FBX 6.1");
    assertRefused("; FBX 5.8.0 project file\n", "this is FBX 5.8");
    assertRefused("FBXHeaderExtension: { FBXVersion: 6100 }", "this is FBX 6.1");
  }

  @Test
  void aBinaryFileThatWentThroughATextEditorIsCalledSo() {
    byte[] bytes = new BinaryFbx(7400, LITTLE_ENDIAN, false).triangle(9);
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = bytes[i] == 0 ? (byte) ' ' : bytes[i];
    }

    assertRefused(bytes, "zero bytes have become spaces");
  }

  @Test
  void aFileThatIsCutShortIsRefused() {
    byte[] binary = new BinaryFbx(7400, LITTLE_ENDIAN, true).triangle(9);
    for (int length = 20; length < binary.length - 13; length += 7) {
      assertRefused(Arrays.copyOf(binary, length), "cut short");
    }
    String text = withMesh(TRIANGLE, "");
    for (int end = text.indexOf('\n'); end < text.length() - 1; end = text.indexOf('\n', end + 1)) {
      assertRefused(text.substring(0, end), end < text.indexOf('{') ? "not an FBX" : "cut short");
    }
  }

  @Test
  void countsLargerThanTheDataAreRefused() {
    assertRefused(new BinaryFbx(7400, LITTLE_ENDIAN, false).triangle(10), "claims 10 numbers");
    assertRefused(new BinaryFbx(7400, LITTLE_ENDIAN, true).triangle(10), "ends before");
    assertRefused(new BinaryFbx(7400, LITTLE_ENDIAN, true).triangle(-1), "claims 4294967295");
    assertRefused(withMesh(TRIANGLE.replace("*9", "*2000000000"), ""), "claims 2000000000");
    assertRefused(withMesh(TRIANGLE.replace("-3", "-4"), ""), "names vertex 3");
  }

  @Test
  void deepRecordsAndLoopsOfNodesAreRefused() {
    assertRefused("a: {".repeat(10_000), "nested deeper");
    assertRefused(withMesh(TRIANGLE, node(3, "other"), "2,3", "3,2"), "form a loop");
  }

  @Test
  void whatExpandsOutOfProportionIsRefused() {
    FbxInput input = new FbxInput("m.fbx", new byte[1000]);
    input.charge(100_000);

    assertThatThrownBy(() -> input.charge(1L << 30)).hasMessageContaining("out of all proportion");
  }

  private void assertRefused(String text, String reason) {
    assertRefused(text.getBytes(UTF_8), reason);
  }

  private void assertRefused(byte[] bytes, String reason) {
    assertThatThrownBy(() -> files.read("m.fbx", bytes))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }
}
