package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Holds docs/command-line.md against the command line. */
class CommandLinePageTest {
  private static final Path PAGE = Path.of("../docs/command-line.md");

  static Stream<String> examples() throws IOException {
    return Files.readAllLines(PAGE).stream().filter(line -> line.startsWith("rasterizer "));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void exampleRunsWithoutWarning(String line, @TempDir Path folder) {
    List<Object> args = new ArrayList<>();
    String[] words = line.split(" ", -1);
    for (int i = 1; i < words.length; i++) {
      boolean output = words[i - 1].equals("-o");
      args.add(output ? folder.resolve(words[i]) : words[i].replace("scenes/", "../scenes/"));
    }
    args.addAll(List.of("--size", "32x24"));
    args.addAll(words[1].equals("bench") ? List.of("--warm-up", 0) : List.of());
    assertThat(Invocation.of(args.toArray()).succeeded().err()).doesNotContain("warning");
  }

  @Test
  void pageNamesEveryCommandAndEveryOptionOfRender() throws IOException {
    Map<String, CommandLine> commands = Main.commandLine().getSubcommands();
    assertThat(Files.readString(PAGE))
        .contains(commands.keySet().stream().map(name -> "`" + name + "`").toList())
        .contains(
            commands.get("render").getCommandSpec().options().stream()
                .filter(option -> !option.usageHelp())
                .map(OptionSpec::shortestName)
                .toList());
  }
}
