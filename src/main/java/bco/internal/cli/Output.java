package bco.internal.cli;

import bco.internal.format.Json;
import java.io.PrintWriter;
import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command's two streams and its {@code --json} option; add it with {@code @Mixin}. */
final class Output {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--json", description = "Print one JSON document instead of text.")
  private boolean json;

  /** Prints the command's result in the form asked for. The text ends with its own line end. */
  void result(Supplier<Json> document, Supplier<String> text) {
    out().print(json ? document.get() + "\n" : text.get());
    out().flush();
  }

  /** Tells the user something that is not the result. */
  void message(String text) {
    err().println("bco: " + text);
  }

  PrintWriter out() {
    return command.commandLine().getOut();
  }

  PrintWriter err() {
    return command.commandLine().getErr();
  }

  /** A progress bar, which shows only on a terminal. */
  Progress progress(long total) {
    return new Progress(err(), main().isTerminal(), total, System::nanoTime);
  }

  Main main() {
    return (Main) command.root().userObject();
  }
}
