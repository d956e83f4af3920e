package dev.rasterizer.io.scene.lint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.scene.SceneFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In each table, a row with no warning is something that a user could mean. */
class SceneLintTest {
  private static final Path FILE = Path.of("../scenes/assets/s.json");

  private final List<String> warnings = new ArrayList<>();

  private void load(String json) {
    String text = json.replace("TRIANGLE", "'positions': [0,0,0, 1,0,0, 0,1,0]").replace('\'', '"');
    SceneFiles.parse(text, FILE, Sources.of(null, warnings::add), Workers.SERIAL);
  }

  private void expect(String json, String warning) {
    load(json);
    if (warning == null) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings).singleElement().asString().contains(warning.replace('\'', '"'));
    }
  }

  @Test
  void aWarningGivesThePlaceThePathAndTheRemedyOnceForAllWearers() {
    load(
        """
        {'materials': {
          'paint': {'baseColor': [255, 128, 0]}},
         'objects': [{'shape': 'box', 'material': 'paint'}, {'shape': 'cone', 'material': 'paint'}]}
        """);

    assertThat(warnings)
        .containsExactly(
            FILE
                + ":2:26: materials.paint.baseColor looks like a colour from 0 to 255, but in a list"
                + " 1 is full; write \"#ff8000\"");
  }

  @Test
  void aColourWithAnAlphaOf255IsRefusedWithTheSameRemedy() {
    assertThatThrownBy(() -> load("{'ambient': [255, 128, 0, 255]}"))
        .hasMessageEndingWith("\"#ff8000\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'baseColor': [10, 10, 10] | write '#0a0a0a'
          'baseColor': [255, 127.5, 0, 0.5], 'alphaMode': 'blend' | write '#ff800080'
          'baseColor': [2, 2, 2], 'texture': 'letter.jpg' |
          'baseColor': [255, 0, 0], 'shading': 'unlit' | write '#ff0000'
          'baseColor': [8, 4, 0], 'shading': 'unlit' |
          'emissive': [255, 128, 0] | emissive looks like a colour
          'emissive': [10, 5, 0] |
          'emissive': [1000, 500, 0] |
          'emissive': [255, 128, 0], 'emissiveStrength': 0.004 |
          'texture': {'pattern': 'checker', 'colors': [[255, 0, 0], [1, 1, 1]]} | colors[0] looks like
          'baseColor': '#ff800080' | baseColor has an alpha, which is ignored without an 'alphaMode'
          'baseColor': [1, 0, 0, 0.5] | 'alphaMode': 'blend'
          'baseColor': [1, 0, 0, 0.5], 'alphaMode': 'opaque' |
          'baseColor': [0, 0, 0, 0.5], 'shading': 'shadowCatcher' |
          'texture': 'flower.png' | 'alphaMode': 'mask'
          'texture': 'flower.png', 'alphaMode': 'opaque' |
          'texture': {'pattern': 'checker', 'colors': ['#ffffff80', '#000000']} | 'alphaMode': 'blend'
          'texture': {'pattern': 'checker', 'colors': ['#fffffffe', '#000000']} |
          'texture': 'flower.png', 'alphaCutoff': 0.5 | alphaCutoff has no effect without
          'alphaMode': 'blend', 'alphaCutoff': 0.3 | alphaCutoff has no effect unless
          'alphaMode': 'opaque', 'alphaCutoff': 0.5 |
          'texture': 'flower.png', 'alphaMode': 'mask', 'alphaCutoff': 128 | cuts everything away
          'baseColor': '#ff800080', 'alphaMode': 'mask' | use 'blend'
          'texture': 'letter.jpg', 'alphaMode': 'mask' | the texture has no alpha
          'shading': 'lambert', 'metallic': 1 | metallic has no effect with 'shading': 'lambert'
          'shading': 'lambert', 'roughness': 0.1 | roughness has no effect
          'shading': 'lambert', 'metallic': 0, 'roughness': 1, 'emissive': [1, 0, 0] |
          'shading': 'unlit', 'emissive': [1, 0, 0] | emissive has no effect
          'shading': 'unlit', 'normalTexture': 'stud-normal.png' | normalTexture has no effect
          'shading': 'unlit', 'emissive': [0, 0, 0], 'normalScale': 1, 'pixelWidth': 2 |
          'normalScale': 2 | without a 'normalTexture'
          'occlusionStrength': 0.5 | without an 'occlusionTexture'
          'emissiveStrength': 5 | without an 'emissive' colour
          'emissiveStrength': 0 |
          'pixelWidth': 5 | put it in 'edges'
          'texture': {'file': 'letter.jpg', 'uvSet': 1} | the first is 0
          'texture': {'file': 'letter.jpg', 'rotate': 0.785} | did you mean 45?
          """)
  void material(String keys, String warning) {
    expect("{'objects': [{'shape': 'box', 'material': {" + keys + "}}]}", warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'shape': 'box', 'rotate': [0, 1.57, 0] | did you mean [0, 90, 0]?
          'shape': 'box', 'rotate': [-1.5707963267948966, 0.5236, 3.14] | did you mean [-90, 30, 180]?
          'shape': 'box', 'rotate': [0, 1.5, 3] |
          'shape': 'box', 'rotate': [0, 0.52, 0] |
          'shape': 'box', 'rotate': [0, 1.5712345, 0] |
          'shape': 'box', 'rotate': [40, 1.57, 0] |
          'shape': 'box', 'edges': {'creaseAngle': 30} | without 'mode': 'features'
          'shape': 'box', 'edges': {'mode': 'features', 'creaseAngle': 0.524} | did you mean 30?
          'shape': 'box', 'edges': {'color': [0, 0, 255]} | write '#0000ff'
          'model': 'nut.stl', 'color': [232, 163, 61] | write '#e8a33d'
          'model': 'nut.stl', 'color': '#e8a33d80', 'smooth': 30 |
          'model': 'nut.stl', 'color': '#e8a33d', 'material': {} | make it that material
          'model': 'house.obj', 'color': '#e8a33d' | colours of their own
          'model': 'nut.stl', 'material': {'texture': 'letter.jpg'} | has texture coordinates
          'model': 'nut.stl', 'pointSize': 4 | has no points
          'model': 'ring.xyz', 'pointSize': 4, 'shadePoints': true |
          'model': 'ring.xyz', 'pointSize': 4, 'material': {} | 'pixelWidth'
          'model': 'ring.xyz', 'material': {'pixelWidth': 4} |
          'model': 'nut.stl', 'time': 2 | has no animation
          'model': 'nut.stl', 'animation': 'walk' | has no animation
          'model': 'nut.stl', 'variant': 'red' | no material variants
          'model': 'nut.stl', 'modelLights': true | has no lights
          'model': 'nut.stl', 'time': 0, 'animation': 'none', 'modelLights': false |
          'model': 'signal.gltf', 'time': 1, 'variant': 'go', 'modelLights': true |
          'mesh': {TRIANGLE, 'colors': [255,0,0, 0,255,0, 0,0,255]} | divide them by 255
          'mesh': {TRIANGLE, 'colors': [1,0,0,1, 0,1,0,1, 0,0,1,0]} | colors have an alpha
          'mesh': {TRIANGLE, 'colors': [1,0,0,1, 0,1,0,1, 0,0,1,0]}, 'material': {} | whose alpha is ignored
          'mesh': {TRIANGLE, 'colors': [1,0,0,1, 0,1,0,1, 0,0,1,0]}, 'material': {'alphaMode': 'mask'} |
          'mesh': {TRIANGLE, 'normals': [0,0,1, 0,0,1, 0,0,1]}, 'smooth': 30 | smooth has no effect
          """)
  void object(String keys, String warning) {
    expect("{'objects': [{" + keys + "}]}", warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'image': {'background': [32, 36, 43]} | write '#20242b'
          'image': {'exposure': 0} | it is a factor
          'ambient': [30, 30, 30] | write '#1e1e1e'
          'ambient': [30, 30, 30], 'image': {'exposure': 0.01} |
          'ambient': [1, 1, 1, 0.2] | does not dim light
          'camera': {'eye': [0, 0, 5], 'fovY': 0.8} | camera.fovY looks like radians, but angles are degrees; did you mean 46?
          'camera': {'eye': [0, 0, 100], 'fovY': 0.8} |
          'camera': {'eye': [0, 0, 5], 'fovY': 3} |
          'camera': {'fovY': 1.047} | did you mean 60?
          'camera': {'fovY': 1} |
          'cameras': {'a': {'type': 'fisheye', 'fov': 3.1}} | cameras.a.fov looks like radians
          'camera': {'type': 'calibrated', 'K': [[9,0,5], [0,9,5], [0,0,1]], 'view': 'top'} | view has no effect
          'camera': {'azimuth': 0.79} | did you mean 45?
          'camera': {'position': [0, 0, 5], 'yaw': 2, 'pitch': -0.5} |
          'environment': {'rotation': 3.14159} | did you mean 180?
          'lights': [{'color': [255, 244, 229]}] | write '#fff4e5'
          'lights': [{'color': [3, 3, 3]}] |
          'lights': [{'position': [0, 9, 0], 'color': [255, 244, 229]}] | write '#fff4e5'
          'lights': [{'position': [0, 9, 0], 'color': [200, 180, 150], 'intensity': 40}] | write '#c8b496'
          'lights': [{'position': [0, 9, 0], 'color': [255, 0, 0], 'intensity': 0.05}] |
          'lights': [{'position': [0, 9, 0], 'color': [150, 150, 150]}] |
          'lights': [{'type': 'spot', 'position': [0, 4, 0], 'outerAngle': 0.5}] | did you mean 29?
          'lights': [{'direction': [1, 2, 1]}] | negate it
          'lights': [{'direction': [1, 2, 1]}, {}] |
          'lights': [{}], 'ambientOcclusion': true |
          'materials': {'gold': {}} | to put it on objects[0], add 'material': 'gold' there
          'materials': {'gold': {}, 'Ground': {}} | to put it on objects[1]
          'materials': {'gold': {}, 'silver': {}} |
          """)
  void sceneOfABoxOnTheGround(String keys, String warning) {
    expect("{" + keys + ", 'objects': [{'shape': 'box'}, {'shape': 'ground'}]}", warning);
  }

  @ParameterizedTest
  @CsvSource({
    "Gold, gold, true",
    "red_paint, redPaint, true",
    "glod, gold, true",
    "concrete, concete, true",
    "glass, brass, false",
    "wood1, wood2, false",
    "wood12, wood21, false",
    "metal, metals, false",
    "tileA, tileB, false"
  })
  void anUnusedMaterialIsReportedIfAUsedOneIsItsMisspelling(
      String unused, String used, boolean warned) {
    String materials = "{'materials': {'" + unused + "': {}, '" + used + "': {}},";
    expect(
        materials + "'objects': [{'shape': 'box', 'material': '" + used + "'}]}",
        warned ? "materials." + unused + " is used by no object; they use '" + used + "'" : null);
  }

  @Test
  void aMistakeThatIsRepeatedIsCounted() {
    load("{'objects': [" + "{'shape': 'box', 'rotate': [0, 1.57, 0]},".repeat(1000) + "]}");

    assertThat(warnings).hasSize(21).endsWith(FILE + ": 980 more of its warnings are not shown");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../scenes",
        "../docs/reconstruct/scenes",
        "../rasterizer-cli/src/main/resources",
        "../rasterizer-cli/src/test/resources/stored/version-1/scenes"
      })
  void ourOwnScenesGetNoWarning(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      List<Path> scenes = files.filter(SceneFiles::isScene).toList();
      for (Path scene : scenes) {
        SceneFiles.load(scene, Sources.of(null, warnings::add), Workers.SERIAL);
      }
      assertThat(scenes).isNotEmpty();
    }
    assertThat(warnings).isEmpty();
  }
}
