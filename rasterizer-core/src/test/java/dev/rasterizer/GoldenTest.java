package dev.rasterizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.io.image.png.RenderStamp;
import dev.rasterizer.model.image.Image;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GoldenTest {
  @TempDir Path folder;
  private Path golden;
  private final Map<String, String> propertiesBefore = new HashMap<>();

  @BeforeEach
  void keepFailuresInTheTemporaryFolder() {
    golden = folder.resolve("goldens/wall.png");
    setProperty("rasterizer.failures", folder.resolve("failures").toString());
    setProperty("rasterizer.update", "false");
  }

  @AfterEach
  void restoreProperties() {
    propertiesBefore.forEach(
        (key, value) -> {
          if (value == null) {
            System.clearProperty(key);
          } else {
            System.setProperty(key, value);
          }
        });
  }

  private void setProperty(String key, String value) {
    propertiesBefore.put(key, System.setProperty(key, value));
  }

  /** Returns a 4x4 scene that one unlit object fills. */
  private Scene wall(String color, String verify) throws IOException {
    String json =
        """
        { "image": { "width": 4, "height": 4 }, "verify": { %s },
          "camera": { "type": "orthographic", "eye": [0, 0, 9], "target": [0, 0, 0], "height": 1 },
          "objects": [{ "name": "wall", "shape": "box", "scale": 3,
                        "material": { "shading": "unlit", "baseColor": "%s" } }] }
        """
            .formatted(verify, color);
    return Scene.load(Files.writeString(folder.resolve("wall.json"), json));
  }

  private void accept(Scene scene) {
    System.setProperty("rasterizer.update", "true");
    Golden.assertMatches(scene, golden);
    System.setProperty("rasterizer.update", "false");
  }

  private List<String> evidence() throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("failures"))) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> file.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  private static Picture flat(int width, int argb) {
    int[] pixels = new int[width * 4];
    Arrays.fill(pixels, argb);
    return new Picture(new Image(width, 4, pixels));
  }

  @Test
  void aMissingGoldenFailsAndLeavesTheActualPicture() throws IOException {
    Scene scene = wall("#808080", "");
    assertThatThrownBy(() -> Golden.assertMatches(scene, golden))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("golden missing", "-Drasterizer.update=true");
    assertThat(golden).doesNotExist();
    assertThat(evidence()).containsExactly("wall.actual.png");
  }

  @Test
  void aChangeNamesItsObjectAndLeavesPicturesUntilItPasses() throws IOException {
    accept(wall("#808080", ""));
    Scene changed = wall("#808082", "");
    assertThatThrownBy(() -> Golden.assertMatches(changed, golden))
        .hasMessageContainingAll("16 pixels differ", "\"wall\" (16 pixels)", "wall.diff.png");
    assertThat(evidence()).containsExactly("wall.actual.png", "wall.diff.png");
    accept(changed);
    Golden.assertMatches(flat(4, 0xff808082), golden);
    assertThat(evidence()).isEmpty();
  }

  @Test
  void aUsersPictureWithTheNameOfAFailuresIsNeitherReplacedNorDeleted() throws IOException {
    Scene scene = wall("#808080", "");
    assertThatThrownBy(() -> Golden.assertMatches(scene, golden)).hasMessageContaining("actual: ");
    Path mine;
    try (Stream<Path> files = Files.walk(folder.resolve("failures"))) {
      mine = files.filter(Files::isRegularFile).findFirst().orElseThrow();
    }
    Renderer.create().render(wall("#123456", "")).write(mine);
    byte[] bytes = Files.readAllBytes(mine);

    assertThatThrownBy(() -> Golden.assertMatches(scene, golden))
        .hasMessageContainingAll("golden missing", "is not from an earlier failure");
    accept(scene);
    assertThat(mine).hasBinaryContent(bytes);
  }

  @Test
  void onlyAGoldenThatThisRendererDrewRecordsThePixelRevision() throws IOException {
    System.setProperty("rasterizer.update", "true");
    Golden.assertMatches(wall("#808080", ""), golden);
    assertThat(revisionOfGolden()).hasValue(Renderer.pixelRevision());
    Golden.assertMatches(flat(4, 0xff123456), golden);
    assertThat(revisionOfGolden()).isEmpty();
    Golden.assertMatches(Renderer.create().render(wall("#808080", "")), golden);
    assertThat(revisionOfGolden()).hasValue(Renderer.pixelRevision());
  }

  private OptionalInt revisionOfGolden() throws IOException {
    return RenderStamp.revisionOf(Files.readAllBytes(golden), golden.toString());
  }

  @Test
  void aToleranceComesFromTheCallUnlessTheSceneSetsItsOwn() throws IOException {
    accept(wall("#808080", ""));
    Tolerance twoLevels = Tolerance.EXACT.toleranceLevels(2);
    Golden.assertMatches(wall("#808082", ""), golden, twoLevels);
    Golden.assertMatches(wall("#808082", "\"maxPercent\": 100"), golden);
    Scene strict = wall("#808082", "\"toleranceLevels\": 1");
    assertThatThrownBy(() -> Golden.assertMatches(strict, golden, twoLevels))
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void theLoadersRootConfinesTheMaskToo() throws IOException {
    flat(4, -1).write(folder.resolve("mask.png"));
    Path inside = Files.createDirectory(folder.resolve("inside"));
    Scene scene =
        Loader.create()
            .withRoot(inside)
            .parseScene(
                "{\"verify\": {\"ignoreMask\": \"../mask.png\"}}", inside.resolve("a.json"));
    assertThatThrownBy(() -> Golden.assertMatches(scene, golden))
        .hasMessageContainingAll("mask.png", "is outside");
  }

  @Test
  void aComparisonGivesItsFigures() {
    Comparison comparison =
        Comparison.of(
            flat(4, 0xff000000),
            flat(4, 0xff333333),
            Tolerance.EXACT.ignoreRegion(new Region(0, 0, 1, 4)).maxPixels(11));
    assertThat(comparison.matches()).isFalse();
    assertThat(comparison.differentPixels()).isEqualTo(12);
    assertThat(comparison.maxLevels()).isEqualTo(0x33);
    assertThat(comparison.psnr()).isCloseTo(20 * Math.log10(5), within(1e-9));
    assertThat(comparison.diffPicture()).isPresent();
    assertThat(comparison.toString()).contains("maxPixels is 11, exceeded by 1");
  }

  @Test
  void picturesOfTwoSizesNeverMatch() {
    Comparison comparison = Comparison.of(flat(4, 0), flat(5, 0), Tolerance.EXACT.maxPercent(100));
    assertThat(comparison.matches()).isFalse();
    assertThat(comparison.ssim()).isNaN();
    assertThat(comparison.diffPicture()).isEmpty();
  }
}
