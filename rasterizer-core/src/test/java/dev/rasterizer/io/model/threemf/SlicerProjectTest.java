package dev.rasterizer.io.model.threemf;

import static dev.rasterizer.io.model.threemf.ThreeMfSample.TRIANGLE;
import static dev.rasterizer.io.model.threemf.ThreeMfSample.areaOf;
import static dev.rasterizer.io.model.threemf.ThreeMfSample.assertColor;
import static dev.rasterizer.io.model.threemf.ThreeMfSample.color;
import static dev.rasterizer.io.model.threemf.ThreeMfSample.component;
import static dev.rasterizer.io.model.threemf.ThreeMfSample.corners;
import static dev.rasterizer.io.model.threemf.ThreeMfSample.mesh;
import static dev.rasterizer.io.model.threemf.ThreeMfSample.model;
import static dev.rasterizer.io.model.threemf.ThreeMfSample.object;
import static dev.rasterizer.io.model.threemf.ThreeMfSample.path;
import static dev.rasterizer.io.model.threemf.ThreeMfSample.texel;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import dev.rasterizer.model.scene.Part;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlicerProjectTest {
  private static final int RED = 0xff0000;
  private static final int GREEN = 0x00ff00;
  private static final int BLUE = 0x0000ff;
  private static final String BAMBU_OBJECTS = "Metadata/model_settings.config";
  private static final String CURA_PAINT =
      """
      <m:texture2d id='0' path='3D/Textures/1.png'/><m:texture2dgroup id='2' texid='0'>
      <m:tex2coord u='0' v='0'/><m:tex2coord u='1' v='0'/><m:tex2coord u='0' v='1'/>
      </m:texture2dgroup>"""
          + object(1, "", mesh("pid='2' p1='0' p2='1' p3='2'"));

  private final ThreeMfSample sample = new ThreeMfSample();

  private static String setting(String key, String value) {
    return "<metadata key=\"%s\" value=\"%s\"/>".formatted(key, value);
  }

  private static String volume(int triangle, String type, String settings) {
    return "<volume firstid='%1$s' lastid='%1$s'>%2$s</volume>"
        .formatted(triangle, setting("volume_type", type) + settings);
  }

  private static String bambuPart(int id, String type, String settings) {
    return "<part id='%s' subtype='%s'>%s</part>".formatted(id, type, settings);
  }

  private static String config(String... contents) {
    return "<config>" + object(1, "", String.join("", contents)) + "</config>";
  }

  private static String curaSetting(String key, String value) {
    return "<metadatagroup><metadata name='%s'>%s</metadata></metadatagroup>".formatted(key, value);
  }

  private ThreeMfSample bambu() {
    return sample.with(
        "Metadata/project_settings.config",
        "{\"filament_colour\": [\"#FF0000\", \"#00FF00\", \"#0000FFFF\"]}");
  }

  private ThreeMfSample cura() {
    String material = "<fdmmaterial><metadata><color_code>%s</color_code></metadata></fdmmaterial>";
    String extruder = "[metadata]\nposition = %s\n[containers]\n0 = user\n4 = %s_printer_AA_0.4\n";
    return sample
        .with("Cura/pla_red.xml.fdm_material", material.formatted("#ff0000"))
        .with("Cura/pla.xml.fdm_material", material.formatted("#0000ff"))
        .with("Cura/left.extruder.cfg", extruder.formatted(0, "pla_red"))
        .with("Cura/right.extruder.cfg", extruder.formatted(1, "pla"));
  }

  @Test
  void prusaVolumesAreNamedAndColouredAndOnlySolidOnesAreDrawn() {
    sample
        .with(
            "Metadata/Slic3r_PE.config",
            "; extruder_colour = \"\";#00FF00\r\n; filament_colour = #FF0000;#0000FF\r\n")
        .with(
            "Metadata/Slic3r_PE_model.config",
            config(
                setting("name", "toy"),
                setting("extruder", "2"),
                volume(0, "ModelPart", setting("name", "body")),
                volume(1, "ParameterModifier", ""),
                volume(2, "NegativeVolume", ""),
                volume(3, "ModelPart", setting("name", "hat") + setting("extruder", "1"))));
    List<Part> parts = sample.parts(object(1, "", mesh("", "", "", "")));
    assertThat(parts).extracting(part -> path(part)).containsExactly("toy/body", "toy/hat");
    assertThat(parts).extracting(part -> color(part)).containsExactly(GREEN, RED);
    assertThat(sample.warnings).singleElement().asString().contains("negative volumes");
  }

  @Test
  void bambuPartsThatShareAMeshAreToldApartByOrder() {
    bambu()
        .with("3D/Objects/o.model", model(object(5, "", TRIANGLE), ""))
        .with(
            BAMBU_OBJECTS,
            config(
                setting("name", "toy"),
                setting("extruder", "2"),
                bambuPart(5, "normal_part", setting("name", "a") + setting("extruder", "3")),
                bambuPart(5, "support_blocker", ""),
                bambuPart(5, "normal_part", setting("name", "b"))));
    List<Part> parts =
        sample.parts(object(1, "", component(5, "p:path='/3D/Objects/o.model'").repeat(3)));
    assertThat(parts).extracting(part -> path(part)).containsExactly("toy/a", "toy/b");
    assertThat(parts).extracting(part -> color(part)).containsExactly(BLUE, GREEN);
    assertThat(sample.warnings).isEmpty();
  }

  @Test
  void aLoneBambuPartHasItsObjectsFilament() {
    bambu()
        .with(
            BAMBU_OBJECTS,
            config(
                setting("extruder", "2"), bambuPart(5, "normal_part", setting("extruder", "3"))));
    assertThat(color(sample.part(object(5, "", TRIANGLE), object(1, "", component(5, "")))))
        .isEqualTo(GREEN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"Printer A1 0.4\"", "\"X1\";\"P1\"", "X1;\"P 1\"", ""})
  void bareQuotesInBambuSettingsAreForgiven(String list) {
    bambu()
        .with(
            BAMBU_OBJECTS, config(setting("compatible_printers", list), setting("extruder", "3")));
    assertThat(color(sample.part(object(1, "", TRIANGLE)))).isEqualTo(BLUE);
    assertThat(sample.warnings).isEmpty();
  }

  @Test
  void settingsThatCannotBeReadCostOnlyAWarning() {
    sample.with(BAMBU_OBJECTS, "<config>").with("Metadata/project_settings.config", "{");
    assertThat(sample.part(object(1, "", TRIANGLE)).material().placeholder()).isTrue();
    assertThat(sample.warnings).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"paint_color", "slic3rpe:mmu_segmentation"})
  void paintCutsATriangleAmongFilaments(String attribute) {
    // From the end: three sides halved; the middle in filament 3, two corners bare, the first in 2.
    List<Part> parts = bambu().parts(object(1, "", mesh(attribute + "='8000C3'")));
    assertThat(parts).extracting(part -> color(part)).containsExactly(BLUE, RED, GREEN);
    assertThat(parts).extracting(part -> areaOf(part)).containsExactly(0.125, 0.25, 0.125);
    assertThat(corners(parts.get(2)))
        .containsExactly(new double[] {0, 0, 0, 0.5, 0, 0, 0, 0, -0.5}, within(1e-9));
  }

  @Test
  void anyPaintCodeCoversItsTriangleExactly() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      String code = Long.toHexString(random.nextLong());
      List<Part> parts = sample.parts(object(1, "", mesh("paint_color='" + code + "'", "")));
      assertThat(parts.stream().mapToDouble(part -> areaOf(part)).sum())
          .as(code)
          .isCloseTo(1, within(1e-6));
    }
  }

  @Test
  void curaObjectsHaveTheirExtrudersMaterialAndModifiersAreLeftOut() {
    String modifier = curaSetting("cura:infill_mesh", "True");
    List<Part> parts =
        cura()
            .parts(
                object(2, "", curaSetting("cura:extruder_nr", "1") + TRIANGLE),
                object(3, "", modifier + TRIANGLE),
                object(4, "", TRIANGLE),
                object(
                    5,
                    "",
                    modifier
                        + curaSetting("mesh_node_objectid", "4")
                        + component(4, "")
                        + component(2, "")),
                object(1, "", TRIANGLE + component(3, "") + component(5, "")));
    assertThat(parts).extracting(part -> color(part)).containsExactly(RED, BLUE);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void curaPaintShowsItsExtrudersColours(boolean compressed) throws IOException {
    String fields = "{\"seam\": [0, 1], \"extruder\": [2, 5]}";
    Part part = cura().with("3D/Textures/1.png", paint(fields, compressed)).part(CURA_PAINT);
    assertColor(texel(part, 0.1, 0.1), RED, 0);
    assertColor(texel(part, 0.1, 0.8), BLUE, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{\"seam\": [0, 1]}"})
  void curaPaintWithNoExtruderIsNotShown(String fields) throws IOException {
    Part part = cura().with("3D/Textures/1.png", paint(fields, false)).part(CURA_PAINT);
    assertThat(part.material().texture(Slot.BASE_COLOR)).isNull();
    assertThat(color(part)).isEqualTo(RED);
    assertThat(sample.warnings).isEmpty();
  }

  /** Returns a described PNG that has the bits 010 in its top row and 101 in its bottom one. */
  private static byte[] paint(String description, boolean compressed) throws IOException {
    ByteArrayOutputStream chunk = new ByteArrayOutputStream();
    chunk.write((compressed ? "zTXtDescription\0\0" : "tEXtDescription\0").getBytes(UTF_8));
    try (var text = compressed ? new DeflaterOutputStream(chunk) : chunk) {
      text.write(description.getBytes(UTF_8));
    }
    CRC32 crc = new CRC32();
    crc.update(chunk.toByteArray());
    byte[] png =
        PngWriter.encode(
            new Image(1, 2, new int[] {0xff000002, 0xff000005}), Map.of(), Workers.SERIAL);
    int afterHeader = 33;
    return ByteBuffer.allocate(png.length + chunk.size() + 8)
        .put(png, 0, afterHeader)
        .putInt(chunk.size() - 4)
        .put(chunk.toByteArray())
        .putInt((int) crc.getValue())
        .put(png, afterHeader, png.length - afterHeader)
        .array();
  }
}
