package dev.rasterizer.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParameterException;

/** Runs commands as if they were typed in a folder, which a JVM cannot change into. */
record WorkingFolder(Path path) {
  /** Copies folders of the checkout to the same paths here. */
  WorkingFolder withCopiesOf(String... folders) throws IOException {
    Path checkout = Path.of("..");
    for (String folder : folders) {
      try (Stream<Path> files = Files.walk(checkout.resolve(folder))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          Path copy = path.resolve(checkout.relativize(file));
          Files.createDirectories(copy.getParent());
          Files.copy(file, copy);
        }
      }
    }
    return this;
  }

  /** Runs arguments that are separated by spaces. */
  Invocation run(String line) {
    String[] words = line.split(" +", -1);
    Set<String> files = fileNamesIn(words);
    return Invocation.of(
        Stream.of(words).map(word -> files.contains(word) ? path.resolve(word) : word).toArray());
  }

  /** Returns a command that draws less, so that it is quick. */
  static String shrunk(String line) {
    if (line.startsWith("bench ")) {
      return line + " --size 32x24 --warm-up 0";
    }
    return line.startsWith("render ") ? line + " --size 32x24" : line;
  }

  private static Set<String> fileNamesIn(String[] words) {
    Set<String> names = new HashSet<>();
    try {
      for (ArgSpec argument : Main.commandLine().parseArgs(words).subcommand().matchedArgs()) {
        if (argument.auxiliaryTypes()[0] == Path.class) {
          names.addAll(argument.originalStringValues());
        }
      }
    } catch (ParameterException e) {
      // The run itself reports this.
    }
    return names;
  }
}
