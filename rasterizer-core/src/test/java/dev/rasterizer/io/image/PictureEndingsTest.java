package dev.rasterizer.io.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.model.assembly.TextureFiles;
import dev.rasterizer.tool.golden.Differ;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The code that goes by a file's ending knows the formats that are read. */
class PictureEndingsTest {
  private final List<String> warnings = new ArrayList<>();
  private final TextureFiles textures =
      new TextureFiles(Sources.of(null, warnings::add), Workers.SERIAL);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "tiff/rgb.tif, a.tif, 21",
    "tiff/rgb.tif, a.TIFF, 21",
    "gif/interlaced.gif, a.gif, 21",
    "ktx2/uastc.ktx2, a.ktx2, 13"
  })
  void aSoundTextureIsReadAndADamagedOneIsAnError(String sample, String name, int width)
      throws IOException {
    byte[] bytes = Files.readAllBytes(Path.of("src/test/resources", sample));
    Path sound = Files.write(folder.resolve(name), bytes);
    Path cut = Files.write(folder.resolve("cut-" + name), Arrays.copyOf(bytes, 100));

    assertThat(Differ.isPicture(sound)).isTrue();
    assertThat(textures.picture(sound).width()).isEqualTo(width);
    assertThatThrownBy(() -> textures.picture(cut)).isInstanceOf(InputException.class);
  }

  @Test
  void aKindOfTiffThatIsNotReadIsLeftOutWithAWarning() throws IOException {
    String size = "010000030000000100010000" + "010100030000000100010000";
    String lzma = "0103000300000001886d0000";
    byte[] bytes = HexFormat.of().parseHex("4d4d002a00000008" + "0003" + size + lzma);

    assertThat(textures.picture(Files.write(folder.resolve("a.tif"), bytes))).isNull();
    assertThat(warnings).singleElement().asString().contains("LZMA compression is not supported");
  }
}
