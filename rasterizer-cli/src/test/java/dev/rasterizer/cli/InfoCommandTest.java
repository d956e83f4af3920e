package dev.rasterizer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InfoCommandTest {
  /** The triangle (0,0,0) (1,0,0) (0,1,0), turned 45 degrees about z and placed twice. */
  private static final String GLTF =
      """
      {"asset": {"version": "2.0"},
       "extensions": {"KHR_materials_variants": {"variants": [{"name": "beach"}]}},
       "nodes": [{"mesh": 0, "rotation": [0, 0, 0.38268343, 0.92387953]},
                 {"mesh": 0, "rotation": [0, 0, 0.38268343, 0.92387953]}, {"camera": 0}],
       "cameras": [{"name": "hero", "type": "perspective", "perspective": {"yfov": 1, "znear": 1}}],
       "animations": [{"name": "slide", "samplers": [{"input": 1, "output": 0}],
                       "channels": [{"sampler": 0, "target": {"node": 2, "path": "translation"}}]}],
       "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
       "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"},
                     {"bufferView": 0, "byteOffset": 36, "componentType": 5126, "count": 3,
                      "type": "SCALAR"}],
       "bufferViews": [{"buffer": 0, "byteLength": 48}],
       "buffers": [{"uri": "m.bin", "byteLength": 48}]}
      """;

  @TempDir Path folder;

  private Path gltf() throws IOException {
    ByteBuffer data = ByteBuffer.allocate(48).order(ByteOrder.LITTLE_ENDIAN);
    data.asFloatBuffer().put(new float[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 2.5f});
    Files.write(folder.resolve("m.bin"), data.array());
    return Files.writeString(folder.resolve("m.gltf"), GLTF);
  }

  @Test
  void textGivesCountsBoundsAndMaterialsWithNamesMadeSafe() throws IOException {
    Files.writeString(folder.resolve("m.mtl"), "newmtl a\033b\nKd 1 .5 0\n");
    String obj = "mtllib m.mtl\nv 0 0 0\nv 2 0 0\nv 0 .5 -1\nusemtl a\033b\nf 1 2 3\nl 1 2 3\n";

    String out =
        Invocation.of("info", Files.writeString(folder.resolve("m.obj"), obj)).succeeded().out();

    assertThat(out.lines())
        .contains(
            "triangles   1",
            "lines       2",
            "bounds      (0, 0, -1) to (2, 0.5, 0)",
            "materials   1",
            "  0  a\\u001bb: pbr, colour (1, 0.5, 0), metallic 0, roughness 0.5");
  }

  @Test
  void textNamesCamerasAnimationsAndVariants() throws IOException {
    assertThat(Invocation.of("info", gltf()).succeeded().out().lines())
        .contains("  0  hero: perspective", "  0  slide: 2.5 s", "  0  beach");
  }

  @Test
  void jsonCountsEachPlacementAndBoundsTheTurnedVertices() throws IOException {
    String out = Invocation.of("info", gltf(), "--json").succeeded().out();

    JsonObject info = Json.parseStrict(out.getBytes(UTF_8), "output").object();
    assertThat(info.get("triangles").integer()).isEqualTo(2);
    assertThat(info.get("bounds").object().get("max").vec3().y())
        .isCloseTo(Math.sqrt(0.5), within(1e-6));
    assertThat(info.get("animations").list().get(0).object().get("seconds").number())
        .isEqualTo(2.5);
  }

  @Test
  void theFormatsPageShowsWhatIsPrinted() throws IOException {
    Files.writeString(folder.resolve("tile.mtl"), "newmtl clay\nKd .8 .3 .1\n");
    String obj = "usemtl clay\nv 0 0 0\nv 2 0 0\nv 2 0 -1\nv 0 0 -1\nf 1 2 3 4\n";

    Invocation run = Invocation.of("info", Files.writeString(folder.resolve("tile.obj"), obj));

    assertThat(Files.readAllLines(Path.of("../docs/formats.md")))
        .containsSequence(run.succeeded().out().lines().toList());
  }

  @Test
  void aMissingFileIsBadInput() {
    Invocation run = Invocation.of("info", folder.resolve("gone.stl"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("gone.stl", "no such file");
  }
}
