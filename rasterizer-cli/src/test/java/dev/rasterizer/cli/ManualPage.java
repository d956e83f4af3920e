package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A page of the manual, and the examples in it. */
record ManualPage(String text) {
  private static final Pattern COMMAND =
      Pattern.compile("(?m)(?:^|[ /])rasterizer(?:\\.jar)? +([^#\n]*)");

  /** Reads a page by its path in the checkout. */
  static ManualPage read(String path) throws IOException {
    return new ManualPage(Files.readString(Path.of("..", path)));
  }

  /** Returns the fenced blocks of one language, of which there must be some. */
  List<String> blocks(String language) {
    List<String> blocks =
        Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
            .matcher(text)
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(blocks).as("blocks of " + language).isNotEmpty();
    return blocks;
  }

  /** Returns the arguments of each call of the program in the blocks of one language. */
  List<String> commands(String language) {
    String lines = String.join("", blocks(language)).replace("\\\n", "");
    List<String> commands =
        COMMAND.matcher(lines).results().map(call -> call.group(1).strip()).toList();
    assertThat(commands).as("commands in " + language).isNotEmpty();
    return commands;
  }
}
