package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.io.image.png.PngReader;
import dev.rasterizer.model.image.Image;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenderCommandTest {
  private static final Path ASSETS = Path.of("../scenes/assets");
  private static final int RED = 0xffff0000;
  private static final int GREEN = 0xff00ff00;
  private static final int BLUE = 0xff0000ff;

  /** A white cube with a red plate on +X, a green one on +Y and a blue one on +Z. */
  private static final String AXES =
      """
      'image': {'width': 41, 'height': 41, 'samples': 1},
      'objects': [
        {'shape': 'box', 'material': {'shading': 'unlit'}},
        {'shape': 'box', 'scale': [0.1, 1, 1], 'translate': [0.55, 0, 0], 'material': {'shading': 'unlit', 'baseColor': '#ff0000'}},
        {'shape': 'box', 'scale': [1, 0.1, 1], 'translate': [0, 0.55, 0], 'material': {'shading': 'unlit', 'baseColor': '#00ff00'}},
        {'shape': 'box', 'scale': [1, 1, 0.1], 'translate': [0, 0, 0.55], 'material': {'shading': 'unlit', 'baseColor': '#0000ff'}}]
      """;

  @TempDir Path folder;

  private Path scene(String name, String keys) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, "{" + keys.replace('\'', '"') + "}");
  }

  private Path plain(String name, String background) throws IOException {
    return scene(name, "'image': {'width': 3, 'height': 3, 'background': '" + background + "'}");
  }

  private Image render(Path input, String options) throws IOException {
    run(input, options).succeeded();
    return read("out.png");
  }

  private Invocation run(Path input, String options) {
    List<Object> args = new ArrayList<>(List.of("render", input, "-o", folder.resolve("out.png")));
    args.addAll(options.isEmpty() ? List.of() : List.of(options.split(" ")));
    return Invocation.of(args.toArray());
  }

  private Image read(String name) throws IOException {
    return PngReader.decode(Files.readAllBytes(folder.resolve(name)), name);
  }

  private int middle(String name) throws IOException {
    Image image = read(name);
    return image.pixel(image.width() / 2, image.height() / 2);
  }

  private static long count(Image image, int argb) {
    return Arrays.stream(image.argb()).filter(pixel -> pixel == argb).count();
  }

  @ParameterizedTest
  @CsvSource({
    "--view front, ff0000ff",
    "--view right, ffff0000",
    "--view top, ff00ff00",
    "--view left, ffffffff",
    "--azimuth 90 --elevation 0 --orthographic, ffff0000",
    "--azimuth -90 --elevation 0, ffffffff"
  })
  void viewLooksAtTheSideItNames(String options, String argb) throws IOException {
    Path scene = scene("s.json", "'camera': {'eye': [9, 9, 9], 'target': [20, 9, 9]}," + AXES);
    assertThat(render(scene, options).pixel(20, 20)).isEqualTo(Integer.parseUnsignedInt(argb, 16));
  }

  @Test
  void upAxisTurnsModelUpright() throws IOException {
    // The nut's hole runs along its Y axis.
    String options = "--size 21x21 --view front --background ff0000 --up ";
    assertThat(render(ASSETS.resolve("nut.stl"), options + "y").pixel(10, 10)).isNotEqualTo(RED);
    assertThat(render(ASSETS.resolve("nut.stl"), options + "z").pixel(10, 10)).isEqualTo(RED);
  }

  @Test
  void camerasAreChosenByNameOrNumberOrAllAtOnce() throws IOException {
    Path scene =
        scene(
            "s.json",
            "'cameras': {'front': {'eye': [0, 0, 5]}, '../side': {'eye': [5, 0, 0]}}," + AXES);
    assertThat(render(scene, "--camera ../side").pixel(20, 20)).isEqualTo(RED);
    assertThat(render(scene, "--camera 0").pixel(20, 20)).isEqualTo(BLUE);
    assertThat(run(scene, "--camera back").err()).contains("its cameras are front, ../side");
    run(scene, "--all-cameras").succeeded();
    assertThat(List.of(middle("out-front.png"), middle("out-.._side.png")))
        .containsExactly(BLUE, RED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--view front --turntable 4", "--turntable 4"})
  void turntableGoesFromTheFrontRoundToTheRight(String options) throws IOException {
    run(scene("s.json", "'camera': {'eye': [0, 0, 5]}," + AXES), options).succeeded();
    assertThat(List.of(middle("out-0000.png"), middle("out-0001.png"), middle("out-0003.png")))
        .containsExactly(BLUE, RED, 0xffffffff);
    assertThat(folder.resolve("out-0004.png")).doesNotExist();
  }

  @Test
  void framesAreThePicturesAtEvenlySpacedTimes() throws IOException {
    Path model = ASSETS.resolve("signal.gltf");
    run(model, "--size 48x48 --camera driver --frames 4").succeeded();
    assertThat(read("out-0003.png").argb())
        .isEqualTo(render(model, "--size 48x48 --camera driver --time 1.5").argb())
        .isNotEqualTo(read("out-0000.png").argb());
  }

  @Test
  void framingHoldsStillWhileAnAnimationPlays() throws IOException {
    run(
            ASSETS.resolve("signal.gltf"),
            "--size 48x48 --view front --background transparent --frames 3")
        .succeeded();
    Image first = read("out-0000.png");
    Image last = read("out-0002.png");
    // Only the post and its base are in the lower half.
    for (int i = 48 * 28; i < 48 * 48; i++) {
      assertThat(last.argb()[i] >>> 24).isEqualTo(first.argb()[i] >>> 24);
    }
    assertThat(last.argb()).isNotEqualTo(first.argb());
  }

  @Test
  void regionIsTheSameCropOfTheWholePicture() throws IOException {
    Path scene = Path.of("../scenes/shadows/spot.json");
    Image whole = render(scene, "--threads 1");
    Image part = render(scene, "--region 101,67,53,31 --threads 3");
    for (int i = 0; i < 53 * 31; i++) {
      assertThat(part.argb()[i]).isEqualTo(whole.pixel(101 + i % 53, 67 + i / 53));
    }
    assertThat(run(scene, "--region 200,0,41,1").status()).isEqualTo(2);
  }

  @Test
  void floorAddsOnlyShadow() throws IOException {
    String options = "--size 64x48 --samples 1 --background transparent";
    Image bare = render(ASSETS.resolve("gem.ply"), options);
    Image floored = render(ASSETS.resolve("gem.ply"), options + " --floor");
    int[] added =
        IntStream.range(0, 64 * 48)
            .filter(i -> bare.argb()[i] == 0)
            .map(i -> floored.argb()[i])
            .toArray();
    assertThat(Arrays.stream(added))
        .allMatch(argb -> (argb & 0xffffff) == 0)
        .anyMatch(argb -> argb != 0);
  }

  @Test
  void wireframeReplacesSurfacesAndEdgesLieOverThem() throws IOException {
    Path scene = scene("s.json", AXES);
    Image wireframe = render(scene, "--wireframe --edge-color 123456");
    Image edged = render(scene, "--edges --edge-color 123456");
    assertThat(count(wireframe, BLUE)).isZero();
    assertThat(count(edged, BLUE)).isPositive();
    assertThat(count(edged, 0xff123456)).isPositive().isLessThan(count(wireframe, 0xff123456));
  }

  @Test
  void shadowPicturesAreWrittenForEachLightThatCastsShadows() throws IOException {
    Path scene = scene("s.json", "'lights': [{'shadow': false}, {'shadow': {'size': 32}}]," + AXES);
    run(scene, "--shadows " + folder.resolve("shadows")).succeeded();
    assertThat(folder.resolve("shadows").toFile().list())
        .containsExactlyInAnyOrder("light2-map.png", "light2-mask.png");
    assertThat(read("shadows/light2-mask.png").width()).isEqualTo(41);
  }

  @Test
  void stereoThroughCurvedCameraIsBadInput() throws IOException {
    Path scene = scene("s.json", "'camera': {'type': 'equirectangular', 'eye': [0, 0, 5]}," + AXES);
    assertThat(run(scene, "--stereo anaglyph").status()).isEqualTo(2);
  }

  @Test
  void badFileDoesNotStopTheRestOfFolder() throws IOException {
    scene("in/a.json", "'objetcs': []");
    plain("in/deep/b.json", "#ff0000");
    Invocation run = Invocation.of("render", folder.resolve("in"), "-o", folder.resolve("out"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("a.json:1:2", "Rendered 1 of 2");
    assertThat(middle("out/deep/b.png")).isEqualTo(RED);
  }

  @Test
  void jsonOfAnotherKindIsSkippedInFolderButRefusedByName() throws IOException {
    Path other = scene("in/package.json", "'name': 'x', 'scripts': {}");
    plain("in/b.json", "#ff0000");
    assertThat(Invocation.of("render", folder.resolve("in"), "-o", folder).succeeded().err())
        .contains("skipped");
    assertThat(run(other, "").status()).isEqualTo(2);
  }

  @Test
  void inputsOfOneNameGetPicturesOfTheirOwn() throws IOException {
    Invocation.of(
            "render",
            plain("x/a.json", "#ff0000"),
            plain("y/A.json", "#00ff00"),
            plain("b.json", "#0000ff"),
            plain("b.jsonc", "#ff0000"),
            "-o",
            folder.resolve("out"))
        .succeeded();
    assertThat(
            List.of(
                middle("out/a.png"),
                middle("out/A-2.png"),
                middle("out/b.json.png"),
                middle("out/b.jsonc.png")))
        .containsExactly(RED, GREEN, BLUE, RED);
  }

  @Test
  void outputNeverReplacesTextureEvenOfLaterInput() throws IOException {
    Path texture = Files.copy(ASSETS.resolve("letter.png"), folder.resolve("a.png"));
    Path first = plain("a.json", "#ff0000");
    Path second =
        scene("b.json", "'objects': [{'shape': 'box', 'material': {'texture': 'a.png'}}]");
    assertThat(Invocation.of("render", second, "-o", texture).err())
        .contains("would overwrite an input");
    assertThat(Invocation.of("render", first, second, "--size", "4x4", "-o", folder).status())
        .isEqualTo(2);
    assertThat(texture).hasSameBinaryContentAs(ASSETS.resolve("letter.png"));
    assertThat(folder.resolve("b.png")).exists();
  }

  @Test
  void failureLeavesTheEarlierPicture() throws IOException {
    render(plain("s.json", "#ff0000"), "");
    assertThat(run(plain("s.json", "#ff"), "").status()).isEqualTo(2);
    assertThat(middle("out.png")).isEqualTo(RED);
  }

  @Test
  void rootConfinesWhatSceneMayName() throws IOException {
    Files.copy(ASSETS.resolve("gem.ply"), folder.resolve("gem.ply"));
    Path scene = scene("in/s.json", "'objects': [{'model': '../gem.ply'}]");
    run(scene, "--size 4x4").succeeded();
    assertThat(run(scene, "--root " + folder.resolve("in")).err()).contains("--root");
  }

  @Test
  @Timeout(120)
  void watchRendersAgainAfterChangeEvenIfItWasBrokenBetween() throws Exception {
    Path scene = plain("s.json", "#ff0000");
    StringWriter err = new StringWriter();
    String[] args = {
      "render", scene.toString(), "-o", folder.resolve("out.png").toString(), "--watch"
    };
    Thread watching =
        new Thread(() -> Main.run(args, new PrintWriter(new StringWriter()), new PrintWriter(err)));
    watching.start();
    try {
      awaitText(err, "Watching");
      plain("s.json", "broken");
      awaitText(err, "error: ");
      assertThat(middle("out.png")).isEqualTo(RED);
      plain("s.json", "#00ff00");
      awaitText(err, "again");
      assertThat(middle("out.png")).isEqualTo(GREEN);
    } finally {
      watching.interrupt();
      watching.join();
    }
  }

  private static void awaitText(StringWriter writer, String text) throws InterruptedException {
    while (!writer.toString().contains(text)) {
      Thread.sleep(20);
    }
  }
}
