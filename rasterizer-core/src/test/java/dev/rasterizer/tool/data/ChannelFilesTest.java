package dev.rasterizer.tool.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.image.Pictures;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.scene.SceneSpec;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelFilesTest {
  /** From above, a box of depth 4.5 in the middle of a floor of depth 5, with nothing round it. */
  private static final SceneSpec PLAN =
      Examples.parse(
          """
          {'image': {'width': 10, 'height': 8},
           'camera': {'type': 'orthographic', 'height': 4, 'eye': [0, 5, 0], 'up': [0, 0, -1]},
           'objects': [{'shape': 'plane', 'scale': 3}, {'shape': 'box'}]}
          """);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"DEPTH, <f4, '8, 10', 1", "IDS, <i4, '8, 10', 1", "NORMALS, <f4, '8, 10, 3', 3"})
  void anArrayHasNumPysHeader(Channel channel, String type, String shape, int values)
      throws IOException {
    byte[] file = npy(PLAN, PLAN.image().whole(), channel, 1000).array();
    assertThat(file)
        .startsWith(0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0, 118, 0)
        .hasSize(128 + 320 * values);
    assertThat(new String(file, 10, 118, UTF_8))
        .startsWith("{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + "), }")
        .endsWith(" \n");
  }

  @Test
  void arraysHoldTheValuesRowAfterRow() throws IOException {
    PixelRect whole = PLAN.image().whole();
    ByteBuffer depth = npy(PLAN, whole, Channel.DEPTH, 30);
    ByteBuffer ids = npy(PLAN, whole, Channel.IDS, 30);
    ByteBuffer normals = npy(PLAN, whole, Channel.NORMALS, 30);
    for (int i = 0; i < 80; i++) {
      double ring = Math.max(Math.abs(i % 10 - 4.5), Math.abs(Math.floorDiv(i, 10) - 3.5));
      int id = ring < 1 ? 2 : ring < 3 ? 1 : 0;
      assertThat(ids.getInt(128 + 4 * i)).isEqualTo(id);
      assertThat(depth.getFloat(128 + 4 * i))
          .isCloseTo(new float[] {0, 5, 4.5f}[id], within(1e-6f));
      assertThat(normals.getFloat(128 + 12 * i + 4)).isCloseTo(id == 0 ? 0 : 1, within(1e-6f));
    }
  }

  @Test
  void picturesAreBlackOnlyWhereNothingIs() throws IOException {
    Image depth = png(PLAN, PLAN.image().whole(), Channel.DEPTH, 1000);
    Image ids = png(PLAN, PLAN.image().whole(), Channel.IDS, 1000);
    Image normals = png(PLAN, PLAN.image().whole(), Channel.NORMALS, 1000);
    assertThat(List.of(depth.pixel(0, 0), ids.pixel(0, 0), normals.pixel(0, 0)))
        .containsOnly(0xff000000);
    assertThat(List.of(depth.pixel(4, 4), depth.pixel(2, 4)))
        .containsExactly(0xffffffff, 0xff202020);
    assertThat(List.of(ids.pixel(0, 0), ids.pixel(2, 4), ids.pixel(4, 4))).doesNotHaveDuplicates();
    assertThat(normals.pixel(4, 4)).isEqualTo(0xff80ff80);
    String colour =
        Examples.json(Metadata.of(PLAN, PLAN.image().whole()))
            .list("objects")
            .get(1)
            .object()
            .get("color")
            .string();
    assertThat(ids.pixel(4, 4) & 0xffffff).isEqualTo(Integer.decode(colour));
  }

  @ParameterizedTest
  @ValueSource(strings = {"perspective", "fisheye", "stereo-pair"})
  void aRegionWrittenInStripsIsACropOfTheWhole(String name) throws IOException {
    SceneSpec example = Examples.load(name);
    SceneSpec scene = example.withImage(example.image().withSize(60, 40));
    PixelRect part = new PixelRect(17, 11, 31, 23);
    for (Channel channel : Channel.values()) {
      Image wholePicture = png(scene, scene.image().whole(), channel, 10_000);
      Image partPicture = png(scene, part, channel, 200);
      byte[] wholeArray = npy(scene, scene.image().whole(), channel, 10_000).array();
      byte[] partArray = npy(scene, part, channel, 200).array();
      int bytes = channel == Channel.NORMALS ? 12 : 4;
      for (int y = 0; y < 23; y++) {
        int from = (y + 11) * 60 + 17;
        assertThat(Arrays.copyOfRange(partPicture.argb(), 31 * y, 31 * y + 31))
            .isEqualTo(Arrays.copyOfRange(wholePicture.argb(), from, from + 31));
        assertThat(Arrays.copyOfRange(partArray, 128 + bytes * 31 * y, 128 + bytes * 31 * (y + 1)))
            .isEqualTo(
                Arrays.copyOfRange(wholeArray, 128 + bytes * from, 128 + bytes * (from + 31)));
      }
    }
  }

  private ByteBuffer npy(SceneSpec scene, PixelRect region, Channel channel, int stripPixels)
      throws IOException {
    Path file = folder.resolve("out.npy");
    new ChannelFiles(Examples.frame(scene), scene, region, stripPixels).writeNpy(channel, file);
    return ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
  }

  private Image png(SceneSpec scene, PixelRect region, Channel channel, int stripPixels)
      throws IOException {
    Path file = folder.resolve("out.png");
    new ChannelFiles(Examples.frame(scene), scene, region, stripPixels)
        .writePng(channel, file, Workers.SERIAL);
    return Pictures.decode(Files.readAllBytes(file), "out.png");
  }
}
