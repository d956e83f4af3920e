package dev.rasterizer.io.model.stl;

import static dev.rasterizer.io.model.ModelFixture.area;
import static dev.rasterizer.io.model.ModelFixture.corner;
import static dev.rasterizer.io.model.ModelFixture.corners;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.model.ModelFixture;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StlReaderTest {
  private static final float[] TRIANGLE = {0, 0, 0, 1, 0, 0, 0, 1, 0};
  private static final String FACET =
      "facet normal 0 0 0\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\n";

  private ModelFixture files;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    files = new ModelFixture(folder);
  }

  private static byte[] binary(String header, int declared, int... words) {
    ByteBuffer out = ByteBuffer.allocate(84 + 50 * words.length).order(ByteOrder.LITTLE_ENDIAN);
    out.put(header.getBytes(ISO_8859_1)).position(80).putInt(declared);
    for (int word : words) {
      out.putFloat(Float.NaN).putFloat(0).putFloat(0);
      for (float value : TRIANGLE) {
        out.putFloat(value);
      }
      out.putShort((short) word);
    }
    return out.array();
  }

  private Mesh mesh(byte[] bytes) {
    return files.read("m.stl", bytes).parts().get(0).mesh();
  }

  private Mesh mesh(String text) {
    return mesh(text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "solid facet vertex", "ply", "ÿþs\0o\0"})
  void binaryIsKnownByItsSizeWhateverItsHeaderSays(String header) {
    Mesh mesh = mesh(binary(header, 1, 0));

    assertThat(corners(mesh)).containsExactly(TRIANGLE);
    assertThat(mesh.has(Attribute.NORMAL) || mesh.has(Attribute.COLOR)).isFalse();
  }

  @Test
  void paddingAfterTheFacetsAndACountLeftAtZeroAreForgiven() {
    assertThat(corners(mesh(Arrays.copyOf(binary("solid", 1, 0), 140)))).containsExactly(TRIANGLE);
    assertThat(mesh(binary("", 0, 0, 0)).primitiveCount()).isEqualTo(2);
  }

  @Test
  void aCountThatTheFileCannotHoldIsRefused() {
    assertThatThrownBy(() -> mesh(binary("solid", -1, 0)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("cut short", "4294967295");
  }

  @Test
  void bothConventionsForFacetColoursAreRead() {
    assertThat(corner(mesh(binary("", 1, 0x8000 | 31 << 10)), Attribute.COLOR, 2))
        .containsExactly(1, 0, 0, 1);
    Mesh magics = mesh(binary("COLOR=\0ÿ\0ÿ", 2, 31, 0x8000));
    assertThat(corner(magics, Attribute.COLOR, 0)).containsExactly(1, 0, 0, 1);
    assertThat(corner(magics, Attribute.COLOR, 3)).containsExactly(0, 1, 0, 1);
  }

  @Test
  void everySpellingOfTextGivesEveryFacet() {
    String plain = "solid pièce vertex 7\n" + FACET + "endsolid pièce\nsolid\nendsolid\n";
    String text =
        plain
            + plain.toUpperCase(Locale.ROOT).replace("\n", "\r\n")
            + plain.replace("end", "end ").replace("normal 0", "normal -nan(ind)")
            + ("solid x\n" + FACET + "endsolid").replace('\n', '\t');

    Mesh mesh = mesh(text);

    assertThat(mesh.primitiveCount()).isEqualTo(4);
    assertThat(area(mesh)).isEqualTo(2);
    assertThat(mesh(text.getBytes(UTF_16LE)).positions()).isEqualTo(mesh.positions());
    assertThat(files.warnings).isEmpty();
  }

  @Test
  void textCutAnywhereWithinAFacetIsRefused() {
    for (int length = 1; length < FACET.length() - 1; length++) {
      String text = "solid\n" + FACET + FACET.substring(0, length);
      assertThatThrownBy(() -> mesh(text), "%s", text).isInstanceOf(InputException.class);
    }
  }

  @Test
  void aDamagedKeywordIsNotPassedOverInSilence() {
    mesh("solid\n" + FACET + FACET.replace("vertex", "vertx") + "endsolid\n");

    assertThat(files.warnings).singleElement().asString().contains("m.stl:11", "vertx");
  }

  @Test
  void aSolidWithNoFacetsHasNothingToDraw() {
    assertThatThrownBy(() -> mesh("solid\nendsolid\n")).hasMessageContaining("no facets");
  }
}
