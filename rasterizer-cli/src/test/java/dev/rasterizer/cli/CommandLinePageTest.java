package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Holds docs/command-line.md against the command line. */
class CommandLinePageTest {
  private static final String PAGE = "docs/command-line.md";

  static List<String> examples() throws IOException {
    return ManualPage.read(PAGE).commands("sh");
  }

  @ParameterizedTest
  @MethodSource("examples")
  void exampleRunsWithoutWarning(String command, @TempDir Path folder) throws IOException {
    Invocation run =
        new WorkingFolder(folder).withCopiesOf("scenes").run(WorkingFolder.shrunk(command));
    assertThat(run.succeeded().err()).doesNotContain("warning");
  }

  @Test
  void pageNamesEveryCommandAndEveryOptionOfRender() throws IOException {
    Map<String, CommandLine> commands = Main.commandLine().getSubcommands();
    assertThat(ManualPage.read(PAGE).text())
        .contains(commands.keySet().stream().map(name -> "`" + name + "`").toList())
        .contains(
            commands.get("render").getCommandSpec().options().stream()
                .filter(option -> !option.usageHelp())
                .map(OptionSpec::shortestName)
                .toList());
  }
}
