package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.image.png.PngReader;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.model.image.Image;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffCommandTest {
  private static final int GREY = 0xff808080;

  @TempDir Path folder;

  private Path flat(String name) {
    return SquareScenes.png(folder.resolve(name), 10, 10, (x, y) -> GREY);
  }

  /** The top row's alpha is 5 levels lower. */
  private Path streaked(String name) {
    return SquareScenes.png(folder.resolve(name), 10, 10, (x, y) -> y == 0 ? 0xfa808080 : GREY);
  }

  @Test
  void samePixelsInOtherBytesAreIdentical() throws IOException {
    Path stamped = folder.resolve("stamped.png");
    PngWriter.write(
        PngReader.decode(Files.readAllBytes(flat("a.png")), "a"), stamped, Workers.SERIAL);
    assertThat(Invocation.of("diff", flat("a.png"), stamped).succeeded().out().lines())
        .containsExactly("identical");
  }

  @Test
  void jsonHasTheFigures() {
    Invocation run = Invocation.of("diff", flat("a.png"), streaked("b.png"), "--json");
    JsonObject json = SquareScenes.json(run.out());
    assertThat(run.status()).isEqualTo(1);
    assertThat(json.get("differentPixels").integer()).isEqualTo(10);
    assertThat(json.get("bounds").ints()).containsExactly(0, 0, 10, 1);
    assertThat(json.get("psnr").number())
        .isCloseTo(10 * Math.log10(255.0 * 255 * 400 / 250), within(1e-9));
  }

  @Test
  void aToleranceLetsItPass() {
    Invocation run =
        Invocation.of("diff", flat("a.png"), streaked("b.png"), "--tolerance-levels", 5, "--json")
            .succeeded();
    assertThat(SquareScenes.json(run.out()).get("differentPixels").integer()).isZero();
  }

  @Test
  void writesADiffPictureAndAReport() throws IOException {
    Path out = folder.resolve("out/diff.png");
    Invocation.of(
        "diff", flat("a.png"), streaked("b.png"), "-o", out, "--report", folder.resolve("report"));
    Image diff = PngReader.decode(Files.readAllBytes(out), "diff");
    assertThat(diff.pixel(3, 0)).isNotEqualTo(diff.pixel(3, 1));
    assertThat(SquareScenes.filesUnder(folder.resolve("report"))).hasSize(4 + 4);
  }

  @Test
  void anotherSizeDiffersInEveryPixel() {
    Path wide = SquareScenes.png(folder.resolve("wide.png"), 12, 10, (x, y) -> GREY);
    Invocation run = Invocation.of("diff", flat("a.png"), wide, "--json");
    assertThat(run.status()).isEqualTo(1);
    assertThat(SquareScenes.json(run.out()).get("differentPixels").integer()).isEqualTo(120);
  }

  @Test
  void badInputIsNamedEvenWhenBothFilesAreTheSame() throws IOException {
    Path text = Files.writeString(folder.resolve("text.png"), "not a picture");
    assertThat(Invocation.of("diff", text, text).status()).isEqualTo(2);
    assertThat(Invocation.of("diff", flat("a.png"), folder.resolve("absent.png")).err())
        .contains("absent.png");
    assertThat(Invocation.of("diff", flat("a.png"), folder).status()).isEqualTo(2);
  }

  @Test
  void theDiffPictureNeverReplacesAnInput() {
    Path second = streaked("b.png");
    assertThat(Invocation.of("diff", flat("a.png"), second, "-o", second).status()).isEqualTo(2);
    assertThat(second).hasSameBinaryContentAs(streaked("copy.png"));
  }

  @Test
  void theDiffPictureCannotBeNamedAsAnotherFormat() {
    Path output = folder.resolve("diff.JPG");
    assertThat(Invocation.of("diff", flat("a.png"), streaked("b.png"), "-o", output).status())
        .isEqualTo(2);
    assertThat(output).doesNotExist();
  }

  @Test
  void foldersAreComparedByPath() throws IOException {
    Stream.of("a/same.png", "b/same.png", "a/x/changed.png", "a/old.png", "b/new.png")
        .forEach(this::flat);
    streaked("b/x/changed.png");
    Invocation run =
        Invocation.of(
            "diff",
            folder.resolve("a"),
            folder.resolve("b"),
            "-o",
            folder.resolve("out"),
            "--json");
    assertThat(SquareScenes.outcomes(run.out()))
        .hasToString("{new.png=missing, old.png=orphaned, same.png=passed, x/changed.png=changed}");
    assertThat(SquareScenes.filesUnder(folder.resolve("out")))
        .containsExactly("x/changed.png.diff.png");
  }

  @Test
  void aPictureInTheFirstFolderAloneIsAFailure() {
    Stream.of("a/same.png", "b/same.png", "a/old.png").forEach(this::flat);
    assertThat(Invocation.of("diff", folder.resolve("a"), folder.resolve("b")).status())
        .isEqualTo(1);
  }
}
