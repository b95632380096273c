package bco.internal.cli;

import bco.internal.format.OutputFile;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --report} option. */
final class ReportOption {
  @Option(
      names = "--report",
      paramLabel = "OUT.html",
      description = "Write one self-contained page with the verdicts and charts.")
  private @Nullable Path file;

  /** Null if no report is wanted. */
  @Nullable Path file() {
    return file;
  }

  void write(Supplier<String> html) {
    if (file != null) {
      OutputFile.write(file, html.get());
    }
  }
}
