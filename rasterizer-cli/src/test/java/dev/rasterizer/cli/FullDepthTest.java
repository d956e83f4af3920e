package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.Picture;
import dev.rasterizer.tool.data.NpyArray;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Arrays, 16-bit pictures and hidden colour, through {@code diff} and {@code verify}. */
class FullDepthTest {
  @TempDir Path folder;

  private Path array(String name, float... values) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, NpyArray.ofFloats(values.length, 1, values).encode());
  }

  private Path dot(String name, int argb) {
    return SquareScenes.png(folder.resolve(name), 1, 1, (x, y) -> argb);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --threads=1                | 1
          --tolerance-absolute=0.5   | 0
          --tolerance-absolute=0.49  | 1
          --tolerance-relative=0.125 | 0
          --tolerance-relative=0.12  | 1
          --max-pixels=1             | 0
          --max-percent=49           | 1
          --ignore-region=1,0,1,1    | 0
          --tolerance-absolute=-1    | 2
          --tolerance-relative=NaN   | 2
          --tolerance-levels=255     | 2
          --max-levels=255           | 2
          --ignore-hidden-color      | 2
          """)
  void arraysTakeTheirOwnTolerances(String option, int status) throws IOException {
    Invocation run = Invocation.of("diff", array("a.npy", 1, 4), array("b.npy", 1, 4.5f), option);

    assertThat(run.status()).as(run.err()).isEqualTo(status);
  }

  @Test
  void picturesRefuseTheTolerancesOfArrays() {
    Invocation run =
        Invocation.of("diff", dot("a.png", 0), dot("b.png", 1), "--tolerance-absolute=2");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--tolerance-absolute is for .npy arrays");
  }

  @Test
  void anArrayIsNotComparedWithAPicture() throws IOException {
    Invocation run = Invocation.of("diff", array("a.npy", 0), dot("b.png", 0));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("an array cannot be compared with a picture");
  }

  @Test
  void foldersMayHoldBothKindsAndArraysGetPictures() throws IOException {
    array("a/near.npy", 1, 2);
    array("b/near.npy", 1, 2.25f);
    array("a/far.npy", 1, 2);
    array("b/far.npy", 1, 3);
    array("b/new.npy", 1);
    dot("a/dot.png", 0xff000000);
    dot("b/dot.png", 0xff000001);
    Path out = folder.resolve("out");
    Path report = folder.resolve("report");

    Invocation run =
        Invocation.of(
            "diff",
            folder.resolve("a"),
            folder.resolve("b"),
            "--tolerance-absolute=0.25",
            "--tolerance-levels=1",
            "--json",
            "-o",
            out,
            "--report",
            report);

    assertThat(SquareScenes.outcomes(run.out()))
        .hasToString("{dot.png=passed, far.npy=changed, near.npy=passed, new.npy=missing}");
    Picture diff = Picture.read(out.resolve("far.npy.diff.png"));
    assertThat(diff.pixel(0, 0) & 255).as("blue of an unchanged pixel").isGreaterThan(190);
    assertThat(diff.pixel(1, 0) & 255).as("blue of a different pixel").isZero();
    assertThat(SquareScenes.filesUnder(report))
        .filteredOn(name -> name.contains("far_npy"))
        .hasSize(4);
  }

  @Test
  void theDepthThatRenderWritesIsWhatAnArrayOfFloatsEncodes() throws IOException {
    SquareScenes tree = new SquareScenes(folder).square("a.json", "#ffffff");
    Path depth = folder.resolve("depth.npy");
    Invocation.of(
            "render",
            tree.scenes().resolve("a.json"),
            "-o",
            folder.resolve("a.png"),
            "--depth",
            depth)
        .succeeded();
    NpyArray array = NpyArray.decode(Files.readAllBytes(depth), "depth");
    float[] values = new float[16 * 12];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) array.real(i);
    }

    assertThat(array.real(2 * 16 + 8)).isCloseTo(9, within(1e-4));
    assertThat(depth).hasBinaryContent(NpyArray.ofFloats(16, 12, values).encode());
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1, 1"})
  void aSixteenBitGoldenIsComparedInFull(int corner, int status) throws IOException {
    SquareScenes tree = new SquareScenes(folder).square("a.json", "#000000");
    BufferedImage golden = new BufferedImage(16, 12, BufferedImage.TYPE_USHORT_GRAY);
    golden.getRaster().setSample(0, 0, 0, corner);
    ImageIO.write(golden, "png", Files.createDirectories(tree.goldens()).resolve("a.png").toFile());

    assertThat(tree.verify().status()).isEqualTo(status);
  }

  @Test
  void diffIgnoresHiddenColourOnlyWhenAsked() {
    Path clear = dot("a.png", 0);
    Path hidden = dot("b.png", 0x00ff0000);

    assertThat(Invocation.of("diff", clear, hidden).status()).isEqualTo(1);
    assertThat(Invocation.of("diff", clear, hidden, "--ignore-hidden-color").succeeded().out())
        .contains("ignored the colour under zero alpha in 1 pixel");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --threads=1           |                                      | 1
          --ignore-hidden-color |                                      | 0
          --threads=1           | "ignoreHiddenColor": true            | 0
          --ignore-hidden-color | "ignoreHiddenColor": false           | 1
          --ignore-hidden-color | "toleranceAbsolute": 1               | 0
          --ignore-hidden-color | "toleranceRelative": -1              | 2
          --ignore-hidden-color | "ignoreRegions": [[-1, 0, 2, 2]]     | 2
          --ignore-hidden-color | "depth": false, "strict": false      | 0
          """)
  void verifyTakesTheFlagAndTheKeys(String flag, String keys, int status) throws IOException {
    SquareScenes tree =
        new SquareScenes(folder)
            .file(
                "a.json",
                """
                { "image": { "width": 1, "height": 1, "background": "transparent" }, "verify": {%s} }
                """
                    .formatted(keys == null ? "" : keys));
    SquareScenes.png(tree.goldens().resolve("a.png"), 1, 1, (x, y) -> 0x00123456);

    Invocation run = tree.verify(flag);

    assertThat(run.status()).as(run.err()).isEqualTo(status);
  }
}
