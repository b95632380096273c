package bco.internal.cli;

import bco.internal.conformance.process.Utf8Locale;
import bco.internal.format.BadInput;
import bco.internal.format.Json;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line: its commands, and how a failure becomes a message and an exit code. */
@Command(
    name = "bco",
    description =
        "Reference implementation of the online Newton method for bandit convex optimisation.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class)
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          PositionCommand.class,
          ChallengeCommand.class,
          AuditCommand.class,
          ConformCommand.class,
          VectorsCommand.class,
          PlayCommand.class,
          LemmasCommand.class,
          ConstantsCommand.class);

  private final InputStream in;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean terminal;

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"bco " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }

  /** With these standard streams, of which the last may be a terminal. */
  public Main(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    this.in = in;
    this.out = new PrintWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), true);
    this.err = new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true);
    this.terminal = terminal;
  }

  public static void main(String[] arguments) {
    Utf8Locale.relaunch(arguments).ifPresent(System::exit);
    // System.out would swallow a failure to write. Java 17 cannot ask whether stderr is a terminal,
    // so the launcher says.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    boolean terminal = Boolean.getBoolean("bco.terminal");
    System.exit(new Main(System.in, out, System.err, terminal).execute(arguments));
  }

  /** Runs one command, and returns its exit code. */
  public int execute(String... arguments) {
    boolean json =
        Arrays.stream(arguments).takeWhile(a -> !a.equals("--")).anyMatch("--json"::equals);
    CommandLine commandLine = new CommandLine(this);
    commandsFor(arguments).forEach(commandLine::addSubcommand);
    commandLine
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((misuse, given) -> refuse(misuse, json))
        .setExecutionExceptionHandler((failure, command, parsed) -> fail(failure, json));
    int code;
    try {
      code = commandLine.execute(arguments);
    } catch (VirtualMachineError exhausted) {
      code = fail(exhausted, json);
    }
    if (out.checkError() && code == ExitCode.FINE) {
      code = fail(new BadInput("standard output: cannot write: it is closed or full"), false);
    }
    err.flush();
    return code;
  }

  /** Only the command that is named, since building the others would slow every start. */
  private static List<Class<?>> commandsFor(String... arguments) {
    for (Class<?> command : COMMANDS) {
      if (arguments.length > 0
          && command.getAnnotation(Command.class).name().equals(arguments[0])) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }

  InputStream in() {
    return in;
  }

  boolean isTerminal() {
    return terminal;
  }

  private int refuse(ParameterException misuse, boolean json) {
    int code = fail(new BadInput(String.valueOf(misuse.getMessage())), json);
    UnmatchedArgumentException.printSuggestions(misuse, err);
    err.println("Try '" + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return code;
  }

  private int fail(Throwable failure, boolean json) {
    boolean badInput = failure instanceof BadInput;
    String message =
        badInput
            ? failure.getMessage()
            : "could not finish, through no fault in the input: " + failure;
    err.println("bco: " + message);
    if (json) {
      out.println(Json.of("error", message));
    }
    if (Boolean.getBoolean("bco.stacktrace")) {
      failure.printStackTrace(err);
    }
    return badInput ? ExitCode.BAD_INPUT : ExitCode.OWN_FAULT;
  }
}
