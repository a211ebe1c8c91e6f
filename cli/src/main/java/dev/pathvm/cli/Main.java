package dev.pathvm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.pathvm.cli.batch.BatchCommand;
import dev.pathvm.cli.playground.PlaygroundCommand;
import dev.pathvm.vm.LimitException;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Input;
import dev.pathvm.vm.internal.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Chooses the command, and turns what it throws into a message and an exit status. */
public final class Main {
  static final List<String> COMMANDS =
      List.of(
          "info",
          "verify",
          "dump",
          "eval",
          "render",
          "batch",
          "solve",
          "mesh",
          "convert",
          "pack",
          "site",
          "script",
          "playground",
          "completion");

  private Main() {}

  public static void main(String[] args) {
    prepare();
    System.exit(run(Terminal.system(), args));
  }

  static void prepare() {
    System.setProperty("java.awt.headless", "true");
    // Libraries would otherwise write parts of a message in another language, or other digits.
    Locale.setDefault(Locale.ROOT);
    // No option is a date, and picocli would load the classes of each kind.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
  }

  /** Returns the exit status: 0, 1 for bad input, or 2 for bad usage. */
  public static int run(Terminal terminal, String... args) {
    // Describing a command to picocli takes reflection, so only the one that is asked for is.
    CommandLine line =
        commandLine(
            terminal, args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS);
    try {
      return args.length == 0
          ? misuse(
              terminal,
              new ParameterException(line, "a command is needed: " + String.join(", ", COMMANDS)))
          : line.execute(args);
    } catch (OutOfMemoryError e) {
      terminal.error("out of memory; give Java more, as in JAVA_OPTS=-Xmx4g");
      return 1;
    } finally {
      line.getOut().flush();
    }
  }

  static CommandLine commandLine(Terminal terminal, List<String> commands) {
    CommandSpec spec = CommandSpec.create().name("pathvm");
    if (commands.size() > 1) {
      addHelp(spec);
    }
    CommandLine line = new CommandLine(spec);
    for (String name : commands) {
      CommandLine command = new CommandLine(command(name, terminal));
      command
          .getCommandSpec()
          .addOption(
              CommandLine.Model.OptionSpec.builder("-h", "--help")
                  .usageHelp(true)
                  .description("Shows this help.")
                  .build());
      line.addSubcommand(name, command);
    }
    return line.setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Charset.class, Main::charset)
        .setExpandAtFiles(false)
        .setOut(new PrintWriter(terminal.out(), true, UTF_8))
        .setErr(new PrintWriter(terminal.err(), true, UTF_8))
        .setParameterExceptionHandler((e, unused) -> misuse(terminal, e))
        .setExecutionExceptionHandler((e, command, parsed) -> failure(terminal, e, command));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new CommandLine.TypeConversionException(
          Names.quote(name) + " is not an encoding, such as UTF-8, ISO-8859-2 or Shift_JIS");
    }
  }

  private static void addHelp(CommandSpec spec) {
    spec.mixinStandardHelpOptions(true)
        .versionProvider(Main::version)
        .usageMessage()
        .description("Evaluates and draws parametric vector shapes.")
        .footer(
            "%nExamples:",
            "  pathvm playground",
            "  pathvm info examples/shapes/gear.shape",
            "  pathvm render examples/shapes/gear.shape -o gear.png --set teeth=9",
            "%nSee 'pathvm COMMAND --help' for a command's options.");
  }

  private static Callable<Integer> command(String name, Terminal terminal) {
    return switch (name) {
      case "info" -> new InfoCommand(terminal);
      case "verify" -> new VerifyCommand(terminal);
      case "dump" -> new DumpCommand(terminal);
      case "eval" -> new EvalCommand(terminal);
      case "solve" -> new SolveCommand(terminal);
      case "site" -> new SiteCommand(terminal);
      case "script" -> new ScriptCommand(terminal);
      case "convert" -> new ConvertCommand(terminal);
      case "mesh" -> new MeshCommand(terminal);
      case "pack" -> new PackCommand(terminal);
      case "playground" -> new PlaygroundCommand(terminal);
      case "completion" -> new CompletionCommand(terminal);
      case "render" -> new RenderCommand(terminal);
      default -> new BatchCommand(terminal);
    };
  }

  private static String[] version() throws IOException {
    return new String[] {"pathvm " + new String(resource("version.txt"), UTF_8).strip()};
  }

  /** Reads a file that is packed beside this class. */
  public static byte[] resource(String name) throws IOException {
    try (InputStream in = requireNonNull(Main.class.getResourceAsStream(name), name)) {
      return in.readAllBytes();
    }
  }

  private static int misuse(Terminal terminal, ParameterException e) {
    terminal.error(String.valueOf(e.getMessage()));
    UnmatchedArgumentException.printSuggestions(e, terminal.err());
    terminal
        .err()
        .println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return 2;
  }

  private static int failure(Terminal terminal, Exception thrown, CommandLine command)
      throws Exception {
    Exception e =
        thrown instanceof UncheckedIOException wrapped
            ? requireNonNull(wrapped.getCause())
            : thrown;
    if (e instanceof UsageException || e instanceof InvalidPathException) {
      return misuse(terminal, new ParameterException(command, e.getMessage()));
    }
    if (e instanceof IOException io && Terminal.isClosedPipe(io)) {
      return 0;
    }
    if (!(e instanceof IOException || e instanceof PathVmException)) {
      throw e;
    }
    terminal.error(describe(e));
    return 1;
  }

  /** The message for bad input or a file that cannot be used. */
  public static String describe(Exception e) {
    if (e instanceof IOException io) {
      return (e instanceof FileSystemException fault ? fault.getFile() + ": " : "")
          + Input.reason(io);
    }
    return e.getMessage()
        + (e instanceof LimitException past
            ? "; raise it with --limit " + past.limit() + "=N"
            : "");
  }
}
