package dev.rasterizer.tool.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.file.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class RunTest {
  private final Run run = SampleResults.ofEveryKind();

  @Test
  void aFailureOnWarningsIsNotCountedAsAPassAndEachWarningCountsOnce() {
    assertThat(run.summary())
        .isEqualTo(
            "2 passed, 1 failed on warnings, 1 error, 1 changed, 1 golden orphaned, 3 warnings");
    assertThat(ResultsJson.of(run)).contains("\"failedOnWarnings\": 1,", "\"warnings\": 3");
  }

  @Test
  void noCommandIsOfferedForAFailureThatANewGoldenWouldNotCure() {
    assertThat(run.acceptOne()).containsOnlyKeys("car.json");
  }

  @Test
  void warningsAndPartsAreReadBack(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("results.json"), ResultsJson.of(run));
    assertThat(ResultsReader.read(file, Sources.of(null, warning -> {}))).isEqualTo(run);
  }

  @Test
  void thePageWithoutScriptsListsWarningsOfPassesToo() {
    assertThat(HtmlPage.of(run, "{}", "0"))
        .contains(
            "<h2>passed: a/cow.obj#front</h2>\n<p>warning: no skin.png",
            "<h2>failed on warnings: strict.json</h2>",
            "parts of &quot;the wheel&quot;: &quot;wheel&quot; (1 pixel)")
        .doesNotContain("clean.json");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aCommandWithHiddenCharactersWorksAsItIsShown() throws IOException {
    String name = "it's" + Character.toString(0x202e) + "\t$x" + Character.toString(0xe0041);
    String shown = Texts.printable(ShellWords.joined(List.of("printf", "%s", name)));
    Process shell = new ProcessBuilder("sh", "-c", shown).start();
    assertThat(new String(shell.getInputStream().readAllBytes(), UTF_8)).isEqualTo(name);
  }
}
