package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DestinationTest {
  @TempDir Path folder;

  /** Renders into a folder of this name, and returns the messages. */
  private String renderInto(String name) throws IOException {
    Path scene =
        Files.writeString(folder.resolve("s.json"), "{\"objects\": [{\"shape\": \"box\"}]}");
    Invocation run =
        Invocation.of("render", scene, "-o", folder + "/" + name, "--size", "8x8").succeeded();
    assertThat(folder.resolve(name).resolve("s.png")).isRegularFile();
    return run.err();
  }

  @ParameterizedTest
  @CsvSource({
    "spin.mp4, ffmpeg",
    "SPIN.MOV, ffmpeg",
    "a.svg, end the name in .png",
    "a.pgn, end the name in .png",
    "a.3mf, end the name in .png",
    "a.png.gz, end the name in .png"
  })
  void aFolderWithTheNameOfAFileIsAnnounced(String name, String advice) throws IOException {
    assertThat(renderInto(name))
        .startsWith("warning: " + folder.resolve(name) + " will be a folder of PNG pictures")
        .contains(advice);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"out", ".cache", "v1.2", "out.v2", "out.4k", "out.old", "a.frames", "spin.mp4/"})
  void theNameOfAFolderPassesInSilence(String name) throws IOException {
    assertThat(renderInto(name)).isEmpty();
  }

  @Test
  void aFolderThatExistsIsMeant() throws IOException {
    Files.createDirectory(folder.resolve("spin.mp4"));

    assertThat(renderInto("spin.mp4")).isEmpty();
  }
}
