package dev.rasterizer.cli;

import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;

/** Lets a parameter such as {@code -1,2,3} through, which picocli would take for an option. */
final class NegativeParameters implements IModelTransformer {
  @Override
  public CommandSpec transform(CommandSpec command) {
    command.parser().unmatchedOptionsArePositionalParams(true);
    return command;
  }
}
