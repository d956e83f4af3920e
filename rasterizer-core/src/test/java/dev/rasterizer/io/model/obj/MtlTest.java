package dev.rasterizer.io.model.obj;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.model.ModelFixture;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import dev.rasterizer.model.scene.MaterialSpec.Shading;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.model.scene.TextureSpec.UvTransform;
import dev.rasterizer.model.scene.TextureSpec.Wrap;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MtlTest {
  private static final String FACE = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";
  private static final int RED = 0xffff0000;
  private static final int BLACK = 0xff000000;
  private static final int WHITE = 0xffffffff;

  private ModelFixture files;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    files = new ModelFixture(folder);
  }

  private MaterialSpec material(String statements) {
    files.picture("red paint.png", 1, RED);
    files.write("m.mtl", "newmtl m\n" + statements);
    return materialOf("mtllib m.mtl\nusemtl m\n");
  }

  private MaterialSpec materialOf(String preamble) {
    return files.read("m.obj", preamble + FACE).parts().get(0).material();
  }

  private static int[] texels(MaterialSpec material, Slot slot) {
    return material.texture(slot).image().argb();
  }

  @Test
  void phongValuesBecomeMetallicRoughnessOnes() {
    MaterialSpec material = material("Kd .1 .2 .3\nKs .5\nNs 30\nKe 2 0 0\n");

    assertThat(material.baseColor()).isEqualTo(Color.linear(.1, .2, .3));
    assertThat(material.emissive()).isEqualTo(Color.linear(2, 0, 0));
    assertThat(material.roughness()).isEqualTo(0.5);
    assertThat(material.doubleSided()).isTrue();
    assertThat(files.warnings).isEmpty();
  }

  @Test
  void blendersExponentGivesBackItsRoughness() {
    assertThat(material("# Blender 4.0 MTL File\nNs 640\n").roughness())
        .isCloseTo(.2, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"illum 0, UNLIT", "illum 1, LAMBERT", "Ks 0 0 0, LAMBERT", "illum 2, PBR"})
  void theIlluminationModelChoosesTheShading(String line, Shading shading) {
    assertThat(material(line).shading()).isEqualTo(shading);
  }

  @Test
  void aMirrorIsAMetalOfItsSpecularColour() {
    MaterialSpec material = material("Kd 0 0 0\nKs .9 .8 .3\nillum 3\n");

    assertThat(material.metallic()).isEqualTo(1);
    assertThat(material.baseColor()).isEqualTo(Color.linear(.9, .8, .3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"d .75\nTr .5", "Tr .5\nd .75", "Tr .25", "d -halo .75"})
  void dissolveWinsOverTransparency(String lines) {
    MaterialSpec material = material(lines);

    assertThat(material.baseColor().alpha()).isEqualTo(.75);
    assertThat(material.alphaMode()).isEqualTo(AlphaMode.BLEND);
  }

  @Test
  void fullTransparencyAloneIsOpaqueWithAWarning() {
    assertThat(material("Tr 1").alphaMode()).isEqualTo(AlphaMode.OPAQUE);
    assertThat(files.warnings).singleElement().asString().contains("Tr 1");
  }

  @Test
  void blackDoesNotHideATexture() {
    MaterialSpec material = material("Kd 0 0 0\nmap_Kd red paint.png # the colour\n");

    assertThat(material.baseColor()).isEqualTo(Color.WHITE);
    assertThat(texels(material, Slot.BASE_COLOR)).containsExactly(RED);
    assertThat(files.warnings).singleElement().asString().contains("black Kd");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-blendu on -s 2 3 1 -o .5 .25 -clamp on -mm .2 .4 red paint.png",
        "-s 2 3 \\\n \"red paint.png\" -clamp on -o .5 .25 0 -mm .2 .4"
      })
  void optionsAreApplied(String statement) {
    TextureSpec texture = material("map_Kd " + statement).texture(Slot.BASE_COLOR);

    // The file's v = 0 is the mesh's v = 1, and must land at 1 - 0.25.
    assertThat(texture.transform()).isEqualTo(new UvTransform(2, 0, .5, 0, 3, .75 - 3));
    assertThat(texture.wrapV()).isEqualTo(Wrap.CLAMP);
    assertThat(texture.image().argb()).containsExactly(0xff993333);
  }

  @Test
  void anOpacityMapBecomesTheColoursAlpha() {
    files.picture("mask.png", 2, BLACK, WHITE);

    MaterialSpec material = material("map_Kd red paint.png\nmap_d mask.png\n");

    assertThat(texels(material, Slot.BASE_COLOR)).containsExactly(0x00ff0000, RED);
    assertThat(material.alphaMode()).isEqualTo(AlphaMode.MASK);
  }

  @Test
  void aPictureGivenForBothColourAndOpacityLendsItsAlphaAndNotItsBrightness() {
    files.picture("glass.png", 1, 0x80ff0000);

    assertThat(material("map_Kd red paint.png\nmap_d red paint.png").alphaMode())
        .isEqualTo(AlphaMode.OPAQUE);
    assertThat(material("map_Kd glass.png\nmap_d glass.png").alphaMode())
        .isEqualTo(AlphaMode.BLEND);
  }

  @Test
  void roughnessAndMetalMapsArePackedAsGreenAndBlue() {
    files.picture("grey.png", 1, 0xff404040);

    MaterialSpec material = material("map_Pr grey.png\nmap_Pm -imfchan g red paint.png\n");

    assertThat(texels(material, Slot.METALLIC_ROUGHNESS)).containsExactly(0xffff4000);
    assertThat(material.roughness()).isEqualTo(1);
  }

  @Test
  void aBumpMapOfNormalsIsUsedAsItIs() {
    files.picture("normals.png", 1, 0xff8090f0);

    MaterialSpec material = material("map_Bump -bm 2 normals.png");

    assertThat(texels(material, Slot.NORMAL)).containsExactly(0xff8090f0);
    assertThat(material.normalScale()).isEqualTo(2);
  }

  @Test
  void normalsLeanAwayFromTheHighGroundOfABumpMap() {
    files.picture("hill.png", 3, BLACK, BLACK, BLACK, BLACK, WHITE, BLACK, BLACK, BLACK, BLACK);

    int[] normals = texels(material("bump hill.png"), Slot.NORMAL);

    assertThat((normals[3] >> 16) & 0xff).as("red, left of the hill").isLessThan(127);
    assertThat((normals[1] >> 8) & 0xff).as("green, above the hill").isGreaterThan(128);
  }

  @Test
  void aMissingTextureOrAGarbledLineIsAWarning() {
    MaterialSpec material = material("Kd 0 1 0\nNs high\nmap_Kd gone.png\n");

    assertThat(material.baseColor()).isEqualTo(Color.linear(0, 1, 0));
    assertThat(String.join("\n", files.warnings)).contains("m.mtl:3", "gone.png");
  }

  @Test
  void aDamagedTextureIsAnErrorOnlyIfItIsUsed() {
    files.write("bad.png", "not a picture");

    assertThat(material("newmtl unused\nmap_Kd bad.png").name()).isEqualTo("m");
    assertThatThrownBy(() -> material("map_Kd bad.png"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("bad.png");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lib/my paints.mtl",
        "gone.mtl lib\\My Paints.MTL",
        "\"gone too.mtl\" \"lib/my paints.mtl\" # both",
        "lib/my\\ paints.mtl"
      })
  void librariesAndTheirTexturesAreFoundHoweverTheyAreListed(String list) {
    files.picture("lib/red.png", 1, RED);
    files.write("lib/my paints.mtl", "newmtl Material #1\nnewmtl Material #2\nmap_Kd red.png\n");

    MaterialSpec material = materialOf("usemtl Material #2\nmtllib " + list + "\n");

    assertThat(texels(material, Slot.BASE_COLOR)).containsExactly(RED);
  }

  @Test
  void aLibraryNamedAfterTheModelStandsInForAMissingOne() {
    files.write("m.mtl", "newmtl m\nKd 0 0 1\n");

    assertThat(materialOf("mtllib old.mtl\nusemtl m\n").baseColor())
        .isEqualTo(Color.linear(0, 0, 1));
    assertThat(files.warnings).singleElement().asString().contains("old.mtl", "m.mtl");
  }

  @Test
  void aColourWrittenInBytesIsClampedWithAWarning() {
    assertThat(material("Kd 230 128 0\n").baseColor()).isEqualTo(Color.linear(1, 1, 0));
    assertThat(files.warnings).singleElement().asString().contains("from 0 to 1");
  }
}
