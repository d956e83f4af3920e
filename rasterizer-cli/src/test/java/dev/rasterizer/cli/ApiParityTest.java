package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.Animation;
import dev.rasterizer.Comparison;
import dev.rasterizer.Edges;
import dev.rasterizer.Environment;
import dev.rasterizer.GoldenSuite;
import dev.rasterizer.Loader;
import dev.rasterizer.Model;
import dev.rasterizer.Picture;
import dev.rasterizer.Renderer;
import dev.rasterizer.Scene;
import dev.rasterizer.SceneObject;
import dev.rasterizer.SuiteResult;
import dev.rasterizer.Tolerance;
import dev.rasterizer.camera.Camera;
import dev.rasterizer.light.Light;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The API gives the pictures that options and scene files give. */
class ApiParityTest {
  private static final Path ASSETS = Path.of("../scenes/assets");
  private static final Path NUT = ASSETS.resolve("nut.stl");
  private static final Path SIGNAL = ASSETS.resolve("signal.gltf");

  private final Renderer renderer = Renderer.create();

  @TempDir Path folder;

  private static Scene.Builder small(Scene scene) {
    return scene.toBuilder().size(64, 48);
  }

  private Picture rendered(Path input, String options, String name) {
    List<Object> words = new ArrayList<>(List.of("render", input, "--size", "64x48"));
    words.addAll(List.of("-o", folder.resolve("out.png")));
    words.addAll(List.of(options.split(" ", -1)));
    Invocation.of(words.toArray()).succeeded();
    return Picture.read(folder.resolve(name));
  }

  private Picture parsed(String json) {
    Scene scene =
        Loader.create().parseScene(json.replace('\'', '"'), ASSETS.resolve("inline.json"));
    return renderer.render(small(scene).build());
  }

  @Test
  void upAxisFloorAndAnOrthographicView() {
    Scene nut = Loader.create().withUp(Loader.Axis.Z).scene(NUT);
    Scene.Builder builder =
        small(nut).orthographicFrom(10, 40).add(SceneObject.floorUnder(nut.objects()));
    assertThat(renderer.render(builder.build()))
        .isEqualTo(
            rendered(NUT, "--up z --floor --orthographic --azimuth 10 --elevation 40", "out.png"));
  }

  @Test
  void aModelByItselfIsTurnedUprightToo() {
    Model nut = Loader.create().withUp(Loader.Axis.Z).model(NUT);
    assertThat(
            renderer.render(Scene.builder().size(64, 48).add(SceneObject.of("nut", nut)).build()))
        .isEqualTo(parsed("{'objects': [{'model': 'nut.stl', 'rotate': [-90, 0, 0]}]}"));
  }

  @Test
  void edges() {
    Edges edges = Edges.features().withColor(Color.hex("#ff0000")).withWidth(3).withCreaseAngle(5);
    SceneObject nut = SceneObject.of("nut", Model.load(NUT)).withEdges(edges);
    String style = "{'mode': 'features', 'color': '#ff0000', 'pixelWidth': 3, 'creaseAngle': 5}";
    assertThat(renderer.render(Scene.builder().size(64, 48).add(nut).build()))
        .isEqualTo(parsed("{'objects': [{'model': 'nut.stl', 'edges': " + style + "}]}"))
        .isNotEqualTo(parsed("{'objects': [{'model': 'nut.stl'}]}"));
  }

  @Test
  void stereoHoldsWhicheverCameraIsSetLast() {
    Scene.Builder builder = Scene.builder().size(64, 48).add(SceneObject.of("box", Model.box()));
    builder.stereo(Scene.StereoLayout.ANAGLYPH, 0.3, 2);
    builder.camera(Camera.perspective(new Vec3(1, 1, 3), Vec3.ZERO, 45));
    String stereo = "'stereo': {'layout': 'anaglyph', 'separation': 0.3, 'convergence': 2}";
    assertThat(renderer.render(builder.build()))
        .isEqualTo(
            parsed(
                "{'camera': {'eye': [1, 1, 3], " + stereo + "}, 'objects': [{'shape': 'box'}]}"));
  }

  @Test
  void bezierPatches() {
    List<Vec3> points = new ArrayList<>();
    List<String> written = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      int[] at = {i % 4, i / 4, i % 3};
      points.add(new Vec3(at[0], at[1], at[2]));
      written.add(Arrays.toString(at));
    }
    SceneObject patch = SceneObject.of("patch", Model.bezier(List.of(points), 5));
    String shape = "{'type': 'bezier', 'segments': 5, 'patches': [" + written + "]}";
    assertThat(renderer.render(Scene.builder().size(64, 48).add(patch).build()))
        .isEqualTo(parsed("{'objects': [{'shape': " + shape + "}]}"));
    assertThatThrownBy(() -> Model.bezier(List.of(points, points), 1024))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("4194304 triangles");
  }

  @Test
  void sequences() {
    Animation signal = Loader.create().animation(SIGNAL).map(scene -> small(scene).build());
    assertThat(signal.seconds()).isPositive();
    List<Scene> frames = signal.frames(4, signal.seconds() / 4);
    assertThat(renderer.render(frames.get(2)))
        .isEqualTo(rendered(SIGNAL, "--frames 4", "out-0002.png"))
        .isNotEqualTo(renderer.render(frames.get(0)));
    List<Scene> turn = Animation.of(signal.at(0)).turntable(3, 0);
    assertThat(turn).hasSize(3);
    assertThat(renderer.render(turn.get(1)))
        .isEqualTo(rendered(SIGNAL, "--turntable 3", "out-0001.png"));
  }

  @Test
  void aFramedScenesCameraAndLightsAreThoseOfItsPicture() {
    Scene framed = small(Scene.load(NUT)).framedFrom(0, 20).build();
    assertThat(framed.usesDefaultRig()).isTrue();
    assertThat(framed.environment()).isEmpty();
    Scene spelledOut =
        framed.toBuilder()
            .camera(framed.camera())
            .lights(framed.lights())
            .environment(Environment.studio())
            .build();
    assertThat(spelledOut.usesDefaultRig()).isFalse();
    assertThat(spelledOut.camera()).isEqualTo(framed.camera());
    assertThat(renderer.render(spelledOut)).isEqualTo(renderer.render(framed));
  }

  @Test
  void benchMovesEveryLightEachFrameButTooLittleToSee() {
    Scene scene = small(Scene.load(Path.of("../scenes/lighting/many-lights.json"))).build();
    MovingLights scenes = new MovingLights(scene);
    List<Light> first = scenes.next().lights();
    Scene second = scenes.next();
    assertThat(first).hasSameSizeAs(scene.lights()).doesNotContainAnyElementsOf(scene.lights());
    assertThat(second.lights()).doesNotContainAnyElementsOf(first);
    assertThat(Comparison.of(renderer.render(scene), renderer.render(second)).maxLevels())
        .isLessThan(2);
  }

  @Test
  void aSuiteIsRecordedCheckedAndReportedAsByVerify() throws IOException {
    Path scenes = Files.createDirectory(folder.resolve("scenes"));
    Path goldens = folder.resolve("goldens");
    Files.writeString(scenes.resolve("a.json"), "{\"objects\": [{\"shape\": \"box\"}]}");
    Files.writeString(scenes.resolve("b.json"), "{\"objects\": [{\"shape\": \"cone\"}]}");
    GoldenSuite suite = GoldenSuite.of(scenes, goldens).withChange(scene -> small(scene).build());
    assertThat(suite.verify().failures()).containsExactly("a.json", "b.json");
    assertThat(suite.update().updated()).containsExactly("a.json", "b.json");
    Invocation.of("verify", scenes, "--golden", goldens, "--size", "64x48").succeeded();

    Files.writeString(scenes.resolve("b.json"), "{\"objects\": [{\"shape\": \"torus\"}]}");
    Files.copy(goldens.resolve("a.png"), goldens.resolve("gone.png"));
    SuiteResult result = suite.withReport(folder.resolve("report")).verify();
    assertThat(result.passed()).isFalse();
    assertThat(result.orphans()).containsExactly("gone.png");
    assertThat(result.toString()).contains("1 passed, 1 changed", "changed: b.json", "\"torus\"");
    assertThat(folder.resolve("report/results.json")).hasContent(result.toJson());
    assertThat(suite.withShard(1, 2).verify().passed()).isTrue();
    assertThat(suite.withFilter(List.of(), List.of("b.")).verify().passed()).isTrue();
    assertThat(suite.withTolerance(Tolerance.EXACT.maxPercent(100)).verify().passed()).isTrue();
  }
}
