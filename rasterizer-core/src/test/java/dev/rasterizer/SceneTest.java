package dev.rasterizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.error.InputException;
import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.TextureSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SceneTest {
  private static final String TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";

  private final Renderer renderer = Renderer.create();

  @TempDir Path folder;

  @Test
  void codeAndJsonThatSayTheSameGiveTheSamePicture() {
    Picture tiles = Picture.of(2, 1, 0xffff0000, 0xff00ff00);
    tiles.write(folder.resolve("tiles.png"));
    String json =
        """
        { "image": { "width": 64, "height": 48, "samples": 2, "background": "#102030",
                     "toneMap": "neutral", "exposure": 1.5 },
          "camera": { "eye": [2, 2, 3], "target": [0, 0, 0], "fovY": 40 },
          "ambient": [0.1, 0.1, 0.2], "ambientOcclusion": { "radius": 0.5, "strength": 0.7 },
          "environment": { "intensity": 0.3, "rotation": 40 },
          "lights": [{ "type": "point", "position": [1, 3, 1], "intensity": 20 }],
          "objects": [
            { "shape": "box", "scale": 0.5, "rotate": [10, 20, 30], "translate": [0, 0.5, 0],
              "material": { "baseColor": "#ff8000", "metallic": 0.5, "roughness": 0.25 } },
            { "shape": "ground", "castShadow": false, "material": {
              "texture": { "file": "tiles.png", "wrap": "mirror", "filter": "bilinear" } } } ] }
        """;
    Material orange =
        Material.builder().baseColor(Color.hex("#ff8000")).metallic(0.5).roughness(0.25).build();
    Texture texture =
        Texture.of(tiles).withWrap(Texture.Wrap.MIRROR).withFilter(Texture.Filter.BILINEAR);
    Scene built =
        Scene.builder()
            .size(64, 48)
            .samples(2)
            .background(Color.hex("#102030"))
            .toneMap(Scene.ToneMap.NEUTRAL)
            .exposure(1.5)
            .camera(Camera.perspective(new Vec3(2, 2, 3), Vec3.ZERO, 40))
            .ambient(Color.linear(0.1, 0.1, 0.2))
            .ambientOcclusion(0.5, 0.7)
            .environment(Environment.studio().withIntensity(0.3).withRotation(40))
            .add(new Light.Point(new Vec3(1, 3, 1), Color.WHITE, 20, Shadow.AUTO))
            .add(
                SceneObject.of("box", Model.box())
                    .scaled(0.5)
                    .rotated(10, 20, 30)
                    .translated(0, 0.5, 0)
                    .withMaterial(orange))
            .add(
                SceneObject.of("floor", Model.ground())
                    .withShadows(false, true)
                    .withMaterial(Material.builder().texture(texture).build()))
            .build();
    Scene parsed = Loader.create().parseScene(json, folder.resolve("scene.json"));
    assertThat(renderer.render(built)).isEqualTo(renderer.render(parsed));
  }

  @Test
  void arraysAndBuildersCanBeChangedAfterwardsWithoutEffect() {
    float[] positions = {-9, -9, 0, 9, -9, 0, 0, 9, 0};
    float[] colors = {1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1};
    int[] indices = {0, 1, 2};
    MeshBuilder mesh = Model.triangles(positions).indices(indices).colors(colors);
    Arrays.fill(positions, 0);
    Arrays.fill(colors, 0);
    Arrays.fill(indices, 0);
    Material unlit = Material.builder().shading(Material.Shading.UNLIT).build();
    Scene.Builder builder =
        Scene.builder()
            .size(1, 1)
            .camera(Camera.orthographic(new Vec3(0, 0, 1), Vec3.ZERO, 1))
            .add(SceneObject.of("red", mesh.build()).withMaterial(unlit));
    Scene scene = builder.build();
    builder.objects(List.of());
    Picture picture = renderer.render(scene);
    picture.pixels()[0] = 0;
    picture.toBufferedImage().setRGB(0, 0, 0);
    assertThat(picture).isEqualTo(Picture.of(1, 1, 0xffff0000));
  }

  @Test
  void aPictureSurvivesAwtAndPng() throws IOException {
    Picture picture = Picture.of(2, 2, 0x00010203, 0x80405060, 0xffffffff, 0xff808080);
    assertThat(Picture.from(picture.toBufferedImage())).isEqualTo(picture);
    assertThat(Picture.read(Files.write(folder.resolve("p.png"), picture.toPng())))
        .isEqualTo(picture)
        .isNotEqualTo(Picture.of(4, 1, picture.pixels()));
  }

  @Test
  void warningsAreKeptWithWhatWasLoaded() throws IOException {
    Path file = Files.writeString(folder.resolve("t.obj"), "mtllib absent.mtl\n" + TRIANGLE);
    assertThat(Scene.load(file).warnings()).singleElement().asString().contains("absent.mtl");
    assertThat(Model.load(file).warnings()).singleElement().asString().contains("absent.mtl");
  }

  @Test
  void aRootConfinesEveryKindOfRead() throws IOException {
    Path inside = Files.createDirectory(folder.resolve("inside"));
    Path model = Files.writeString(folder.resolve("t.obj"), TRIANGLE);
    Path scene =
        Files.writeString(inside.resolve("s.json"), "{\"objects\": [{\"model\": \"../t.obj\"}]}");
    Loader confined = Loader.create().withRoot(inside);
    assertThat(Scene.load(scene).objects()).hasSize(1);
    for (ThrowingCallable read :
        List.<ThrowingCallable>of(
            () -> confined.scene(scene),
            () -> confined.parseScene(Files.readString(scene), scene),
            () -> confined.model(model),
            () -> confined.picture(model),
            () -> confined.environment(model))) {
      assertThatThrownBy(read).isInstanceOf(InputException.class).hasMessageContaining("outside");
    }
  }

  @Test
  void aFilesCamerasAreChosenByName() {
    String json =
        """
        { "image": { "width": 9, "height": 9 }, "objects": [{ "shape": "box" }], "cameras": {
          "near": { "eye": [0, 0, 2], "target": [0, 0, 0] },
          "far": { "eye": [0, 0, 5], "target": [0, 0, 0] } } }
        """;
    Scene scene = Loader.create().parseScene(json, folder.resolve("s.json"));
    assertThat(scene.cameraNames()).containsExactly("near", "far");
    Hit hit = renderer.pick(scene.toBuilder().camera("far").build(), 4, 4).orElseThrow();
    assertThat(Math.abs(hit.depth() - 4.5)).isLessThan(1e-6);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> scene.toBuilder().camera("side"))
        .withMessageContaining("[near, far]");
  }

  @Test
  void valuesOutOfRangeAreRefusedWhereTheyAreGiven() {
    SceneObject box = SceneObject.of("box", Model.box());
    Vec3 nowhere = new Vec3(Double.NaN, 0, 0);
    Picture dot = Picture.of(1, 1, 0);
    for (ThrowingCallable misuse :
        List.<ThrowingCallable>of(
            () -> Scene.builder().size(0, 1),
            () -> Scene.builder().samples(3),
            () -> Scene.builder().framedFrom(0, 91),
            () -> Material.builder().roughness(Double.NaN),
            () -> Model.triangles(0, 0),
            () -> Model.triangles(new float[9]).uvs(0, 0),
            () -> Model.triangles(new float[9]).indices(0, 1, 3).build(),
            () -> box.translated(Double.POSITIVE_INFINITY, 0, 0),
            () -> box.transformed(Mat4.ofRows(new double[16])),
            () -> box.scaled(1e200).scaled(1e200),
            () -> Color.srgb(255, 128, 0, 1),
            () -> new Light.Point(nowhere, Color.WHITE, 1, Shadow.AUTO),
            () -> new Light.Spot(nowhere, Vec3.UP, 0, 45, Color.WHITE, 1, Shadow.AUTO),
            () -> new Light.Area(Vec3.ZERO, Vec3.UP, nowhere, 4, Color.WHITE, 1, Shadow.AUTO),
            () -> Comparison.of(dot, dot, Tolerance.EXACT.ignoreMask(Picture.of(2, 1, 0, 0))),
            () -> Picture.of(2, 2, 0),
            () -> Texture.of(Picture.of(16_385, 1, new int[16_385])),
            () -> Renderer.create().withThreads(0))) {
      assertThatIllegalArgumentException().isThrownBy(misuse);
    }
  }

  @Test
  @SuppressWarnings("NullAway")
  void aLightRefusesNullWhenItIsMade() {
    assertThatNullPointerException()
        .isThrownBy(() -> new Light.Point(Vec3.UP, null, 1, Shadow.AUTO));
    assertThatNullPointerException()
        .isThrownBy(() -> new Light.Directional(Vec3.UP, Color.WHITE, 1, null));
    assertThatNullPointerException().isThrownBy(() -> new Shadow(null, 0));
  }

  @Test
  void eachExportedChoiceHasAnInternalOneOfItsName() {
    assertNamesIn(Scene.ToneMap.values(), ImageSpec.ToneMap.values());
    assertNamesIn(Material.Shading.values(), MaterialSpec.Shading.values());
    assertNamesIn(Material.AlphaMode.values(), MaterialSpec.AlphaMode.values());
    assertNamesIn(Texture.Wrap.values(), TextureSpec.Wrap.values());
    assertNamesIn(Texture.Filter.values(), TextureSpec.Filter.values());
  }

  private static void assertNamesIn(Enum<?>[] exported, Enum<?>[] internal) {
    assertThat(Arrays.stream(exported).map(Enum::name))
        .isSubsetOf(Arrays.stream(internal).map(Enum::name).toList());
  }
}
