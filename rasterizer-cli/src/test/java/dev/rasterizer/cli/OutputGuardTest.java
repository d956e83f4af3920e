package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputGuardTest {
  @TempDir Path folder;
  private Path scene;
  private Path picture;

  @BeforeEach
  void writeAScene() throws IOException {
    scene = new SquareScenes(folder).square("a.json", "#808080").scenes().resolve("a.json");
    picture = folder.resolve("out.png");
  }

  @ParameterizedTest
  @ValueSource(strings = {"b.json", "b.jsonc", "b.gltf"})
  void metadataNeverReplacesWhatMayBeASceneOrAModel(String name) throws IOException {
    Path other = Files.writeString(folder.resolve(name), "{\"objects\": []}");
    Invocation run = Invocation.of("render", "--metadata", other, scene, "-o", picture);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(name, "not an earlier output");
    assertThat(other).hasContent("{\"objects\": []}");
    assertThat(picture).doesNotExist();
  }

  @Test
  void metadataReplacesAnEmptyFileAndThenItself() throws IOException {
    Path metadata = Files.createFile(folder.resolve("m.json"));
    for (String size : new String[] {"4x4", "6x4"}) {
      Invocation.of("render", scene, "--size", size, "--metadata", metadata, "-o", picture)
          .succeeded();
    }
    assertThat(metadata).content().contains("\"width\": 6");
  }

  @ParameterizedTest
  @CsvSource({"--ids, t.png, t-a.png", "--turntable, 2, out/a-0001.png"})
  void noOutputReplacesTheTextureOfALaterInput(String option, String value, String name)
      throws IOException {
    Path texture = SquareScenes.png(folder.resolve(name), 2, 2, (x, y) -> 0xff123456);
    byte[] bytes = Files.readAllBytes(texture);
    Files.writeString(
        folder.resolve("b.json"),
        "{\"objects\": [{\"shape\": \"box\", \"material\": {\"texture\": \"" + name + "\"}}]}");
    String line = "render scenes/a.json b.json --size 4x4 -o out " + option + " " + value;
    assertThat(new WorkingFolder(folder).run(line).err()).contains("would overwrite an input");
    assertThat(texture).hasBinaryContent(bytes);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void twoOutputsCannotReachOneFileThroughALink() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), folder);
    assertThat(
            Invocation.of("render", scene, "-o", picture, "--ids", link.resolve("out.png")).err())
        .contains("is already an output");
  }
}
