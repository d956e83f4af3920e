package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.Region;
import dev.rasterizer.Renderer;
import dev.rasterizer.Scene;
import dev.rasterizer.tool.data.BlankPicture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlankPictureWarningTest {
  private static final String BOX = "'objects': [{'shape': 'box'}]";
  private static final String FRONT = "'eye': [0, 0, 5], 'target': [0, 0, 0]";
  private static final String AWAY = "'camera': {'eye': [0, 0, 5], 'target': [0, 0, 9]}";
  private static final String SKY = "'environment': {'background': true}";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'objects': [] | the scene has no objects
          BOX, AWAY | behind it; aim it at [0, 0, 0]
          BOX, AWAY, SKY | behind it
          BOX, 'camera': {'type': 'orthographic', 'height': 2, 'eye': [0, 0, 5], 'target': [0, 0, 9]} | behind it
          'objects': [{'shape': 'box', 'translate': [20, 0, 0.5]}], 'camera': {FRONT} | out of view; aim it at [20, 0, 0.5]
          BOX, 'camera': {FRONT, 'near': 0.1, 'far': 2} | far plane
          BOX, 'camera': {FRONT, 'near': 10, 'far': 20} | near plane
          BOX, 'camera': {'type': 'fisheye', 'fov': 180, FRONT, 'far': 2} | far plane
          BOX, 'camera': {'type': 'equirectangular', FRONT, 'near': 10} | near plane
          'objects': [{'shape': 'box', 'scale': 50}], 'camera': {FRONT} | only back faces
          'objects': [{'mesh': {'positions': [0,0,0, 0,1,0, 1,0,0]}}], 'camera': {FRONT} | only back faces
          'objects': [{'shape': 'plane'}], 'camera': {FRONT} | edge-on
          'objects': [{'shape': 'box', 'scale': 0.0001}], 'camera': {FRONT} | smaller than a pixel
          'objects': [{'shape': 'box', 'material': {'baseColor': [1,1,1,0.1], 'alphaMode': 'mask'}}] | alphaCutoff
          BOX, 'lights': [], 'image': {'background': '#000000'} | background's colour
          """)
  void theWarningGivesTheCause(String keys, String cause) throws IOException {
    Path file = write(keys);
    Optional<String> reason = explain(file);
    assertThat(reason).isPresent();
    assertThat(reason.get()).startsWith("nothing was drawn: ").contains(cause);
    assertThat(render(file).err().lines())
        .endsWith("warning: " + folder.resolve("a.png") + ": " + reason.get());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "BOX",
        "SKY",
        "BOX, SKY",
        "'objects': [{'shape': 'box', 'translate': [2, 1.5, 0], 'scale': 0.3}], 'camera': {FRONT}, SKY",
        "'objects': [{'shape': 'box', 'scale': [99, 99, 1], 'material': {'shading': 'unlit'}}], 'camera': {FRONT}"
      })
  void aPictureThatShowsSomethingGetsNone(String keys) throws IOException {
    Path file = write(keys);
    assertThat(explain(file)).isEmpty();
    assertThat(render(file).err()).isEmpty();
  }

  @Test
  void anEmptyRegionGetsNone() throws IOException {
    Path file = write("BOX, AWAY");
    assertThat(Invocation.of("render", file, "--region", "0,0,8,8", "-o", folder).succeeded().err())
        .isEmpty();
    Scene scene = Scene.load(file);
    Renderer renderer = Renderer.create();
    assertThat(
            BlankPicture.explain(scene, renderer, renderer.render(scene, new Region(0, 0, 8, 8))))
        .isEmpty();
  }

  private Path write(String keys) throws IOException {
    String json =
        keys.replace("BOX", BOX).replace("FRONT", FRONT).replace("AWAY", AWAY).replace("SKY", SKY);
    return Files.writeString(folder.resolve("a.json"), "{" + json.replace('\'', '"') + "}");
  }

  private Invocation render(Path file) {
    return Invocation.of("render", file, "--size", "64x48", "-o", folder).succeeded();
  }

  private static Optional<String> explain(Path file) {
    Scene scene = Scene.load(file).toBuilder().size(64, 48).build();
    Renderer renderer = Renderer.create();
    return BlankPicture.explain(scene, renderer, renderer.render(scene));
  }
}
