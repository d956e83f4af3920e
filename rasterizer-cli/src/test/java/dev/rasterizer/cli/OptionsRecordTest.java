package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Scripts rely on every command and option, so a change to one must be seen. After adding one, run
 * with {@code -Drasterizer.updateOptions=true} to record it.
 */
class OptionsRecordTest {
  private static final Path RECORD = Path.of("options.txt");

  @Test
  void commandsAndOptionsAreThoseOnRecord() throws IOException {
    List<String> lines = new ArrayList<>();
    describe(Main.commandLine(), lines);
    if (Boolean.getBoolean("rasterizer.updateOptions")) {
      Files.writeString(RECORD, String.join("\n", lines) + "\n");
    }
    assertThat(lines).containsExactlyElementsOf(Files.readAllLines(RECORD));
  }

  private static void describe(CommandLine command, List<String> lines) {
    CommandSpec spec = command.getCommandSpec();
    StringBuilder heading = new StringBuilder(spec.qualifiedName());
    for (PositionalParamSpec parameter : spec.positionalParameters()) {
      heading
          .append(' ')
          .append(parameter.paramLabel())
          .append('{')
          .append(parameter.arity())
          .append('}');
    }
    lines.add(heading.toString());
    spec.options().stream()
        .sorted(Comparator.comparing(OptionSpec::longestName))
        .map(OptionsRecordTest::describe)
        .forEach(lines::add);
    new TreeMap<>(command.getSubcommands()).values().forEach(child -> describe(child, lines));
  }

  private static String describe(OptionSpec option) {
    return "  "
        + String.join(", ", option.names())
        + (option.arity().max() > 0 ? " " + option.paramLabel() : "")
        + (option.isMultiValue() ? "..." : "")
        + (option.required() ? " (required)" : "");
  }
}
