package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.GoldenSuite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Several views of each input, their depths, and warnings that fail. */
class VerifyViewsTest {
  private static final Path ASSETS = Path.of("../scenes/assets");

  /** A tetrahedron, whose last corner can be moved. */
  private static final String SOLID =
      "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 %s\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n";

  @TempDir Path folder;
  private SquareScenes tree;

  @BeforeEach
  void makeFolder() throws IOException {
    tree = new SquareScenes(folder);
    Files.createDirectories(tree.scenes());
  }

  private List<String> goldens() throws IOException {
    return SquareScenes.filesUnder(tree.goldens());
  }

  private static Object[] words(String options) {
    return ("--size 24x24 " + options).split(" ", -1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--view all --up z --orthographic",
        "--view top --color ff0000 --feature-edges --floor",
        "--turntable 3 --lights rig",
        "--all-cameras --time 0.5 --variant go",
        "--camera 0 --frames 2 --environment studio --ambient-occlusion"
      })
  void theGoldensAreThePicturesThatRenderMakes(String options) throws IOException {
    Files.copy(ASSETS.resolve("signal.gltf"), tree.scenes().resolve("signal.gltf"));
    tree.accept(words(options));
    Path rendered = folder.resolve("rendered");
    Invocation.of(
            Stream.concat(
                    Stream.of("render", tree.scenes(), "-o", rendered), Stream.of(words(options)))
                .toArray())
        .succeeded();
    assertThat(goldens()).isEqualTo(SquareScenes.filesUnder(rendered));
    Invocation.of("diff", tree.goldens(), rendered).succeeded();
    assertThat(tree.verify(words(options + " --prune")).succeeded().out())
        .startsWith(goldens().size() + " passed");
    assertThat(tree.verify(words("--exposure 1")).status()).isEqualTo(1);
  }

  @Test
  void sixSidesAreCheckedAndOutliveARunWithoutThem() throws IOException {
    tree.file("part.obj", SOLID.formatted(1)).file("gone.obj", SOLID.formatted(1));
    tree.accept(words("--view all --depth"));
    assertThat(goldens()).hasSize(24).contains("part-front.png", "part-bottom-depth.npy");
    Files.delete(tree.scenes().resolve("gone.obj"));
    tree.verify(words("--view front,top --prune")).succeeded();
    assertThat(goldens()).hasSize(12).allMatch(name -> name.startsWith("part-"));
  }

  @Test
  void theCommandThatAcceptsOneViewLeavesTheOthersFailing() throws IOException {
    tree.file("part.obj", SOLID.formatted(1)).accept(words("--view left,top --orthographic"));
    tree.file("part.obj", SOLID.formatted(2));
    String results = tree.verify(words("--view left,top --orthographic --json")).out();
    assertThat(SquareScenes.json(results).list("results").get(1).object().get("accept").string())
        .contains(" --view=left,top --orthographic ", "part.obj#top");
    tree.accept(words("--view left,top --orthographic --filter part.obj#top"));
    assertThat(
            SquareScenes.outcomes(
                tree.verify(words("--view left,top --orthographic --json")).out()))
        .hasToString("{part.obj#left=changed, part.obj#top=passed}");
  }

  @Test
  void aSceneListsItsViewsUnlessTheRunChoosesOne() throws IOException {
    String scene =
        """
        {"cameras": {"near": {"eye": [0, 0, 2]}}, "objects": [{"shape": "cone"}],
         "verify": {"views": ["near", "%s"]}}
        """;
    tree.file("a.json", scene.formatted("top")).accept("--size", "24x24");
    assertThat(goldens()).containsExactly("a-near.png", "a-top.png");
    assertThat(
            GoldenSuite.of(tree.scenes(), tree.goldens())
                .withChange(each -> each.toBuilder().size(24, 24).build())
                .withViews(List.of("top", "left"))
                .verify()
                .failures())
        .containsExactly("a.json#left");
    assertThat(tree.verify(words("--view left")).out()).contains("golden missing: a.json\n");
    Invocation typo = tree.file("a.json", scene.formatted("tpo")).verify();
    assertThat(typo.status()).isEqualTo(2);
    assertThat(typo.err()).contains("a.json:2:", "\"tpo\"", "top", "near");
  }

  @Test
  void aViewNeverTakesAnotherInputsGolden() throws IOException {
    tree.square("a.json", "#ffffff", 0, "\"verify\": {\"views\": [\"front\"]}")
        .square("a-front.json", "#ff0000");
    assertThat(tree.verify("--update").err()).contains("the golden of a-front.json");
    tree.verify("--filter", "a-front.json").succeeded();
  }

  @Test
  void depthShowsAChangeThatThePictureHides() throws IOException {
    tree.square("a.json", "#ffffff").accept("--depth");
    Path scene = tree.scenes().resolve("a.json");
    Files.writeString(scene, Files.readString(scene).replace("[0, 0, 0],\n", "[0, 0, 0.25],\n"));
    tree.verify().succeeded();
    Invocation run = tree.verify("--depth", "--json", "--report", tree.report());
    assertThat(SquareScenes.outcomes(run.out()))
        .hasToString("{a.json=passed, a.json#depth=changed}");
    assertThat(SquareScenes.json(run.out()).get("differentPixels").integer()).isEqualTo(16);
    tree.verify("--depth", "--tolerance-absolute", 0.3).succeeded();
    assertThat(tree.verify("--depth", "--tolerance-absolute", 0.2).out()).contains("\"square\"");
  }

  @Test
  void aMissingTextureIsReportedAndFailsAStrictRun() throws IOException {
    tree.file("a.mtl", "newmtl m\nmap_Kd absent.png\n")
        .file("a.obj", "mtllib a.mtl\nusemtl m\n" + SOLID.formatted(1));
    assertThat(tree.verify(words("--strict --update")).status()).isEqualTo(1);
    assertThat(tree.verify(words("--strict")).err()).doesNotContain("--update");
    assertThat(tree.goldens().resolve("a.png")).doesNotExist();
    tree.accept("--size", "24x24");
    tree.verify("--size", "24x24", "--report", tree.report()).succeeded();
    for (String report : List.of("index.html", "results.json", "junit.xml", "summary.md")) {
      assertThat(tree.report().resolve(report)).content().as(report).contains("absent");
    }
    Invocation strict = tree.verify(words("--strict"));
    assertThat(strict.status()).isEqualTo(1);
    assertThat(strict.out()).contains("a.obj", "a warning fails the scene");
    assertThat(strict.err()).containsOnlyOnce("absent.png").doesNotContain("--update");
  }

  @Test
  void aBlankPictureFailsAStrictRunUnlessItsSceneSaysOtherwise() throws IOException {
    tree.square("a.json", "#ffffff", 100, "").accept();
    assertThat(tree.verify("--strict").status()).isEqualTo(1);
    tree.square("a.json", "#ffffff", 100, "\"verify\": {\"strict\": false}")
        .verify("--strict")
        .succeeded();
  }

  @Test
  void renderWarnsOfATypoThatVerifyWouldRefuse() throws IOException {
    tree.square("a.json", "#ffffff", 0, "\"verify\": {\"maxPixel\": 3}");
    Invocation run =
        Invocation.of("render", tree.scenes().resolve("a.json"), "-o", folder.resolve("a.png"));
    assertThat(run.succeeded().err()).contains("warning:", "a.json:6:", "maxPixels");
  }
}
