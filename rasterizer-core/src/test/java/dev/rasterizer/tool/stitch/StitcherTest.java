package dev.rasterizer.tool.stitch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.io.image.png.RenderStamp;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.PixelRect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StitcherTest {
  private static final int WIDTH = 40;
  private static final int HEIGHT = 30;

  @TempDir Path folder;

  @Test
  void overlappingRegionsInAnyOrderGiveTheBytesOfTheWholePicture() throws IOException {
    Path whole = piece(0, 0, WIDTH, HEIGHT);
    Path joined =
        stitch(piece(15, 10, 25, 20), piece(0, 12, 20, 18), piece(3, 3, 2, 2), piece(0, 0, 40, 12));
    assertThat(Files.readAllBytes(joined)).isEqualTo(Files.readAllBytes(whole));
  }

  @Test
  void gapsAreNamedAsRegionsToRender() {
    assertThatThrownBy(() -> stitch(piece(0, 0, 20, 10), piece(0, 10, 20, 15)))
        .isInstanceOf(InputException.class)
        .hasMessageEndingWith("40x30 picture: --region 20,0,20,25, --region 0,25,40,5");
  }

  @Test
  void gapsCoverEachBarePixelOnceAndNoOther() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      List<PixelRect> regions = new ArrayList<>();
      for (int i = random.nextInt(6); i >= 0; i--) {
        int x = random.nextInt(8);
        int y = random.nextInt(8);
        regions.add(new PixelRect(x, y, 1 + random.nextInt(8 - x), 1 + random.nextInt(8 - y)));
      }
      List<PixelRect> gaps = Gaps.in(8, 8, regions);
      for (int pixel = 0; pixel < 64; pixel++) {
        assertThat(covering(gaps, pixel)).isEqualTo(covering(regions, pixel) == 0 ? 1 : 0);
      }
    }
  }

  @Test
  void anOverlapThatDisagreesNamesBothFilesAndLeavesTheOutputAlone() throws IOException {
    Path left = piece(0, 0, 25, 30);
    PixelRect region = new PixelRect(20, 0, 20, 30);
    Image changed = crop(region);
    changed.argb()[7 * 20 + 2]++;
    Path right = save(changed, RenderStamp.of(region, WIDTH, HEIGHT).text());
    Path earlier = Files.writeString(folder.resolve("out.png"), "earlier");
    assertThatThrownBy(() -> stitch(left, right))
        .hasMessageContainingAll(left.toString(), right.toString(), "pixel 22,7");
    assertThat(earlier).hasContent("earlier");
  }

  @Test
  void regionsOfAnotherSizeOrRevisionAreRefused() throws IOException {
    Path top = piece(0, 0, 40, 10);
    PixelRect rest = new PixelRect(0, 10, 40, 20);
    Path larger = save(crop(rest), RenderStamp.of(rest, 80, 60).text());
    Path later = save(crop(rest), new RenderStamp(999, rest, WIDTH, HEIGHT).text());
    assertThatThrownBy(() -> stitch(top, larger)).hasMessageContainingAll("80x60", "40x30");
    assertThatThrownBy(() -> stitch(top, later)).hasMessageContaining("pixel revision 999");
  }

  @Test
  void aFileWithoutItsPlaceOrResizedSinceIsRefused() throws IOException {
    Image image = crop(new PixelRect(0, 0, 4, 4));
    Path bare = save(image, Map.of());
    Path resized = save(image, RenderStamp.of(new PixelRect(0, 0, 8, 8), WIDTH, HEIGHT).text());
    assertThatThrownBy(() -> stitch(bare)).hasMessageContaining("does not record its place");
    assertThatThrownBy(() -> stitch(resized)).hasMessageContaining("does not record its place");
  }

  @Test
  void onlyFingerprintsOfOneSchemeAreCompared() throws IOException {
    Path unmarked = piece(0, 0, WIDTH, 10);
    Path middle = band(10, "1:aa");
    assertThat(stitch(unmarked, middle, band(20, "1:aa")))
        .hasSameBinaryContentAs(piece(0, 0, WIDTH, HEIGHT));
    assertThat(stitch(unmarked, middle, band(20, "2:bb"))).exists();
    Path other = band(20, "1:bb");
    assertThatThrownBy(() -> stitch(unmarked, middle, other))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(middle.toString(), other.toString(), "different pictures");
  }

  private Path band(int top, String fingerprint) throws IOException {
    PixelRect region = new PixelRect(0, top, WIDTH, 10);
    return save(
        crop(region), RenderStamp.of(region, WIDTH, HEIGHT).withFingerprint(fingerprint).text());
  }

  private static long covering(List<PixelRect> regions, int pixel) {
    int x = pixel % 8;
    int y = pixel / 8;
    return regions.stream()
        .filter(r -> r.x() <= x && x < r.right() && r.y() <= y && y < r.bottom())
        .count();
  }

  private Path stitch(Path... files) {
    Path out = folder.resolve("out.png");
    Stitcher.of(List.of(files)).write(out, Workers.of(2), sink -> sink);
    return out;
  }

  private Path piece(int x, int y, int width, int height) throws IOException {
    PixelRect region = new PixelRect(x, y, width, height);
    return save(crop(region), RenderStamp.of(region, WIDTH, HEIGHT).text());
  }

  private Path save(Image image, Map<String, String> text) throws IOException {
    Path file = Files.createTempFile(folder, "piece", ".png");
    PngWriter.write(image, file, text, Workers.SERIAL);
    return file;
  }

  /** Only the picture's last row is translucent, so some pieces have no alpha channel. */
  private static Image crop(PixelRect region) {
    int[] argb = new int[region.width() * region.height()];
    for (int i = 0; i < argb.length; i++) {
      int x = region.x() + i % region.width();
      int y = region.y() + i / region.width();
      argb[i] = (y == HEIGHT - 1 ? 0x80000000 : 0xff000000) | (x << 16) | (y << 8);
    }
    return new Image(region.width(), region.height(), argb);
  }
}
