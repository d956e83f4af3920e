package dev.rasterizer.io.model.gltf;

import static dev.rasterizer.io.model.gltf.GltfFile.CORNERS;
import static dev.rasterizer.io.model.gltf.GltfFile.assertNear;
import static dev.rasterizer.io.model.gltf.GltfFile.bytes;
import static dev.rasterizer.io.model.gltf.GltfFile.placed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.image.Pictures;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which data is read when meshopt, Basis and CESIUM_RTC offer a choice, and what is refused. */
class GltfCompressionTest {
  private static final String KHR = "KHR_meshopt_compression";
  private static final String EXT = "EXT_meshopt_compression";

  /** The sequence 2, 0, 1: a header, the steps +2, -2 and +1, and four bytes of padding. */
  private static final byte[] INDICES = bytes(0xD1, 8, 6, 4, 0, 0, 0, 0);

  private static final String THREE_SHORTS = "'mode':'INDICES','count':3,'byteStride':2";

  @TempDir private Path folder;
  private GltfFile file;

  @BeforeEach
  void start() {
    file = new GltfFile(folder);
  }

  /** Returns a triangle whose indices are compressed, and fall back to a buffer of their own. */
  private byte[] withMeshopt(String name, byte[] stream, String layout, String fallback) {
    file.view(stream, "");
    int view =
        file.add(
            "bufferViews",
            "{'buffer':1,'byteLength':6,'extensions':{'%s':{'buffer':0,'byteLength':%s,%s}}}"
                .formatted(name, stream.length, layout));
    int indices = file.accessor("SCALAR", 5123, 3, "'bufferView':" + view);
    file.show(file.mesh(file.floats("VEC3", CORNERS), "", "'indices':" + indices));
    file.moreBuffers.add("{'byteLength':6" + fallback + "}");
    return file.glb();
  }

  private int[] indicesOf(byte[] glb) {
    return file.read(glb).parts().get(0).mesh().indices();
  }

  @ParameterizedTest
  @ValueSource(strings = {KHR, EXT})
  void meshoptIsDecodedUnderEitherName(String name) {
    file.top("'extensionsUsed':['%s'],'extensionsRequired':['%s']".formatted(name, name));

    assertThat(indicesOf(withMeshopt(name, INDICES, THREE_SHORTS, ""))).containsExactly(2, 0, 1);
    assertThat(file.warnings).isEmpty();
  }

  @Test
  void anOptionalMeshoptViewIsDecodedOnlyIfItsFallbackIsMissing() throws IOException {
    byte[] glb = withMeshopt(EXT, INDICES, THREE_SHORTS, ",'uri':'fallback.bin'");
    assertThat(indicesOf(glb)).containsExactly(2, 0, 1);

    Files.write(folder.resolve("fallback.bin"), bytes(1, 0, 2, 0, 0, 0));
    assertThat(indicesOf(glb)).containsExactly(1, 2, 0);
    assertThat(file.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          "'mode':'INDICES','count':2,'byteStride':2"              | its buffer view has 4
          "'mode':'INDICES','count':9,'byteStride':2"              | KHR_meshopt_compression
          "'mode':'STRIPS','count':3,'byteStride':2"               | KHR_meshopt_compression.mode
          "'mode':'INDICES','count':3,'byteStride':0"              | KHR_meshopt_compression.byteStride
          "'mode':'ATTRIBUTES','count':8000000,'byteStride':256"   | out of all proportion
          """)
  void aMeshoptViewThatMisdescribesItsDataIsRefused(String layout, String message) {
    assertThatThrownBy(() -> indicesOf(withMeshopt(KHR, INDICES, layout, "")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("model.gltf", message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"etc1s-alpha", "uastc-zstd"})
  void aBasisImageIsTheTexture(String name) throws IOException {
    byte[] ktx2 = ktx2(name);
    addBasisTexture(ktx2, "");

    assertThat(baseColor().argb()).isEqualTo(Pictures.decode(ktx2, name).argb());
    assertThat(file.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"extensionsUsed, 1", "extensionsRequired, 13"})
  void theFallbackImageIsReadUnlessBasisIsRequired(String list, int width) throws IOException {
    int png = file.add("images", "{'bufferView':" + file.view(GltfFile.png(-1), "") + "}");
    addBasisTexture(ktx2("uastc"), ",'source':" + png);
    file.top("'" + list + "':['KHR_texture_basisu']");

    assertThat(baseColor().width()).isEqualTo(width);
  }

  @Test
  void aBasisImageThatIsCutShortIsRefusedByName() throws IOException {
    addBasisTexture(Arrays.copyOf(ktx2("etc1s"), 300), "");

    assertThatThrownBy(this::baseColor)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("model.gltf: images[0]");
  }

  @Test
  void aCesiumCentreLeavesTheModelNearZero() {
    file.top("'extensionsRequired':['CESIUM_RTC']");
    file.top("'extensions':{'CESIUM_RTC':{'center':[6378137,0,0]}}");
    file.show(file.triangle("", ""));

    assertNear(placed(file.read(), 1), 1, 0, 0);
    assertThat(file.warnings).isEmpty();
  }

  private static byte[] ktx2(String name) throws IOException {
    return Files.readAllBytes(Path.of("src/test/resources/ktx2", name + ".ktx2"));
  }

  private void addBasisTexture(byte[] ktx2, String more) {
    int image = file.add("images", "{'bufferView':" + file.view(ktx2, "") + "}");
    file.add(
        "textures", "{'extensions':{'KHR_texture_basisu':{'source':" + image + "}}" + more + "}");
  }

  private Image baseColor() {
    return file.material("{'pbrMetallicRoughness':{'baseColorTexture':{'index':0}}}")
        .texture(Slot.BASE_COLOR)
        .image();
  }
}
