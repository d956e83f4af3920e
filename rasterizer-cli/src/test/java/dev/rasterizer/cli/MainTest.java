package dev.rasterizer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @TempDir Path folder;

  @Test
  void versionAndHelpGoToStandardOutput() {
    assertThat(Invocation.of("--version").succeeded().out()).startsWith("rasterizer ");
    assertThat(Invocation.of("--help").succeeded().out()).contains("render", "bench");
    assertThat(Invocation.of("help", "init").succeeded().out()).contains("--force");
    for (String command : Main.commandLine().getSubcommands().keySet()) {
      assertThat(Invocation.of(command, "--help").succeeded().out())
          .startsWith("Usage: rasterizer " + command);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rendre | Did you mean: rasterizer render
          render a.json | --output
          render a.json -o a.jpg | must be a .png file or a folder
          render a.json b.json -o a.png | must be a folder
          render a.json -o a.png --size 10 | not a size like 1280x720
          render a.json -o a.png --size 70000x1 | from 1 to 65536
          render a.json -o a.png --samples 3 | --samples must be 1, 2, 4, 8 or 16
          render a.json -o a.png --threads 0 | --threads must be from 1
          render a.json -o a.png --time NaN | not a finite number
          render a.json -o a.png --elevation 91 | from -90 to 90
          render a.json -o a.png --camera 0 --view top | cannot go with
          render a.json -o a.png --turntable 0 | from 1 to
          render a.json -o a.png | a.json: no such file
          verify scenes --golden= --prune | not a file name
          diff a.png b.png --tolerance-levels 0.5 | not a whole number
          diff a.png b.png --threads 4294967297 | out of range
          bench a.json --frames 0 | --frames must be from 1
          """)
  void badUsageAndBadInputExitWithTwoAndSayWhy(String line, String cause) {
    Invocation run = Invocation.of((Object[]) line.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("error: ").contains(cause).doesNotContain("Exception");
  }

  @Test
  void noCommandIsBadUsage() {
    assertThat(Invocation.of().status()).isEqualTo(2);
  }

  @Test
  void outputThatCannotBeWrittenExitsWithThree() throws IOException {
    Path scene = Files.writeString(folder.resolve("s.json"), "{}");
    Invocation run =
        Invocation.of("render", scene, "--size", "8x8", "-o", scene.resolve("out.png"));
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).startsWith("error: cannot write").hasLineCount(1);
  }

  @Test
  void runningOutOfMemoryGetsAdviceInsteadOfTrace() {
    StringWriter err = new StringWriter();
    assertThat(Failures.report(Path.of("big.ply"), new OutOfMemoryError(), new PrintWriter(err)))
        .isEqualTo(3);
    assertThat(err.toString())
        .startsWith("error: big.ply: out of memory")
        .contains("-Xmx")
        .hasLineCount(1);
  }

  @Test
  void aFaultInATextureAlsoNamesTheModelThatUsesIt() {
    StringWriter err = new StringWriter();
    InputException fault = new InputException("oak.png", "the PNG is truncated");

    assertThat(Failures.report(Path.of("chair.obj"), fault, new PrintWriter(err))).isEqualTo(2);
    assertThat(err.toString()).startsWith("error: chair.obj: oak.png: the PNG is truncated");
  }

  @Test
  void textFromFilesCannotSteerTheTerminal() throws IOException {
    Path scene = Files.writeString(folder.resolve("s.json"), "{\"\\u001b[2J\": 1}");
    assertThat(Invocation.of("render", scene, "-o", folder).err())
        .contains("\\u001b[2J")
        .doesNotContain("\u001b");
  }

  @Test
  void starterSceneRendersAndIsNotReplacedUnasked() throws IOException {
    Path scene = folder.resolve("scene.json");
    Invocation.of("init", folder).succeeded();
    assertThat(Invocation.of("render", scene, "--size", "32x18", "-o", folder).succeeded().err())
        .isEmpty();
    Files.writeString(scene, "mine");
    assertThat(Invocation.of("init", scene).status()).isEqualTo(2);
    assertThat(scene).hasContent("mine");
    Invocation.of("init", scene, "--force").succeeded();
    assertThat(scene).content().startsWith("//");
  }

  @Test
  void benchPrintsTheMedianAsJson() {
    Invocation run =
        Invocation.of(
            "bench", "../scenes/raster/fill-rule.json", "--frames", 3, "--warm-up", 0, "--json");
    JsonObject result = Json.parseStrict(run.succeeded().out().getBytes(UTF_8), "output").object();
    assertThat(result.get("medianMs").positive())
        .isBetween(result.get("minMs").number(), result.get("maxMs").number());
    assertThat(result.get("frames").integer()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
  void localeChangesNothing(String tag) throws IOException {
    Path model = Files.copy(Path.of("../scenes/assets/signal.gltf"), folder.resolve("SIGNAL.GLTF"));
    String scene =
        "{\"objects\": [{\"shape\": \"cylinder\", \"material\": {\"shading\": \"unlit\"}}]}";
    Files.writeString(folder.resolve("unlit.json"), scene);
    Locale original = Locale.getDefault();
    try {
      for (Locale locale : List.of(Locale.ROOT, Locale.forLanguageTag(tag))) {
        Locale.setDefault(locale);
        Invocation.of(
                "render",
                folder,
                "-o",
                folder.resolve("in-" + locale.getLanguage()),
                "--size",
                "40x30",
                "--view",
                "right",
                "--lights",
                "file",
                "--background",
                "WHITE",
                "--time",
                "0.5",
                "--turntable",
                1)
            .succeeded();
      }
      assertThat(Invocation.of("bench", model, "--size", "8x8", "--warm-up", 0).out())
          .containsPattern("^median [0-9]+\\.[0-9]{2} ms");
    } finally {
      Locale.setDefault(original);
    }
    for (String picture : List.of("SIGNAL-0000.png", "unlit-0000.png")) {
      assertThat(folder.resolve("in-" + tag.substring(0, 2)).resolve(picture))
          .hasSameBinaryContentAs(folder.resolve("in-").resolve(picture));
    }
  }
}
