package dev.rasterizer.io.model.gltf;

import static dev.rasterizer.io.model.gltf.GltfFile.CORNERS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.error.InputException;
import dev.rasterizer.math.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GltfFilesTest {
  private Path folder;
  private GltfFile file;

  @BeforeEach
  void start(@TempDir Path top) throws IOException {
    folder = Files.createDirectories(top.resolve("assets/model"));
    file = new GltfFile(folder);
    file.show(file.triangle("", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "a b.bin, a%20b.bin",
    "a b.bin, a b.bin",
    "100%.bin, 100%.bin",
    "a%20b.bin, a%20b.bin",
    "a+b.bin, a+b.bin",
    "data.bin, DATA.BIN",
    "data.bin, C:\\\\work\\\\data.bin",
    "../data.bin, ../data.bin"
  })
  void aUriIsDecodedAndThenTriedAsWritten(String name, String uri) throws IOException {
    Files.write(folder.resolve(name), file.buffer());

    assertTriangle(file.gltf(uri));
  }

  @Test
  void dataUrisMayBeWrappedUrlSafeOrPercentEncoded() {
    String wrapped = Base64.getMimeEncoder(8, new byte[] {'\n'}).encodeToString(file.buffer());

    assertTriangle(file.embedded());
    assertTriangle(file.gltf("data:;base64," + wrapped.replace("\n", "\\n")));
    assertTriangle(
        file.gltf("data:;base64," + Base64.getUrlEncoder().encodeToString(file.buffer())));
    assertTriangle(file.gltf("data:," + HexFormat.of().withPrefix("%").formatHex(file.buffer())));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void textWithAByteOrderMarkReadsLikeCleanText(String charset) throws IOException {
    assertTriangle(("\ufeff" + new String(file.embedded(), UTF_8)).getBytes(charset));
  }

  @Test
  void aBufferOutsideTheParentFolderIsRefused() throws IOException {
    Files.write(folder.resolve("../../private.bin"), file.buffer());

    assertRefused(file.gltf("..%2F..%2Fprivate.bin"), "--root");
  }

  @Test
  void aNetworkUriIsRefused() {
    assertRefused(file.gltf("https://models.invalid/a.bin"), "network");
  }

  @Test
  void aMissingOrShortBufferIsAnError() throws IOException {
    assertRefused(file.gltf("gone.bin"), "\"gone.bin\" is missing");
    Files.write(folder.resolve("short.bin"), new byte[35]);
    assertRefused(
        file.gltf("short.bin"), "declares 36 bytes, but \"short.bin\" is cut short at 35");
  }

  @Test
  void aMissingTextureIsAWarningAndTakesItsEmissionWithIt() {
    file.add("textures", "{'source':" + file.add("images", "{'uri':'glow.png'}") + "}");
    file.add("materials", "{'emissiveFactor':[1,1,1],'emissiveTexture':{'index':0}}");
    file.show(file.triangle("", "'material':0"));

    assertThat(file.read().parts().get(1).material().emissive()).isEqualTo(Color.BLACK);
    assertThat(file.warnings).singleElement().asString().contains("model.gltf", "glow.png");
  }

  @Test
  void eachUnsupportedOptionalExtensionGetsOneWarning() {
    file.top(
        "'extensionsUsed':['KHR_materials_unlit','ACME_glitter','KHR_materials_ior','ACME_glitter']");

    assertTriangle(file.glb());
    assertThat(file.warnings).hasSize(2);
    assertThat(file.warnings.get(0)).contains("ACME_glitter");
  }

  @Test
  void anUnknownRequiredExtensionIsRefusedByName() {
    file.top("'extensionsRequired':['ACME_glitter']");

    assertRefused(file.glb(), "ACME_glitter", "export");
  }

  @Test
  void eachPlacedNodeKeepsItsNameOrTakesItsMeshes() {
    int mesh =
        file.add(
            "meshes",
            "{'name':'tyre','primitives':[{'attributes':{'POSITION':%s}}]}"
                .formatted(file.floats("VEC3", GltfFile.CORNERS)));
    int front = file.add("nodes", "{'name':'front','mesh':" + mesh + "}");
    file.add("nodes", "{'name':'car','children':[%s,%s]}".formatted(front, file.show(mesh)));

    assertThat(file.read().nodes())
        .filteredOn(node -> node.parent() != null)
        .extracting(node -> node.parent().name() + "/" + node.name())
        .containsExactly("car/front", "car/tyre");
  }

  @Test
  void otherJsonAndOtherVersionsAreNamed() {
    byte[] old = file.glb();
    old[4] = 1;

    assertRefused(old, "version \"1\"", "gltf-pipeline");
    assertRefused("{\"asset\":{\"version\":\"1.0\"}}".getBytes(UTF_8), "version \"1.0\"");
    assertRefused("{\"objects\":[]}".getBytes(UTF_8), "not glTF");
  }

  @Test
  void aFileCutShortAnywhereIsRefused() {
    for (byte[] whole : List.of(file.glb(), file.embedded())) {
      for (int length = 0; length < whole.length; length++) {
        assertRefused(Arrays.copyOf(whole, length), "model.gltf");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      {'children':[1]}                  | {}               | nodes[1] is its own ancestor
      {'children':[2]}                  | {'children':[1]} | form a cycle
      {'children':[0]}                  | {'children':[0]} | child of both
      {'children':[3]}                  | {}               | the number of nodes is 3
      {'mesh':-1}                       | {}               | nodes[1].mesh is -1
      {'matrix':[1,0,0]}                | {}               | a list of 16 numbers
      """)
  void nodesThatAreNotATreeAreRefused(String first, String second, String cause) {
    file.add("nodes", first);
    file.add("nodes", second);

    assertRefused(file.glb(), cause);
  }

  @Test
  void nestingPastTheLimitIsRefused() {
    for (int node = 1; node <= Limits.NESTING; node++) {
      file.add("nodes", "{'children':[" + (node + 1) + "]}");
    }
    file.add("nodes", "{}");

    assertRefused(file.glb(), "nested deeper");
  }

  @Test
  void aCountBeyondItsBufferViewIsRefused() {
    file.show(file.mesh(file.accessor("VEC3", 5126, 500_000_000, "'bufferView':0"), "", ""));

    assertRefused(file.glb(), "accessors[1] needs 6000000000 bytes");
  }

  @Test
  void aHugeCountWithNoBufferViewIsRefused() {
    file.show(file.mesh(file.accessor("VEC3", 5126, 500_000_000, ""), "", ""));

    assertRefused(file.glb(), "out of all proportion");
  }

  @Test
  void oneBufferDecodedThousandsOfTimesIsRefused() {
    int view = file.view(new byte[3 << 18], "");
    for (int i = 0; i < 1000; i++) {
      file.show(file.mesh(file.accessor("VEC3", 5120, 1 << 18, "'bufferView':" + view), "", ""));
    }

    assertRefused(file.glb(), "out of all proportion");
  }

  @Test
  void moreInstancesThanTheLimitAreRefused() {
    int scales = file.accessor("VEC3", 5126, Limits.INSTANCES, "");
    file.add(
        "nodes",
        "{'mesh':0,'extensions':{'EXT_mesh_gpu_instancing':{'attributes':{'SCALE':"
            + scales
            + "}}}}");

    assertRefused(file.glb(), "limit of " + Limits.INSTANCES);
  }

  @Test
  void anIndexBeyondTheVerticesIsRefused() {
    file.show(file.triangle("", "'indices':" + file.indices(0, 1, 3)));

    assertRefused(file.glb(), "the index 3, but there are only 3 vertices");
  }

  @Test
  void attributesOfUnequalLengthAreRefused() {
    file.show(file.triangle("'NORMAL':" + file.floats("VEC3", 0, 0, 1), ""));

    assertRefused(file.glb(), "NORMAL has 1 elements where 3 are needed");
  }

  private void assertTriangle(byte[] bytes) {
    assertThat(file.read(bytes).parts().get(0).mesh().positions()).containsExactly(CORNERS);
  }

  private void assertRefused(byte[] bytes, String... words) {
    assertThatThrownBy(() -> file.read(bytes))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }
}
