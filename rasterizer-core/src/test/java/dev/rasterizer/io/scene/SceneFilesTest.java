package dev.rasterizer.io.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.camera.Camera;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.model.options.ModelOptions;
import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.EnvironmentSpec;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Shot;
import dev.rasterizer.model.scene.TextureSpec;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SceneFilesTest {
  private static final Path ASSETS = Path.of("../scenes/assets").toAbsolutePath();

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @BeforeEach
  void copyAssets() throws IOException {
    for (String name : List.of("letter.png", "gem.ply", "signal.gltf", "sky.hdr")) {
      Files.copy(ASSETS.resolve(name), folder.resolve(name));
    }
  }

  /** Reads a scene that is written with single quotes. */
  private LoadedScene load(String json) {
    Sources sources = Sources.of(null, warnings::add);
    return SceneFiles.parse(
        json.replace('\'', '"'), folder.resolve("s.json"), sources, Workers.of(3));
  }

  private SceneSpec scene(String json) {
    return load(json).scene();
  }

  private ObjectSpec object(String json) {
    return scene("{'objects': [" + json + "]}").objects().get(0);
  }

  private TextureSpec texture(String json) {
    return object("{'shape': 'box', 'material': {'texture': " + json + "}}")
        .material()
        .texture(Slot.BASE_COLOR);
  }

  private SceneSpec model(String name, InputOptions.Lights lights, Mat4 turn) {
    InputOptions options = new InputOptions(ModelOptions.DEFAULT, turn, lights);
    return SceneFiles.load(
            folder.resolve(name), Sources.of(null, warnings::add), options, Workers.SERIAL)
        .scene();
  }

  @Test
  void emptySceneHasEveryDefault() {
    assertThat(scene("{}"))
        .isEqualTo(new SceneSpec(ImageSpec.DEFAULT, Shot.FRAMED, Lighting.DEFAULT, List.of()));
  }

  @Test
  void emptyListOfLightsIsDarkness() {
    assertThat(scene("{'lights': []}").lighting()).isEqualTo(Lighting.of(List.of(), Color.BLACK));
  }

  @Test
  void lightsTakeTheirDefaultsAndAnUnstatedTypeFollowsFromTheKeys() {
    Vec3 x = new Vec3(1, 0, 0);
    String lights =
        """
        {'lights': [
          {'direction': [1, 0, 0], 'shadow': false},
          {'position': [1, 0, 0], 'shadow': {'size': 64, 'filter': 'hard'}},
          {'position': [0, 0, 0], 'direction': [1, 0, 0], 'color': [1, 0, 0]},
          {'type': 'area', 'edgeU': [1, 0, 0], 'edgeV': [0, 1, 0], 'intensity': 2}]}
        """;
    assertThat(scene(lights).lighting().lights())
        .containsExactly(
            new Light.Directional(x, Color.WHITE, 1, Shadow.NONE),
            new Light.Point(x, Color.WHITE, 1, new Shadow(Shadow.Filter.HARD, 64)),
            new Light.Spot(Vec3.ZERO, x, 0, 45, Color.linear(1, 0, 0), 1, Shadow.AUTO),
            new Light.Area(Vec3.ZERO, x, Vec3.UP, 16, Color.WHITE, 2, Shadow.AUTO));
  }

  @Test
  void environmentIsTheStudioOrPicture() {
    assertThat(scene("{'environment': 'studio'}").lighting().environment())
        .isEqualTo(new EnvironmentSpec(null, 1, 0, false));
    EnvironmentSpec sky =
        scene("{'environment': {'file': 'sky.hdr', 'rotation': 90}}").lighting().environment();
    assertThat(sky.map().width()).isEqualTo(64);
    assertThat(sky.rotation()).isEqualTo(90);
  }

  @Test
  void objectIsScaledThenTurnedAboutXThenYThenMoved() {
    ObjectSpec box =
        object(
            "{'shape': 'box', 'translate': [10, 0, 0], 'rotate': [90, 90, 0], 'scale': [1, 2, 1]}");
    assertThat(box.worldFromObject().point(Vec3.UP)).isEqualTo(new Vec3(12, 0, 0));
  }

  @Test
  void matrixIsWrittenByRows() {
    ObjectSpec box =
        object("{'shape': 'box', 'matrix': [[1,0,0,5], [0,1,0,6], [0,0,1,7], [0,0,0,1]]}");
    assertThat(box.worldFromObject().point(Vec3.ZERO)).isEqualTo(new Vec3(5, 6, 7));
  }

  @Test
  void meshWithoutIndicesTakesItsVerticesInOrderAndColoursGainAlpha() {
    Mesh mesh =
        object("{'mesh': {'positions': [0,0,0, 1,0,0, 0,1,0], 'colors': [1,0,0, 0,1,0, 0,0,1]}}")
            .model()
            .parts()
            .get(0)
            .mesh();
    assertThat(mesh.indices()).containsExactly(0, 1, 2);
    assertThat(mesh.values(Attribute.COLOR)).containsExactly(1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1);
    assertThat(mesh.has(Attribute.NORMAL)).isFalse();
  }

  @Test
  void patternsTakeTheirColoursInTurnFromTheTopLeft() {
    Image checker = texture("{'pattern': 'checker', 'size': 2}").image();
    assertThat(checker.argb()).containsExactly(0xffffffff, 0xff000000, 0xff000000, 0xffffffff);
    Image stripes =
        texture("{'pattern': 'stripes', 'size': 4, 'colors': ['#123456', '#abcdef80']}").image();
    assertThat(stripes.argb()).containsExactly(0xff123456, 0xff123456, 0x80abcdef, 0x80abcdef);
  }

  @Test
  void textureCoordinatesAreScaledThenTurnedThenShifted() {
    assertThat(texture("{'file': 'letter.png'}").transform())
        .isEqualTo(TextureSpec.UvTransform.IDENTITY);
    assertThat(
            texture("{'file': 'letter.png', 'scale': [2, 3], 'rotate': 90, 'offset': [5, 7]}")
                .transform())
        .isEqualTo(new TextureSpec.UvTransform(0, 3, 5, -2, 0, 7));
  }

  @Test
  void objectsShareModelsAndPicturesHoweverTheyAreNamed() {
    List<ObjectSpec> objects =
        scene(
                """
                {'objects': [
                  {'model': 'gem.ply', 'material': {'texture': 'letter.png'}},
                  {'model': './gem.ply', 'material': {'normalTexture': {'file': './letter.png'}}}]}
                """)
            .objects();
    assertThat(objects.get(0).model()).isSameAs(objects.get(1).model());
    assertThat(objects.get(0).material().texture(Slot.BASE_COLOR).image())
        .isSameAs(objects.get(1).material().texture(Slot.NORMAL).image());
  }

  @Test
  void materialThatNothingUsesIsCheckedButNotLoaded() {
    assertThat(scene("{'materials': {'spare': {'texture': 'absent.png'}}}").objects()).isEmpty();
    assertThatThrownBy(() -> scene("{'materials': {'spare': {'metalic': 1}}}"))
        .hasMessageEndingWith("did you mean \"metallic\"?");
  }

  @Test
  void materialIsFoundHoweverItsAccentsAreEncoded() {
    String json =
        "{'materials': {'Grün': {}}, 'objects': [{'shape': 'box', 'material': 'Gru\\u0308n'}]}";
    assertThat(scene(json).objects().get(0).material().name()).isEqualTo("Grün");
  }

  @Test
  void warningsAndTheErrorComeInTheOrderOfTheScene() {
    String json =
        "{'objects': [{'model': 'SIGNAL.gltf'}, {'model': 'GEM.ply'},\n{'model': 'a.obj'}, {'model': 'b.obj'}]}";
    assumeTrue(!Files.exists(folder.resolve("GEM.ply")), "the file system ignores letter case");
    for (int run = 0; run < 20; run++) {
      warnings.clear();
      assertThatThrownBy(() -> scene(json))
          .hasMessage(
              folder.resolve("s.json") + ":2:11: " + folder.resolve("a.obj") + ": no such file");
      assertThat(warnings).hasSize(2);
      assertThat(warnings.get(0)).endsWith("signal.gltf");
    }
  }

  @Test
  void sceneIsPosedAgainWithoutItsFiles() throws IOException {
    LoadedScene loaded = load("{'objects': [{'model': 'signal.gltf', 'time': 0.5}]}");
    Files.delete(folder.resolve("signal.gltf"));
    assertThat(loaded.seconds()).isEqualTo(1.5);
    // The arm is hinged at 1.05 and reaches 0.6 beyond that when upright.
    assertThat(loaded.after(1.5).objects().get(0).model().bounds(Mat4.IDENTITY).max().y())
        .isCloseTo(1.65, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"'rise'", "'RISE'", "0"})
  void anAnimationPlaysHoweverItIsNamed(String name) {
    LoadedScene loaded = load("{'objects': [{'model': 'signal.gltf', 'animation': " + name + "}]}");

    assertThat(loaded.seconds()).isEqualTo(2);
    assertThat(loaded.after(2).objects().get(0).model().bounds(Mat4.IDENTITY).max().y())
        .isCloseTo(1.65, within(1e-3));
  }

  @Test
  void aModelScaledToNothingSaysWhyItsPictureIsEmpty() throws IOException {
    Path file = folder.resolve("signal.gltf");
    Files.writeString(
        file, Files.readString(file).replaceAll("\"scale\":\\s*\\[[^]]*]", "\"scale\": [0, 0, 0]"));

    SceneFiles.load(file, Sources.of(null, warnings::add), Workers.SERIAL);

    assertThat(warnings).singleElement().asString().contains("nothing to draw", "lacks area");
  }

  @Test
  void firstNamedCameraStandsInForMissingOne() {
    SceneSpec scene = scene("{'cameras': {'z': {'eye': [0, 0, 5]}, 'a': {'eye': [5, 0, 0]}}}");
    assertThat(scene.namedShots().keySet()).containsExactly("z", "a");
    assertThat(scene.shot()).isSameAs(scene.namedShots().get("z"));
  }

  @Test
  void verifyBlockIsPassedOnUnread() {
    assertThat(load("{'$schema': 'x', 'verify': {'any': 3}}").verify().object().integer("any", 0))
        .isEqualTo(3);
  }

  @Test
  void modelFileIsOneFramedObjectUnderTheDefaultRig() {
    SceneSpec scene = model("gem.ply", InputOptions.Lights.AUTO, Mat4.IDENTITY);
    assertThat(scene.objects()).extracting(ObjectSpec::name).containsExactly("gem");
    assertThat(scene.shot()).isEqualTo(Shot.FRAMED);
    assertThat(scene.lighting()).isEqualTo(Lighting.DEFAULT);
    assertThat(scene.image().toneMap()).isEqualTo(ImageSpec.ToneMap.NEUTRAL);
  }

  @Test
  void modelsOwnLightsAndCamerasTurnUprightWithIt() {
    SceneSpec scene =
        model("signal.gltf", InputOptions.Lights.AUTO, Mat4.rotation(new Vec3(-90, 0, 0)));
    Light.Point lamp = (Light.Point) scene.lighting().lights().get(0);
    assertThat(lamp.position().minus(new Vec3(0.5, 0.8, -1.3)).length()).isLessThan(1e-6);
    assertThat(lamp.intensity()).isEqualTo(2);
    Camera.Perspective driver = (Camera.Perspective) scene.namedShots().get("driver").camera();
    assertThat(driver.pose().eye().minus(new Vec3(0, 3, -0.8)).length()).isLessThan(1e-6);
  }

  @Test
  void sunInRealLuxIsDimmedUnlessTheFilesLightsAreAskedFor() throws IOException {
    String gltf = Files.readString(folder.resolve("signal.gltf"));
    Files.writeString(
        folder.resolve("noon.gltf"),
        gltf.replace("\"point\"", "\"directional\"")
            .replace("\"intensity\": 2", "\"intensity\": 683"));
    assertThat(
            model("noon.gltf", InputOptions.Lights.AUTO, Mat4.IDENTITY)
                .lighting()
                .lights()
                .get(0)
                .intensity())
        .isCloseTo(Math.PI, within(1e-9));
    assertThat(
            model("noon.gltf", InputOptions.Lights.FILE, Mat4.IDENTITY)
                .lighting()
                .lights()
                .get(0)
                .intensity())
        .isEqualTo(683);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void fileSavedWithMarkAndWindowsLineEndsReadsLikeCleanOne(String charset) throws IOException {
    String text =
        "\ufeff// Größe\r\n{\"objects\": [{\"name\": \"Würfel 箱\", \"shape\": \"box\"}]}\r\n";
    Path file = Files.writeString(folder.resolve("SCENE.JSON"), text, Charset.forName(charset));
    assertThat(
            SceneFiles.load(file, Sources.of(null, warnings::add), Workers.SERIAL)
                .scene()
                .objects())
        .extracting(ObjectSpec::name)
        .containsExactly("Würfel 箱");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [] | 1 | the top level must be an object
          {'new': 1, 'version': 2} | 23 | a newer release is needed
          {'asset': {}} | 1 | looks like a glTF model
          {'object': []} | 2 | did you mean "objects"?
          {'image': {'samples': 3}} | 23 | samples must be 1, 2, 4, 8 or 16
          {'image': {'width': 70000}} | 21 | image.width must be from 1 to 65536
          {'image': {'background': 'red'}} | 26 | must be "transparent" or a colour
          {'ambient': '#12345'} | 13 | not a colour like #rrggbb
          {'ambient': [1, -1, 1]} | 13 | not negative
          {'lights': [{'type': 'sopt'}]} | 22 | did you mean "spot"?
          {'lights': [{'direction': [0,0,0]}]} | 13 | direction must be finite and not zero
          {'lights': [{'type': 'area', 'samples': 5}]} | 13 | square number
          {'objects': [{}]} | 14 | needs a "model", a "mesh" or a "shape"
          {'objects': [{'modle': 'a.obj'}]} | 15 | did you mean "model"?
          {'objects': [{'model': ''}]} | 24 | must be a file name
          {'objects': [{'model': 'a.obj', 'shape': 'box'}]} | 42 | only one of
          {'objects': [{'shape': 'box', 'material': 'x'}]} | 43 | "materials" has no "x"
          {'objects': [{'shape': 'box', 'scale': 2, 'matrix': []}]} | 53 | takes the place of
          {'objects': [{'mesh': {'positions': [0,0,0]}}]} | 37 | multiple of 9
          {'objects': [{'mesh': {'positions': [0,0,0], 'indices': [0,0,1]}}]} | 62 | must be from 0 to 0
          {'objects': [{'shape': {'type': 'bezier', 'patches': [[[0,0,0]]]}}]} | 55 | needs 16 control points
          """)
  void faultIsReportedWithItsPlaceAndCause(String json, int column, String cause) {
    assertThatThrownBy(() -> scene(json))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(folder.resolve("s.json") + ":1:" + column + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void tooManyLightsAreRefused() {
    assertThatThrownBy(() -> scene("{'lights': [" + "{},".repeat(Limits.LIGHTS + 1) + "]}"))
        .hasMessageContaining("limit of 1024 lights");
  }

  @Test
  void instancesThatAddUpToTooManyTrianglesAreRefused() {
    // 250,000 spheres of 9,024 triangles each.
    assertThatThrownBy(() -> scene("{'objects': [" + "{'shape': 'sphere'},".repeat(250_000) + "]}"))
        .hasMessageContaining("limit of 2000000000 triangles");
  }

  @Test
  void aBackslashThatJsonReadAsATabIsExplained() {
    assertThatThrownBy(() -> object("{'model': 'models\\teapot.obj'}"))
        .hasMessageContaining("with / or \\\\ between its folders");
  }
}
