package dev.rasterizer.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Checks of options that their types cannot express. */
final class Usage {
  private Usage() {}

  /** Fails as bad usage unless the condition holds. */
  static void require(CommandSpec spec, boolean condition, String otherwise) {
    if (!condition) {
      throw new ParameterException(spec.commandLine(), otherwise);
    }
  }
}
