package dev.rasterizer.io.model.collada;

import static dev.rasterizer.io.model.collada.ColladaSamples.SQUARE;
import static dev.rasterizer.io.model.collada.ColladaSamples.TRIANGLE;
import static dev.rasterizer.io.model.collada.ColladaSamples.VERTEX;
import static dev.rasterizer.io.model.collada.ColladaSamples.areas;
import static dev.rasterizer.io.model.collada.ColladaSamples.geometry;
import static dev.rasterizer.io.model.collada.ColladaSamples.material;
import static dev.rasterizer.io.model.collada.ColladaSamples.scene;
import static dev.rasterizer.io.model.collada.ColladaSamples.source;
import static dev.rasterizer.io.model.collada.ColladaSamples.tool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.io.model.assembly.PlainMaterials;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.Attribute;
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
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ColladaMaterialTest {
  private static final String GEOMETRY = geometry(SQUARE, TRIANGLE);
  private static final String GREY =
      "<lambert><diffuse><color>0.5 0.5 0.5 1</color></diffuse></lambert>";
  private static final String TEXTURED =
      "<phong><diffuse><texture texture='i' texcoord='uv'/></diffuse></phong>";
  private static final int[] TEXELS = {0xffff0000, 0xff00ff00};

  private final Path folder;
  private final ColladaSamples dae;

  ColladaMaterialTest(@TempDir Path root) throws IOException {
    folder = Files.createDirectory(root.resolve("meshes"));
    dae = new ColladaSamples(folder);
    save("a b.png", TEXELS);
  }

  private void save(String name, int... texels) {
    PngWriter.write(new Image(texels.length, 1, texels), folder.resolve(name), Workers.SERIAL);
  }

  private MaterialSpec read(String profile, String... rest) {
    return dae.part(String.join("", rest), GEOMETRY, material("s", profile)).material();
  }

  private static String image(String id, String from) {
    return "<image id='" + id + "'><init_from>" + from + "</init_from></image>";
  }

  private static TextureSpec base(MaterialSpec material) {
    return Objects.requireNonNull(material.texture(Slot.BASE_COLOR));
  }

  private static String bound(String bindings) {
    return scene(
        "<node><instance_geometry url='#g'><bind_material><technique_common>"
            + bindings
            + "</technique_common></bind_material></instance_geometry></node>");
  }

  private double alpha(String program, String mode, String color, double transparency) {
    String shader =
        "<phong><transparent opaque='%s'><color>%s</color></transparent>".formatted(mode, color)
            + "<transparency><float>"
            + transparency
            + "</float></transparency></phong>";
    return read(shader, tool(program)).baseColor().alpha();
  }

  @Test
  void coloursAreLinearFromBlenderAndOtherwiseSrgb() {
    assertThat(read(GREY, tool("Blender 3.4.1")).baseColor().red()).isEqualTo(0.5);
    assertThat(read(GREY, tool("SketchUp 17.2")).baseColor().red()).isCloseTo(0.2140, within(1e-4));
  }

  @Test
  void eachShaderBecomesTheNearestShading() {
    assertThat(read(GREY).shading()).isEqualTo(Shading.LAMBERT);
    assertThat(read("<blinn><shininess><float>30</float></shininess></blinn>").roughness())
        .isEqualTo(0.5);
    MaterialSpec constant =
        read(
            "<newparam sid='c'><float4>1 0 0 1</float4></newparam><constant><emission><param ref='c'/></emission></constant>");
    assertThat(constant.shading()).isEqualTo(Shading.UNLIT);
    assertThat(constant.baseColor()).isEqualTo(Color.linear(1, 0, 0));
    assertThat(dae.part(GEOMETRY).material()).isSameAs(PlainMaterials.GREY);
  }

  @Test
  void everyOpaqueModeFollowsItsEquation() {
    assertThat(alpha("", "A_ONE", "1 1 1 0.5", 0.5)).isEqualTo(0.25);
    assertThat(alpha("", "A_ZERO", "1 1 1 0.5", 0.5)).isEqualTo(0.75);
    assertThat(alpha("", "RGB_ONE", "0 1 0 1", 0.5)).isCloseTo(0.3576, within(1e-4));
    assertThat(alpha("", "RGB_ZERO", "0 1 0 1", 0.5)).isCloseTo(0.6424, within(1e-4));
  }

  @Test
  void exportersThatCountTheOtherWayAreUnderstood() {
    for (String program : List.of("Google SketchUp 6.0.312", "FBX COLLADA exporter", "Illusoft")) {
      assertThat(alpha(program, "", "1 1 1 1", 0)).isEqualTo(1);
      assertThat(alpha(program, "", "1 1 1 1", 0.25)).isCloseTo(0.75, within(1e-6));
    }
    assertThat(alpha("Google SketchUp 8.0.1", "A_ONE", "1 1 1 1", 0.25)).isEqualTo(0.25);
    assertThat(alpha("VCGLib | MeshLab", "A_ONE", "1 1 1 1", 0)).isEqualTo(1);
    assertThat(dae.warnings).isEmpty();
    assertThat(alpha("", "RGB_ZERO", "1 1 1 1", 1)).isEqualTo(1);
    assertThat(dae.warnings).singleElement().asString().contains("drawing it opaque");
  }

  @Test
  void aTextureIsFoundThroughEitherVersionsChain() {
    String older =
        """
        <newparam sid='f'><surface><init_from>picture</init_from></surface></newparam>
        <newparam sid='i'><sampler2D><source>f</source><wrap_s>CLAMP</wrap_s><wrap_t>MIRROR</wrap_t>
        </sampler2D></newparam>""";
    TextureSpec texture = base(read(older + TEXTURED, image("picture", "a b.png")));
    assertThat(texture.image().argb()).isEqualTo(TEXELS);
    assertThat(List.of(texture.wrapU(), texture.wrapV())).containsExactly(Wrap.CLAMP, Wrap.MIRROR);
    String newer =
        "<newparam sid='i'><sampler2D><instance_image url='#picture'/></sampler2D></newparam>";
    assertThat(base(read(newer + TEXTURED, image("picture", "<ref>a b.png</ref>"))).image().argb())
        .isEqualTo(TEXELS);
  }

  @Test
  void aPictureMayBeNamedInManyWaysOrEmbedded() throws IOException {
    Files.createDirectories(folder.resolve("../materials/textures"));
    save("../materials/textures/gazebo.png", TEXELS);
    save("100%25.png", TEXELS);
    String hex =
        HexFormat.ofDelimiter(" ").formatHex(Files.readAllBytes(folder.resolve("a b.png")));
    for (String from :
        List.of(
            "a%20b.png",
            "file:///C:/work/a%20b.png",
            "file://C:\\work\\a b.png",
            "package://robot/a b.png",
            "100%25.png",
            "gazebo.png",
            "<hex format='PNG'>" + hex + "</hex>")) {
      assertThat(base(read(TEXTURED, image("i", from))).image().argb()).as(from).isEqualTo(TEXELS);
    }
    assertThat(read(TEXTURED, image("i", "lost.png")).textures()).isEmpty();
    assertThat(dae.warnings).singleElement().asString().contains("\"lost.png\" is missing");
  }

  @Test
  void mayasRepeatAndOffsetAreMeasuredFromTheBottom() {
    String extra =
        "><extra><technique><repeatU>2</repeatU><repeatV>3</repeatV><offsetV>0.25</offsetV></technique></extra></texture>";
    assertThat(base(read(TEXTURED.replace("/>", extra), image("i", "a b.png"))).transform())
        .isEqualTo(new UvTransform(2, 0, 0, 0, 3, -2.25));
  }

  @Test
  void aTransparentTextureBecomesAlpha() {
    save("mask.png", 0xffffffff, 0xff000000);
    String images = image("i", "a b.png") + image("m", "mask.png");
    String shader =
        TEXTURED.replace(
            "</phong>", "<transparent opaque='%s'><texture texture='m'/></transparent></phong>");
    MaterialSpec material = read(shader.formatted("RGB_ZERO"), images);
    assertThat(material.alphaMode()).isEqualTo(AlphaMode.MASK);
    assertThat(base(material).image().argb()).containsExactly(0x00ff0000, 0xff00ff00);
    assertThat(base(read(shader.formatted("A_ONE"), images)).image().argb())
        .containsExactly(0xffff0000, 0x0000ff00);
  }

  @Test
  void aBumpBecomesANormalMap() {
    save("n.png", 0xff8080ff);
    String bump = "<extra><technique><bump><texture texture='n'/></bump></technique></extra>";
    assertThat(read(GREY + bump, image("n", "n.png")).textures()).containsOnlyKeys(Slot.NORMAL);
  }

  @Test
  void theBindingChoosesTheSetOfCoordinates() {
    String inputs =
        "<input semantic='TEXCOORD' source='#a' offset='1' set='1'/><input semantic='TEXCOORD' source='#b' offset='1' set='2'/>";
    String geometry =
        geometry(
            SQUARE,
            source("a", 2, "1 0")
                + source("b", 2, "2 0")
                + TRIANGLE.replace("<p>0 1 2", inputs + "<p>0 0 1 0 2 0"));
    String binding =
        "<instance_material symbol='s' target='#m'><bind_vertex_input semantic='uv' input_set='%s'/></instance_material>";
    String rest = geometry + material("m", TEXTURED) + image("i", "a b.png");
    assertThat(dae.part(rest, bound(binding.formatted(2))).mesh().values(Attribute.UV0))
        .startsWith(2);
    assertThat(dae.part(rest, bound(binding.formatted(0))).mesh().values(Attribute.UV0))
        .startsWith(1);
  }

  @Test
  void theOnlyBindingServesWhateverItsSymbol() {
    String scene = bound("<instance_material symbol='other' target='m'/>");
    assertThat(dae.part(GEOMETRY, material("m", GREY), scene).material().name()).isEqualTo("m");
  }

  @Test
  void backToBackFacesShowOnlyTheirFronts() {
    String front = TRIANGLE.replace("0 1 2", "0 1 2 0 2 3");
    String back = TRIANGLE.replace("'s'", "'back'").replace("0 1 2", "4 6 5");
    List<Part> parts =
        dae.read(
                geometry(SQUARE + " 1 1 -0 0 0 0 1 0 0", front + back),
                material("s", GREY),
                material("back", GREY))
            .parts();
    assertThat(parts)
        .extracting(
            part ->
                part.material().name() + " " + part.material().doubleSided() + " " + areas(part)[0])
        .containsExactly("s false 0.5", "s true 0.5", "back false -0.5");
  }

  @Test
  void sketchUpsEdgesTakeTheirColourFromTransparent() {
    String lines = "<lines count='9' material='s'>" + VERTEX + "<p>0 1</p></lines>";
    String edge =
        "<constant><transparent opaque='A_ONE'><color>0 0 1 1</color></transparent></constant>";
    Part part = dae.part(tool("SketchUp 15.3.331"), geometry(SQUARE, lines), material("s", edge));
    assertThat(part.material().baseColor()).isEqualTo(Color.linear(0, 0, 1));
  }
}
