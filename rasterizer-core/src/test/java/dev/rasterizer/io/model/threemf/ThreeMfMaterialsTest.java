package dev.rasterizer.io.model.threemf;

import static dev.rasterizer.io.model.threemf.ThreeMfSample.TRIANGLE;
import static dev.rasterizer.io.model.threemf.ThreeMfSample.areaOf;
import static dev.rasterizer.io.model.threemf.ThreeMfSample.assertColor;
import static dev.rasterizer.io.model.threemf.ThreeMfSample.color;
import static dev.rasterizer.io.model.threemf.ThreeMfSample.mesh;
import static dev.rasterizer.io.model.threemf.ThreeMfSample.object;
import static dev.rasterizer.io.model.threemf.ThreeMfSample.texel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.error.InputException;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.model.scene.TextureSpec.Wrap;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThreeMfMaterialsTest {
  private static final String BASES =
      "<basematerials id='2'><base name='red' displaycolor='#FF0000'/>"
          + "<base name='blue' displaycolor='#0000ff80'/></basematerials>";
  private static final String COLORS =
      "<m:colorgroup id='3'><m:color color='#000000'/><m:color color='#FFFFFF'/>"
          + "<m:color color='#80402000'/></m:colorgroup>";
  private static final String TEXTURE =
      """
      <m:texture2d id='4' path='/t.png' tilestyleu='mirror' tilestylev='clamp' filter='nearest'/>
      <m:texture2dgroup id='5' texid='4'>
      <m:tex2coord u='0' v='0'/><m:tex2coord u='1' v='0'/><m:tex2coord u='0' v='1'/>
      </m:texture2dgroup>""";
  private static final String TEXTURED = object(1, "", mesh("pid='5' p1='0' p2='1' p3='2'"));

  private final ThreeMfSample sample = new ThreeMfSample();

  @Test
  void aTriangleHasItsOwnMaterialOrItsObjects() {
    List<Part> parts = sample.parts(BASES, object(1, "pid='2' pindex='1'", mesh("", "p1='0'", "")));
    assertThat(parts).extracting(part -> part.material().name()).containsExactly("blue", "red");
    assertThat(parts).extracting(part -> color(part)).containsExactly(0x0000ff, 0xff0000);
    assertThat(parts).extracting(part -> areaOf(part)).containsExactly(1.0, 0.5);
    assertThat(parts.get(0).material().alphaMode()).isEqualTo(AlphaMode.BLEND);
    assertThat(parts.get(0).material().baseColor().alpha()).isEqualTo(128 / 255.0);
  }

  @Test
  void theAlphaOfAColourOverNothingIsIgnored() {
    Part part = sample.part(COLORS, object(1, "", mesh("pid='3' p1='2'")));
    assertThat(color(part)).isEqualTo(0x804020);
    assertThat(part.material().baseColor().alpha()).isEqualTo(1);
  }

  @Test
  void gradientsRunInSrgb() {
    Part part = sample.part(COLORS, object(1, "", mesh("pid='3' p1='0' p2='1' p3='0'")));
    assertColor(texel(part, 0.5, 0.25), 0x808080, 5);
  }

  @Test
  void manyGradientsBecomeVertexColours() {
    String[] triangles = new String[300];
    Arrays.fill(triangles, "pid='3' p1='0' p2='1' p3='0'");
    Part part = sample.part(COLORS, object(1, "", mesh(triangles)));
    assertThat(part.mesh().values(Attribute.COLOR))
        .containsExactly(0, 0, 0, 1, 1, 1, 1, 1, 0, 0, 0, 1);
  }

  @Test
  void compositesMixInLinearLight() {
    String composite =
        "<m:compositematerials id='6' matid='2' matindices='0 1'><m:composite values='.2 .2'/>"
            + "</m:compositematerials>";
    assertColor(color(sample.part(BASES, composite, object(1, "pid='6'", TRIANGLE))), 0xbc00bc, 1);
  }

  @Test
  void aTextureStartsAtItsBottomLeft() {
    Part part =
        sample
            .withPicture("T.PNG", 2, 0xff000001, 0xff000002, 0xff000003, 4)
            .part(TEXTURE, TEXTURED);
    assertThat(List.of(texel(part, 0.1, 0.8), texel(part, 0.1, 0.1), texel(part, 0.8, 0.1)))
        .containsExactly(0xff000001, 0xff000003, 0xff000004);
    assertThat(part.material().texture(Slot.BASE_COLOR))
        .extracting(TextureSpec::wrapU, TextureSpec::wrapV, TextureSpec::blocky)
        .containsExactly(Wrap.MIRROR, Wrap.CLAMP, true);
  }

  @ParameterizedTest
  @CsvSource({"2 5, mix, 0, 0xbbbc00", "3 5, mix, 0, 0x00bc00", "3 5, multiply, 2, 0x004000"})
  void layersAreBlendedInLinearLight(String groups, String method, int under, int expected) {
    StringBuilder layers =
        new StringBuilder(
            "<m:multiproperties id='6' pids='%s' blendmethods='%s'>".formatted(groups, method));
    for (int corner = 0; corner < 3; corner++) {
      layers.append("<m:multi pindices='%s %s'/>".formatted(under, corner));
    }
    String painted = TEXTURED.replace("pid='5'", "pid='6'");
    sample.withPicture("t.png", 1, 0x8000ff00);
    Part part = sample.part(BASES, COLORS, TEXTURE, layers + "</m:multiproperties>", painted);
    assertColor(texel(part, 0.3, 0.3), expected, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "pbmetallic, metallicness='0.75' roughness='0.25', 0.75, 0.25",
    "pbspecular, specularcolor='#383838' glossiness='0.75', 0, 0.25",
    "pbspecular, specularcolor='#FFFFFF' glossiness='1', 1, 0"
  })
  void displayPropertiesGiveTheFinish(
      String kind, String values, double metallic, double roughness) {
    String display =
        "<%1$sdisplayproperties id='9'><%1$s %2$s/></%1$sdisplayproperties>"
            .formatted(kind, values);
    String colors = COLORS.replace("id='3'", "id='3' displaypropertiesid='9'");
    MaterialSpec material = sample.part(display, colors, object(1, "pid='3'", TRIANGLE)).material();
    assertThat(material.metallic()).isCloseTo(metallic, within(1e-6));
    assertThat(material.roughness()).isEqualTo(roughness);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pid='8' p1='0'", "pid='3' p1='0' p2='3' p3='0'", "pid='5' p1='0'"})
  void aMissingPropertyGetsAWarningAndThePlainMaterial(String attributes) {
    Part part = sample.part(COLORS, TEXTURE, object(1, "", mesh(attributes)));
    assertThat(part.material().placeholder()).isTrue();
    assertThat(sample.warnings).singleElement().asString().contains("missing; drawing without it");
  }

  @Test
  void translucencyFollowsTheMeanAttenuation() {
    String glass =
        "<translucentdisplayproperties id='9'><translucent attenuation='1 2 6'/>"
            + "</translucentdisplayproperties>";
    String bases = BASES.replace("id='2'", "id='2' displaypropertiesid='9'");
    String metreThick = TRIANGLE.replace("y='1' z='0'", "y='1' z='1'");
    MaterialSpec material = sample.part(glass, bases, object(1, "pid='2'", metreThick)).material();
    assertThat(material.alphaMode()).isEqualTo(AlphaMode.BLEND);
    assertThat(material.baseColor().alpha())
        .isCloseTo(1 - 0.8 * StrictMath.exp(-3 * 0.5), within(1e-9));
  }

  @Test
  void aDamagedPictureIsAnErrorOnlyIfItIsUsed() {
    sample.with("t.png", "no picture").part(TEXTURE, object(1, "", TRIANGLE));
    assertThatThrownBy(() -> sample.part(TEXTURE, TEXTURED))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("m.3mf/t.png");
  }
}
