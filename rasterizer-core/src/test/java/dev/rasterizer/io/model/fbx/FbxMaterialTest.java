package dev.rasterizer.io.model.fbx;

import static dev.rasterizer.io.model.ModelFixture.corner;
import static dev.rasterizer.io.model.fbx.FbxSamples.TRIANGLE;
import static dev.rasterizer.io.model.fbx.FbxSamples.array;
import static dev.rasterizer.io.model.fbx.FbxSamples.layer;
import static dev.rasterizer.io.model.fbx.FbxSamples.object;
import static dev.rasterizer.io.model.fbx.FbxSamples.properties;
import static dev.rasterizer.io.model.fbx.FbxSamples.withMesh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.io.model.ModelFixture;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import dev.rasterizer.model.scene.MaterialSpec.Shading;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.model.scene.TextureSpec.UvTransform;
import dev.rasterizer.model.scene.TextureSpec.Wrap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FbxMaterialTest {
  private ModelFixture files;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    files = new ModelFixture(folder);
  }

  private static final int RED = 0xffff0000;
  private static final String TWO_UV_SETS =
      layer("UV", "AllSame", "Direct", "Name: 'first'\n" + array("UV", 1, 0))
          + layer("UV", "AllSame", "Direct", "Name: 'second'\n" + array("UV", 2, 0));

  @Test
  void lambertIsMatteAndKeepsItsOwnColour() {
    MaterialSpec material =
        materialOf(
            "ShadingModel: 'lambert'\n" + properties("DiffuseColor=1,.5,0", "DiffuseFactor=.5"));

    assertThat(material.shading()).isEqualTo(Shading.LAMBERT);
    assertThat(material.baseColor()).isEqualTo(Color.linear(.5, .25, 0));
    assertThat(material.placeholder()).isFalse();
  }

  @Test
  void phongsExponentGivesTheRoughness() {
    MaterialSpec material =
        materialOf(properties("ShininessExponent=30", "EmissiveColor=1,0,0", "EmissiveFactor=2"));

    assertThat(material.roughness()).isEqualTo(.5);
    assertThat(material.emissive()).isEqualTo(Color.linear(2, 0, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "TransparentColor=.25,.25,.25 TransparencyFactor=1 | .75",
        "TransparentColor=1,1,1 TransparencyFactor=.25 | .75",
        "TransparentColor=0,0,0 TransparencyFactor=1 | 1",
        "TransparentColor=1,1,1 TransparencyFactor=1 | 1",
        "TransparencyFactor=1 Opacity=.5 | .5"
      })
  void eachExportersTransparencyIsUnderstood(String stated, double alpha) {
    MaterialSpec material = materialOf(properties(stated.split(" ", -1)));

    assertThat(material.baseColor().alpha()).isEqualTo(alpha);
    assertThat(material.alphaMode()).isEqualTo(alpha < 1 ? AlphaMode.BLEND : AlphaMode.OPAQUE);
  }

  @ParameterizedTest
  @CsvSource({
    "3dsMax|Parameters|, base_color, metalness, roughness=.25",
    "3dsMax|main|, basecolor, metalness, glossiness=.75",
    "Maya|, base_color, metallic, roughness=.25",
    "Maya|, baseColor, metalness, specularRoughness=.25"
  })
  void physicalShadersWinOverPhong(String prefix, String color, String metal, String finish) {
    MaterialSpec material =
        materialOf(
            properties(
                "DiffuseColor=1,1,1",
                prefix + color + "=0,1,0",
                prefix + metal + "=1",
                prefix + finish));

    assertThat(material.baseColor()).isEqualTo(Color.linear(0, 1, 0));
    assertThat(material.metallic()).isEqualTo(1);
    assertThat(material.roughness()).isEqualTo(.25);
  }

  @ParameterizedTest
  @ValueSource(strings = {"red.png", "maps/red.png", "textures/red.png", "m.fbm/red.png"})
  void aTextureIsFoundWhereDownloadsKeepIt(String place) {
    files.picture(place, 1, RED);
    String names = "FileName: 'C:\\art\\maps\\red.png'\nRelativeFilename: 'maps\\red.png'\n";

    assertThat(colorTexture(textured(names, "")).image().argb()).containsExactly(RED);
    assertThat(files.warnings).isEmpty();
  }

  @Test
  void anEmbeddedTextureMayComeInPieces(@TempDir Path other) throws IOException {
    new ModelFixture(other).picture("red.png", 1, RED);
    String text = Base64.getEncoder().encodeToString(Files.readAllBytes(other.resolve("red.png")));
    String content = "Content: ,\n'" + text.substring(0, 8) + "',\n'" + text.substring(8) + "'\n";
    Part part = textured("FileName: 'gone.png'\n", object("Video", 5, "Clip", content));

    assertThat(colorTexture(part).image().argb()).containsExactly(RED);
  }

  @Test
  void aMissingTextureGetsAWarning() {
    assertThat(textured("FileName: 'gone.png'\n", "").material().textures()).isEmpty();
    assertThat(files.warnings).singleElement().asString().contains("gone.png", "missing");
  }

  @Test
  void aTextureHasItsOwnUvSetWrapAndTransform() {
    files.picture("red.png", 1, RED);
    String layout =
        properties("UVSet='second'", "WrapModeV=1", "Scaling=2,3,1", "Translation=.25,.5,0");
    Part part = textured("FileName: 'red.png'\n" + layout, "");
    TextureSpec texture = colorTexture(part);
    UvTransform map = texture.transform();

    assertThat(corner(part.mesh(), texture.uvSet(), 0)).containsExactly(2, 1);
    assertThat(List.of(texture.wrapU(), texture.wrapV())).containsExactly(Wrap.REPEAT, Wrap.CLAMP);
    // With v downwards, 3v + 0.5 becomes 1 - (3(1 - v) + 0.5).
    assertThat(new double[] {map.uu(), map.uv(), map.u0(), map.vu(), map.vv(), map.v0()})
        .containsExactly(new double[] {2, 0, .25, 0, 3, -2.5}, within(1e-12));
  }

  @Test
  void anOpacityTextureBecomesTheColoursAlphaEvenBehindALoopOfLayers() {
    files.picture("red.png", 1, RED);
    files.picture("mask.png", 2, 0xff000000, 0xffffffff);
    String objects =
        object("Material", 3, "", "")
            + object("Texture", 4, "", "FileName: 'red.png'\n")
            + object("Texture", 5, "", "FileName: 'mask.png'\n")
            + object("LayeredTexture", 6, "", "");
    String[] links = {"3,2", "4,3,'DiffuseColor'", "6,3,'TransparentColor'", "6,6", "5,6"};
    Part part = files.read("m.fbx", withMesh(TRIANGLE, objects, links)).parts().get(0);

    assertThat(colorTexture(part).image().argb()).containsExactly(0x00ff0000, RED);
    assertThat(part.material().alphaMode()).isEqualTo(AlphaMode.MASK);
  }

  private MaterialSpec materialOf(String body) {
    String text = withMesh(TRIANGLE, object("Material", 3, "", body), "3,2");
    return files.read("m.fbx", text).parts().get(0).material();
  }

  /** Returns a part whose colour is texture 4, which may have video 5. */
  private Part textured(String texture, String video) {
    String objects = object("Material", 3, "", "") + object("Texture", 4, "", texture) + video;
    String text = withMesh(TRIANGLE + TWO_UV_SETS, objects, "3,2", "4,3,'DiffuseColor'", "5,4");
    return files.read("m.fbx", text).parts().get(0);
  }

  private static TextureSpec colorTexture(Part part) {
    return Objects.requireNonNull(part.material().texture(Slot.BASE_COLOR));
  }
}
