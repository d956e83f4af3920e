package dev.rasterizer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rasterizer.model.image.PixelRevision;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The entry point. */
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "render",
          "verify",
          "diff",
          "merge",
          "info",
          "init",
          "pick",
          "project",
          "visible",
          "stitch",
          "reconstruct",
          "bench");

  private Main() {}

  public static void main(String[] args) {
    int status = Failures.OTHER;
    try {
      setProperties();
      LauncherLink.endWithLauncher();
      PrintWriter out = writer(new StandardOutput(new FileOutputStream(FileDescriptor.out)));
      PrintWriter err = writer(new FileOutputStream(FileDescriptor.err));
      status = LauncherLink.exitStatus(runGuarded(args, out, err));
    } catch (RuntimeException | Error e) {
      // Reporting has itself failed. Left to Java, this would end with the status for a difference.
      System.err.println("error: " + e);
    } finally {
      System.exit(status);
    }
  }

  static int runGuarded(String[] args, PrintWriter out, PrintWriter err) {
    return Interruption.guard(() -> run(args, out, err));
  }

  static void setProperties() {
    System.setProperty("java.awt.headless", "true");
    // Picocli would otherwise load these packages by reflection, for types that no option has.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
  }

  /** Text is UTF-8, except on a Windows console, which has a code page of its own. */
  @SuppressWarnings("SystemConsoleNull") // Where there is always a console, its charset is right.
  private static PrintWriter writer(OutputStream stream) {
    Console console = File.separatorChar == '\\' ? System.console() : null;
    Charset charset = console == null ? UTF_8 : console.charset();
    return new PrintWriter(stream, true, charset);
  }

  /** Runs one command and returns its exit status. */
  public static int run(String[] args, PrintWriter out, PrintWriter err) {
    if (args.length > 0 && args[0].equals("help")) {
      return run(
          args.length > 1 ? new String[] {args[1], "--help"} : new String[] {"--help"}, out, err);
    }
    int status;
    try {
      // Reflecting on every command would be most of the start-up time.
      boolean named = args.length > 0 && COMMANDS.contains(args[0]);
      CommandLine line = named ? commandLine(List.of(args[0])) : commandLine();
      status = execute(line.setOut(out).setErr(err), args);
    } catch (Exception | Error e) {
      status = Failures.report(e, err);
    }
    if (out.checkError()) {
      err.println("error: cannot write to standard output");
      status = Failures.OTHER;
    }
    err.flush();
    return status;
  }

  /** Returns the whole command line, from which help and shell completion are made. */
  public static CommandLine commandLine() {
    return commandLine(COMMANDS);
  }

  private static CommandLine commandLine(List<String> names) {
    CommandLine line = new CommandLine(rootSpec());
    for (String name : names) {
      line.addSubcommand(name, withHelp(new CommandLine(command(name))));
    }
    Converters.register(line);
    return line.setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(28);
  }

  private static Callable<Integer> command(String name) {
    return switch (name) {
      case "render" -> new RenderCommand();
      case "verify" -> new VerifyCommand();
      case "diff" -> new DiffCommand();
      case "merge" -> new MergeCommand();
      case "info" -> new InfoCommand();
      case "init" -> new InitCommand();
      case "pick" -> new PickCommand();
      case "project" -> new ProjectCommand();
      case "visible" -> new VisibleCommand();
      case "stitch" -> new StitchCommand();
      case "reconstruct" -> new ReconstructCommand();
      case "bench" -> new BenchCommand();
      default -> throw new IllegalStateException("no class for the command " + name);
    };
  }

  private static CommandSpec rootSpec() {
    CommandSpec root = CommandSpec.create().name("rasterizer").version("rasterizer " + version());
    root.addOption(helpOption());
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    root.usageMessage()
        .synopsisSubcommandLabel("COMMAND")
        .description("Renders scenes and models to PNG, with the same pixels on every machine.")
        .footer("", "Run \"rasterizer COMMAND --help\" for a command's options.");
    return root;
  }

  private static String version() {
    String release = Main.class.getPackage().getImplementationVersion();
    return (release == null ? "unreleased" : release)
        + " (pixel revision "
        + PixelRevision.CURRENT
        + ")";
  }

  private static CommandLine withHelp(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    if (spec.findOption("--help") == null) {
      spec.addOption(helpOption());
    }
    spec.usageMessage().abbreviateSynopsis(true).sortOptions(false);
    return command;
  }

  private static OptionSpec helpOption() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Show this help.")
        .build();
  }

  private static int execute(CommandLine line, String[] args) throws Exception {
    ParseResult parsed = line.parseArgs(args);
    if (CommandLine.printHelpIfRequested(parsed)) {
      return 0;
    }
    if (!parsed.hasSubcommand()) {
      line.usage(line.getErr());
      return Failures.BAD_INPUT;
    }
    Destination.warnOfFileNames(parsed.subcommand().commandSpec());
    return (Integer) ((Callable<?>) parsed.subcommand().commandSpec().userObject()).call();
  }
}
