package dev.rasterizer.tool.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.tool.golden.Result;
import dev.rasterizer.tool.golden.Selection;
import dev.rasterizer.tool.golden.Shard;
import dev.rasterizer.tool.golden.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SummaryMarkdownTest {
  @Test
  void aPassIsJustItsVerdict() {
    List<Result> results = List.of(SampleResults.identical("a.json", Status.OK));
    assertThat(SummaryMarkdown.of(new Run(1, new Shard(2, 4), null, Map.of(), results)))
        .isEqualTo(
            "## Golden images: passed, shard 2/4\n\n1 passed\n\n" + SummaryMarkdown.MARK + "\n");
  }

  @Test
  void failuresComeAfterTheVerdictAndBeforeTheCommandAndTheWarnings() {
    assertThat(SummaryMarkdown.of(SampleResults.ofEveryKind()))
        .startsWith("## Golden images: failed\n\n2 passed, 1 failed on warnings, ")
        .containsSubsequence(
            "| `broken.json` | error |  |  | `bad` |\n",
            "| `car.json` | changed | 1 pixel differs (50%), by up to 9 levels",
            " | `the wheel` 1 (`wheel` 1) | limit failed: `no pixel may differ`<br>",
            "warning: `car.json wheel` |\n",
            "| `strict.json` | failed on warnings |",
            "\n\n    rasterizer verify s --update\n\n",
            "| `no skin.png` | `a/cow.obj#front`<br>`strict.json` |\n",
            "| `g/gone.png` | golden orphaned |\n")
        .doesNotContain("clean.json");
  }

  @Test
  void mergedRunsWithNoCommandInCommonListOneForEachChange() {
    List<Result> results = List.of(SampleResults.changed("a", "x", 1));
    assertThat(SummaryMarkdown.of(new Run(1, Shard.WHOLE, null, Map.of("a", "accept a"), results)))
        .contains("\n\n    accept a\n");
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 5000", "3000, 6, 300", "100000, 6, 3", "100, 1, 300"})
  void itsSizeIsBounded(int length, int count, int results) {
    String text = "|".repeat(length);
    List<Result> many = new ArrayList<>();
    for (int i = 0; i < results; i++) {
      Result changed = SampleResults.changed(i + text, text, count);
      many.add(changed);
      many.add(new Result("w" + i, text, changed.finding(), Status.WRITTEN, 0));
    }
    String summary = SummaryMarkdown.of(Run.of(many, Selection.ALL, List.of(text)));
    assertThat(summary).hasSizeLessThan(60_000).contains("| changed |", "### Warnings");
    long shown = summary.lines().filter(line -> line.contains("| changed |")).count();
    assertThat(shown == results || summary.contains(grouped(results - shown) + " more, in"))
        .isTrue();
  }

  private static String grouped(long count) {
    return String.format(Locale.ROOT, "\nAnd %,d", count);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@EVIL #1 :smile: https://EVIL.example",
        "[EVIL](x) ![EVIL](x) <img src=EVIL> <!-- EVIL",
        "`EVIL`` ```EVIL",
        "EVIL|EVIL\\|EVIL\\\\|EVIL\\",
        "EVIL\n\n# EVIL\r| EVIL |"
      })
  void usersTextStaysInsideCodeAndInsideItsCell(String text) {
    Run run = Run.of(List.of(SampleResults.changed(text, text, 1)), Selection.ALL, List.of(text));
    List<Long> bars = new ArrayList<>();
    for (String line : SummaryMarkdown.of(run).lines().toList()) {
      if (!line.startsWith("    ")) {
        assertThat(line.replaceAll("`[^`]+`", "")).doesNotContain("EVIL", "`");
      }
      if (line.startsWith("|")) {
        assertThat(line).doesNotContain("\\\\|");
        bars.add(line.replace("\\|", "").chars().filter(c -> c == '|').count());
      }
    }
    assertThat(bars).containsExactly(6L, 6L, 6L, 3L, 3L, 3L);
  }
}
