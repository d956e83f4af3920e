package dev.rasterizer.io.model.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.io.model.options.ModelOptions;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import dev.rasterizer.model.scene.MaterialSpec.Shading;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.model.scene.TextureSpec.Filter;
import dev.rasterizer.model.scene.TextureSpec.UvTransform;
import dev.rasterizer.model.scene.TextureSpec.Wrap;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GltfMaterialTest {
  private static final String SPECULAR_GLOSSINESS =
      "{'extensions':{'KHR_materials_pbrSpecularGlossiness':{%s}}}";

  private GltfFile file;

  @BeforeEach
  void start(@TempDir Path folder) {
    file = new GltfFile(folder);
  }

  @Test
  void theDefaultMaterialIsWhiteRoughMetal() {
    file.show(file.triangle("", ""));

    assertThat(file.part().material())
        .isEqualTo(new MaterialSpec.Builder().metallic(1).roughness(1).placeholder(true).build());
  }

  @Test
  void factorsAreReadAndClamped() {
    MaterialSpec material =
        file.material(
            """
        {'name':'paint','doubleSided':true,'alphaMode':'MASK','alphaCutoff':0.25,
          'pbrMetallicRoughness':{'baseColorFactor':[0.5,-1,1,0.75],'metallicFactor':0.125,'roughnessFactor':2},
          'emissiveFactor':[1,0.5,0],'extensions':{'KHR_materials_emissive_strength':{'emissiveStrength':4}}}
        """);

    assertThat(material)
        .isEqualTo(
            new MaterialSpec.Builder()
                .name("paint")
                .doubleSided(true)
                .alphaMode(AlphaMode.MASK)
                .alphaCutoff(0.25)
                .baseColor(new Color(0.5, 0, 1, 0.75))
                .metallic(0.125)
                .roughness(1)
                .emissive(Color.linear(4, 2, 0))
                .build());
  }

  @Test
  void allFiveTexturesReachTheirSlots() {
    for (int texel = 0; texel < 5; texel++) {
      file.texture(0xff000000 | texel);
    }
    MaterialSpec material =
        file.material(
            """
        {'pbrMetallicRoughness':{'baseColorTexture':{'index':0},'metallicRoughnessTexture':{'index':1}},
          'normalTexture':{'index':2,'scale':-2},'occlusionTexture':{'index':3,'strength':0.5,'texCoord':1},
          'emissiveTexture':{'index':4}}
        """);

    assertThat(
            List.of(
                Slot.BASE_COLOR,
                Slot.METALLIC_ROUGHNESS,
                Slot.NORMAL,
                Slot.OCCLUSION,
                Slot.EMISSIVE))
        .extracting(slot -> material.texture(slot).image().pixel(0, 0) & 0xff)
        .containsExactly(0, 1, 2, 3, 4);
    assertThat(material.texture(Slot.OCCLUSION).uvSet()).isEqualTo(Attribute.UV1);
    assertThat(material.normalScale()).isEqualTo(-2);
    assertThat(material.occlusionStrength()).isEqualTo(0.5);
  }

  @Test
  void anImageIsDecodedOnceAndOnlyIfItIsUsed() {
    file.texture(-1);
    file.add("textures", "{'source':" + file.add("images", "{'bufferView':0}") + "}");
    file.add("textures", "{'source':" + file.add("images", "{'uri':'data:,broken'}") + "}");
    file.add("materials", "{'normalTexture':{'index':2}}");

    MaterialSpec material =
        file.material("{'normalTexture':{'index':0},'emissiveTexture':{'index':1}}");
    assertThat(material.texture(Slot.NORMAL).image())
        .isSameAs(material.texture(Slot.EMISSIVE).image());
  }

  @ParameterizedTest
  @CsvSource({
    "9728, 9728, NEAREST, true",
    "9729, 9728, BILINEAR, false",
    "9728, 9729, BILINEAR, true",
    "9728, 9986, TRILINEAR, true",
    "9729, 9987, TRILINEAR, false"
  })
  void samplersChooseWrapsAndFilters(int enlarging, int shrinking, Filter filter, boolean blocky) {
    file.texture(-1);
    file.add(
        "samplers",
        "{'wrapS':33071,'wrapT':33648,'magFilter':%s,'minFilter':%s}"
            .formatted(enlarging, shrinking));
    file.add("textures", "{'source':0,'sampler':0}");

    TextureSpec texture = file.material("{'normalTexture':{'index':1}}").texture(Slot.NORMAL);
    assertThat(texture)
        .isEqualTo(
            new TextureSpec(
                texture.image(),
                Wrap.CLAMP,
                Wrap.MIRROR,
                filter,
                blocky,
                Attribute.UV0,
                UvTransform.IDENTITY));
  }

  @Test
  void aTextureTransformScalesThenTurnsThenShifts() {
    file.texture(-1);
    TextureSpec texture =
        file.material(
                """
        {'normalTexture':{'index':0,'extensions':{'KHR_texture_transform':
          {'offset':[5,7],'rotation':1.5707963267948966,'scale':[2,3],'texCoord':1}}}}
        """)
            .texture(Slot.NORMAL);

    UvTransform t = texture.transform();
    assertThat(new double[] {t.uu(), t.uv(), t.u0(), t.vu(), t.vv(), t.v0()})
        .containsExactly(new double[] {0, 3, 5, -2, 0, 7}, within(1e-12));
    assertThat(texture.uvSet()).isEqualTo(Attribute.UV1);
  }

  @Test
  void aThirdSetOfCoordinatesTakesAFreePlace() {
    file.texture(-1);
    file.add(
        "materials",
        "{'normalTexture':{'index':0,'texCoord':1},'emissiveTexture':{'index':0,'texCoord':4}}");
    file.show(
        file.triangle("'TEXCOORD_4':" + file.floats("VEC2", 4, 4, 4, 4, 4, 4), "'material':0"));

    Part part = file.part();
    assertThat(part.material().texture(Slot.NORMAL).uvSet()).isEqualTo(Attribute.UV1);
    assertThat(part.material().texture(Slot.EMISSIVE).uvSet()).isEqualTo(Attribute.UV0);
    assertThat(part.mesh().values(Attribute.UV0)).containsOnly(4);
  }

  @Test
  void aWebpImageIsPreferredToItsFallback() {
    file.texture(-1);
    file.add(
        "images",
        "{'uri':'data:image/webp;base64,UklGRh4AAABXRUJQVlA4TBEAAAAvAAAAAAdQkEIUpv+BiOh/AAA='}");
    file.add("textures", "{'source':0,'extensions':{'EXT_texture_webp':{'source':1}}}");
    file.top("'extensionsRequired':['EXT_texture_webp']");

    assertThat(file.material("{'normalTexture':{'index':1}}").texture(Slot.NORMAL).image().argb())
        .containsExactly(0xff102030);
  }

  @Test
  void anUnlitMaterialIgnoresEmission() {
    MaterialSpec material =
        file.material("{'emissiveFactor':[1,1,1],'extensions':{'KHR_materials_unlit':{}}}");

    assertThat(material.shading()).isEqualTo(Shading.UNLIT);
    assertThat(material.emissive()).isEqualTo(Color.BLACK);
  }

  @Test
  void linesAreLitOnlyIfTheyHaveNormals() {
    file.add(
        "materials",
        "{'emissiveFactor':[0,0.5,0],'pbrMetallicRoughness':{'baseColorFactor':[1,0,0,1]}}");
    file.show(file.triangle("", "'mode':3,'material':0"));
    file.show(file.triangle("'NORMAL':0", "'mode':3,'material':0"));

    List<Part> parts = file.read().parts();
    assertThat(parts)
        .extracting(part -> part.material().shading())
        .containsExactly(Shading.UNLIT_WITH_EMISSION, Shading.PBR);
    assertThat(parts.get(0).material().emissive()).isEqualTo(Color.linear(0, 0.5, 0));
  }

  @Test
  void aVariantReplacesTheMaterialsThatItMaps() {
    file.top(
        "'extensions':{'KHR_materials_variants':{'variants':[{'name':'Day'},{'name':'Night'}]}}");
    file.add("materials", "{'name':'light'}");
    file.add("materials", "{'name':'dark'}");
    file.show(
        file.triangle(
            "",
            "'material':0,'extensions':{'KHR_materials_variants':{'mappings':[{'material':1,'variants':[1]}]}}"));

    assertThat(file.read().variants()).containsExactly("Day", "Night");
    assertThat(Arrays.asList(null, "Day", "Night"))
        .extracting(
            name ->
                file.read(new ModelOptions(0, null, name, null)).parts().get(0).material().name())
        .containsExactly("light", "light", "dark");
  }

  @ParameterizedTest
  @CsvSource({"0, 0.5", "0.25, 0.8", "0.5, 0.3", "1, 0.9"})
  void specularGlossinessFactorsConvertBackToTheMetalTheyCameFrom(double metallic, double base) {
    double specular = 0.04 * (1 - metallic) + base * metallic;
    double diffuse = base * (1 - metallic) * 0.96 / (1 - specular);
    String factors =
        "'diffuseFactor':[%1$s,%1$s,%1$s,0.5],'specularFactor':[%2$s,%2$s,%2$s],'glossinessFactor':0.75"
            .formatted(diffuse, specular);

    MaterialSpec material = file.material(SPECULAR_GLOSSINESS.formatted(factors));
    assertThat(material.metallic()).isCloseTo(metallic, within(1e-6));
    assertThat(material.baseColor().green()).isCloseTo(base, within(1e-6));
    assertThat(material.baseColor().alpha()).isEqualTo(0.5);
    assertThat(material.roughness()).isEqualTo(0.25);
  }

  @Test
  void specularGlossinessTexturesAreBakedTexelByTexel() {
    // Matte red plastic, whose specular level 56 is 0.04, beside polished gold.
    file.texture(0x80c02010, 0xff000000);
    file.texture(0x00383838, 0xccffd080);

    MaterialSpec material =
        file.material(
            SPECULAR_GLOSSINESS.formatted(
                "'diffuseTexture':{'index':0},'specularGlossinessTexture':{'index':1}"));
    assertThat(material.texture(Slot.BASE_COLOR).image().argb())
        .containsExactly(0x80c02010, 0xffffd080);
    assertThat(material.texture(Slot.METALLIC_ROUGHNESS).image().argb())
        .containsExactly(0xffffff00, 0xffff33ff);
  }

  @Test
  void theSmallerOfTwoBakedTexturesIsStretched() {
    file.texture(-1, -1, -1, -1);
    file.texture(0x00000000, 0xc8000000);

    MaterialSpec material =
        file.material(
            SPECULAR_GLOSSINESS.formatted(
                "'diffuseTexture':{'index':0},'specularGlossinessTexture':{'index':1}"));
    assertThat(
            Arrays.stream(material.texture(Slot.METALLIC_ROUGHNESS).image().argb())
                .map(texel -> texel >> 8 & 0xff))
        .containsExactly(255, 205, 105, 55);
  }

  @Test
  void transmissionIsApproximatedByBlendingWithAWarning() {
    file.top("'extensionsUsed':['KHR_materials_transmission']");
    MaterialSpec material =
        file.material(
            "{'pbrMetallicRoughness':{'metallicFactor':0},'extensions':{'KHR_materials_transmission':{'transmissionFactor':1}}}");

    assertThat(material.alphaMode()).isEqualTo(AlphaMode.BLEND);
    assertThat(material.baseColor().alpha()).isBetween(0.1, 0.3);
    assertThat(file.warnings)
        .singleElement()
        .asString()
        .contains("KHR_materials_transmission", "approximated");
  }

  @Test
  void aTransmissionTextureLeavesTheFrameOfAWindowOpaque() {
    file.texture(0xff000000, 0xffff0000);
    MaterialSpec material =
        file.material(
            """
        {'pbrMetallicRoughness':{'metallicFactor':0},
          'extensions':{'KHR_materials_transmission':{'transmissionFactor':1,'transmissionTexture':{'index':0}}}}
        """);

    assertThat(material.texture(Slot.BASE_COLOR).image().argb())
        .containsExactly(0xffffffff, 0x33ffffff);
  }

  @Test
  void sheenTintsABlackTexture() {
    file.texture(0x80000000);
    MaterialSpec material =
        file.material(
            """
            {'pbrMetallicRoughness':{'baseColorTexture':{'index':0}},
              'extensions':{'KHR_materials_sheen':{'sheenColorFactor':[1,0,0]}}}
            """);

    // A quarter of full light is level 137.
    assertThat(material.texture(Slot.BASE_COLOR).image().argb()).containsExactly(0x80890000);
  }

  @Test
  void sheenTintsABlackBase() {
    MaterialSpec material =
        file.material(
            "{'pbrMetallicRoughness':{'baseColorFactor':[0,0,0,1]},'extensions':{'KHR_materials_sheen':{'sheenColorFactor':[0,0,1]}}}");

    assertThat(material.baseColor().blue()).isGreaterThan(0.1);
    assertThat(material.baseColor().red()).isZero();
  }
}
