package dev.rasterizer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

  private static final String TILE =
      "o top\nusemtl clay\nv 0 0 0\nv 2 0 0\nv 2 0 -1\nv 0 0 -1\nf 1 2 3 4\n";

  private static final String SCENE =
      """
      {"image": {"width": 64, "background": "#102030"},
       "cameras": {"hero": {"eye": [0, 0, 9]}, "plan": {"type": "orthographic", "view": "top"},
                   "book": {"type": "viewReference", "prp": [0, 0, 5], "window": [-1, 1, -1, 1]}},
       "lights": [{"position": [0, 3, 0], "intensity": 5, "shadow": false}],
       "materials": {"wood": {}},
       "objects": [
         {"name": "crate", "shape": "box", "material": "wood", "scale": 2, "translate": [10, 0, 0]},
         {"model": "./m.gltf"}, {"shape": "ground", "material": "wood"}]}
      """;

  @TempDir Path folder;

  private static JsonObject json(Path file) {
    String out = Invocation.of("info", file, "--json").succeeded().out();
    return Json.parseStrict(out.getBytes(UTF_8), "output").object();
  }

  private Path scene() throws IOException {
    gltf();
    return Files.writeString(folder.resolve("s.json"), SCENE);
  }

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

    Invocation run = Invocation.of("info", Files.writeString(folder.resolve("tile.obj"), TILE));

    assertThat(Files.readAllLines(Path.of("../docs/formats.md")))
        .containsSequence(run.succeeded().out().lines().toList());
  }

  @Test
  void aModelsPartsAreNamedWithWhatHoldsThem() throws IOException {
    Path file = gltf();
    Files.writeString(
        file,
        GLTF.replace("{\"camera\": 0}", "{\"camera\": 0, \"name\": \"car\", \"children\": [0]}")
            .replace("[{\"mesh\": 0,", "[{\"name\": \"wheel\", \"mesh\": 0,"));

    assertThat(Invocation.of("info", file).succeeded().out().lines())
        .containsSequence("parts       2", "  0  (unnamed)", "  1  wheel, in car");
    JsonObject wheel = json(file).list("parts").get(1).object();
    assertThat(wheel.get("name").string()).isEqualTo("wheel");
    assertThat(wheel.get("parent").string()).isEqualTo("car");
  }

  @Test
  void aModelsJsonKeepsTheKeysOfTheFirstRelease() throws IOException {
    assertThat(String.join(" ", json(gltf()).keys()))
        .startsWith(
            "meshes vertices triangles lines points bounds materials cameras lights animations variants");
  }

  @Test
  void aSceneIsCountedInWorldSpaceInTotalAndObjectByObject() throws IOException {
    JsonObject info = json(scene());

    assertThat(info.get("triangles").integer()).isEqualTo(12 + 2);
    assertThat(info.object("bounds").get("max").doubles()[0]).isEqualTo(11);
    assertThat(info.get("seconds").number()).isEqualTo(2.5);
    List<JsonObject> objects = info.list("objects").stream().map(Json::object).toList();
    assertThat(objects)
        .extracting(object -> object.get("triangles").integer())
        .containsExactly(12, 2, 0);
    assertThat(objects.get(0).object("bounds").get("min").doubles()).containsExactly(9, -1, -1);
    assertThat(objects.get(1).list("parts")).hasSize(2);
    assertThat(objects.get(2).get("id").integer()).isEqualTo(3);
    assertThat(objects.get(2).get("endless").bool()).isTrue();
    assertThat(objects.get(2).get("bounds").isNull()).isTrue();
    assertThat(objects.get(2).get("materials").ints()).containsExactly(0);
    assertThat(info.object("camera").get("eye").doubles()).containsExactly(0, 0, 9);
    assertThat(info.object("image").get("width").integer()).isEqualTo(64);
  }

  @Test
  void aScenesTextGivesItsImageCamerasLightsAndFiles() throws IOException {
    assertThat(Invocation.of("info", scene()).succeeded().out().lines())
        .contains(
            "  1  crate: 12 triangles, (9, -1, -1) to (11, 1, 1), material 0",
            "  3  ground: endless, material 0",
            "image       64x720, 4 samples, background #102030, tone map none, exposure 1",
            "camera      perspective, from (0, 0, 9) to (0, 0, 0)",
            "  1  plan: orthographic, framed",
            "  2  book: viewReference",
            "  0  point: colour (1, 1, 1), intensity 5, no shadow")
        .containsSequence(
            "files       3",
            "  0  " + folder.resolve("m.bin"),
            "  1  " + folder.resolve("m.gltf"),
            "  2  " + folder.resolve("s.json"));
  }

  @Test
  void aFileThatASceneLacksIsListedAsMissing() throws IOException {
    Files.writeString(
        folder.resolve("m.obj"), "mtllib gone.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    Path scene =
        Files.writeString(folder.resolve("s.json"), "{\"objects\": [{\"model\": \"m.obj\"}]}");

    assertThat(Invocation.of("info", scene).succeeded().out())
        .contains(folder.resolve("gone.mtl") + " (missing)");
  }

  @Test
  void theFormatsPageShowsWhatIsPrintedForAScene() throws IOException {
    Files.writeString(folder.resolve("tile.mtl"), "newmtl clay\nKd .8 .3 .1\n");
    Files.writeString(folder.resolve("tile.obj"), TILE);
    String scene =
        "{'materials': {'floor': {}}, 'objects': [{'model': 'tile.obj', 'translate': [0, 1, 0]},"
            + " {'shape': 'ground', 'material': 'floor'}]}";
    Path file = Files.writeString(folder.resolve("yard.json"), scene.replace('\'', '"'));

    String out = Invocation.of("info", file).succeeded().out().replace(folder + File.separator, "");

    assertThat(Files.readAllLines(Path.of("../docs/formats.md")))
        .containsSequence(out.lines().dropWhile(line -> !line.startsWith("objects")).toList());
  }

  @Test
  void aMissingFileIsBadInput() {
    Invocation run = Invocation.of("info", folder.resolve("gone.stl"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("gone.stl", "no such file");
  }
}
