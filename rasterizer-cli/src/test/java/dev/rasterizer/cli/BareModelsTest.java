package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.Comparison;
import dev.rasterizer.Loader;
import dev.rasterizer.Picture;
import dev.rasterizer.Renderer;
import dev.rasterizer.Scene;
import dev.rasterizer.math.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A colour reaches a model with no material in every format, by every way in. */
class BareModelsTest {
  private static final Path ASSETS = Path.of("../scenes/assets");
  private static final String CORNERS = "0 0 0\n1 0 0\n0 1 0\n";
  private static final String PLY =
      "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\nproperty float z\n";

  private static final Map<String, String> TEXTS =
      Map.of(
          "a.obj",
          "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n",
          "a.off",
          "OFF\n3 1 0\n" + CORNERS + "3 0 1 2\n",
          "a.xyz",
          CORNERS,
          "points.ply",
          PLY + "end_header\n" + CORNERS,
          "a.ply",
          PLY
              + "element face 1\nproperty list uchar int vertex_indices\nend_header\n"
              + CORNERS
              + "3 0 1 2\n",
          "a.stl",
          "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\nendsolid\n",
          "a.gltf",
          """
              {"asset": {"version": "2.0"}, "nodes": [{"mesh": 0}],
               "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
               "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
               "bufferViews": [{"buffer": 0, "byteLength": 36}],
               "buffers": [{"byteLength": 36,
                 "uri": "data:application/octet-stream;base64,AAAAAAAAAAAAAAAAAACAPwAAAAAAAAAAAAAAAAAAgD8AAAAA"}]}
              """,
          "a.dae",
          """
              <COLLADA version="1.4.1"><library_geometries><geometry id="g"><mesh>
              <source id="s"><float_array id="a" count="9">0 0 0 1 0 0 0 1 0</float_array>
              <technique_common><accessor source="#a" count="3" stride="3"/></technique_common></source>
              <vertices id="v"><input semantic="POSITION" source="#s"/></vertices>
              <triangles count="1"><input semantic="VERTEX" source="#v" offset="0"/><p>0 1 2</p></triangles>
              </mesh></geometry></library_geometries><library_visual_scenes><visual_scene id="all">
              <node><instance_geometry url="#g"/></node></visual_scene></library_visual_scenes></COLLADA>
              """);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.obj",
        "a.off",
        "a.xyz",
        "points.ply",
        "a.ply",
        "a.stl",
        "a.gltf",
        "a.dae",
        "nut.stl",
        "printed-nut.3mf"
      })
  void theColourIsShown(String name) throws IOException {
    Path model =
        TEXTS.containsKey(name)
            ? Files.writeString(folder.resolve(name), TEXTS.get(name))
            : Files.copy(ASSETS.resolve(name), folder.resolve(name));
    Path scene =
        Files.writeString(
            folder.resolve("scene.json"),
            "{\"objects\": [{\"model\": \"" + name + "\", \"color\": \"#ff0000\"}]}");
    Scene loaded = Loader.create().withColor(Color.hex("#ff0000")).scene(model);
    assertThat(hasRed(render(model))).isFalse();
    assertThat(hasRed(render(scene))).isTrue();
    assertThat(render(model, "--color", "ff0000"))
        .matches(BareModelsTest::hasRed)
        .isEqualTo(Renderer.create().render(loaded.toBuilder().size(48, 48).build()));
  }

  @Test
  void aModelsOwnColoursAreLeftAlone() {
    for (String name : List.of("house.obj", "gem.ply", "house-draco.glb")) {
      assertThat(render(ASSETS.resolve(name), "--color", "ff0000"))
          .isEqualTo(render(ASSETS.resolve(name)));
    }
  }

  @Test
  void theUpOptionReplacesAFilesOwnAxis() {
    Path printed = ASSETS.resolve("printed-nut.3mf");
    assertThat(Comparison.of(render(printed), render(printed, "--up", "z")).maxLevels())
        .isLessThan(2);
    Picture asWritten = render(ASSETS.resolve("nut.stl"));
    assertThat(Comparison.of(asWritten, render(printed, "--up", "y")).psnr()).isGreaterThan(45);
    assertThat(Comparison.of(asWritten, render(printed)).psnr()).isLessThan(25);
  }

  private Picture render(Path input, String... options) {
    Path picture = folder.resolve("out.png");
    List<Object> words =
        new ArrayList<>(List.of("render", input, "--size", "48x48", "-o", picture));
    words.addAll(List.of(options));
    Invocation.of(words.toArray()).succeeded();
    return Picture.read(picture);
  }

  private static boolean hasRed(Picture picture) {
    return Arrays.stream(picture.pixels())
        .anyMatch(argb -> (argb >> 16 & 255) > (argb >> 8 & 255) + 60);
  }
}
