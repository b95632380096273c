package bco.internal.cli;

import bco.internal.conformance.audit.Audit;
import bco.internal.conformance.audit.AuditResult;
import bco.internal.conformance.audit.AuditText;
import bco.internal.format.BadInput;
import bco.internal.format.Json;
import bco.internal.format.OutputFile;
import bco.internal.format.TextInput;
import bco.internal.format.TraceReader;
import bco.internal.report.AuditReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bco audit}. */
@Command(name = "audit", description = "Check another implementation's trace, round by round.")
final class AuditCommand implements Callable<Integer> {
  private static final Path STANDARD_INPUT = Path.of("-");

  /** From best to worst, with the verdict that goes with each. */
  private static final List<Integer> EXIT_CODES =
      List.of(ExitCode.FINE, ExitCode.UNDECIDED, ExitCode.DEVIATES, ExitCode.BAD_INPUT);

  private static final List<String> VERDICTS =
      List.of("conforms", "undecided", "deviates", "unreadable");

  @Parameters(
      paramLabel = "TRACE",
      arity = "1..*",
      description = "A bco-trace/1 file, or - for standard input.")
  private List<Path> traces = new ArrayList<>();

  @Option(
      names = "--strict",
      description =
          "Exit with 3 unless every known mistake is ruled out, and with 1 if w is not normal.")
  private boolean strict;

  @Mixin private SolverToleranceOption solverTolerance;
  @Mixin private ReportOption report;
  @Mixin private Output output;

  @Override
  public Integer call() {
    Audit.Options options = new Audit.Options(solverTolerance.value(), strict);
    if (Collections.frequency(traces, STANDARD_INPUT) > 1) {
      throw new BadInput("standard input can be read only once, but - is given twice");
    }
    if (traces.size() > 1 && report.file() != null) {
      throw new BadInput("--report: a report is about one trace, but several are given");
    }
    if (traces.size() > 1) {
      return auditAll(options);
    }
    OutputFile.guard(traces, report.file());
    AuditReport page = new AuditReport();
    AuditResult result =
        audit(traces.get(0), options, report.file() == null ? Audit.Listener.NONE : page);
    report.write(() -> page.html(result));
    output.result(result::json, () -> AuditText.of(result));
    return EXIT_CODES.get(grade(result));
  }

  /** A trace that cannot be read does not keep the others from being audited. */
  private int auditAll(Audit.Options options) {
    List<Json> documents = new ArrayList<>();
    List<Integer> grades = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    try (Progress progress = output.progress(traces.size())) {
      for (Path trace : traces) {
        try {
          AuditResult result = audit(trace, options, Audit.Listener.NONE);
          documents.add(result.json());
          text.append(AuditText.of(result));
          grades.add(grade(result));
        } catch (BadInput refusal) {
          output.message(String.valueOf(refusal.getMessage()));
          documents.add(
              Json.of("verdict", "unreadable")
                  .put("reason", refusal.getMessage())
                  .put("file", trace.toString()));
          text.append(trace + ": unreadable\n");
          grades.add(VERDICTS.indexOf("unreadable"));
        }
        progress.advanceTo(grades.size());
      }
    }
    int worst = Collections.max(grades);
    output.result(
        () -> Json.of("verdict", VERDICTS.get(worst)).put("traces", documents),
        () -> text + summary(grades));
    return EXIT_CODES.get(worst);
  }

  private static int grade(AuditResult result) {
    return VERDICTS.indexOf(Json.word(result.outcome()));
  }

  private static String summary(List<Integer> grades) {
    List<String> counts =
        grades.stream()
            .distinct()
            .sorted()
            .map(grade -> VERDICTS.get(grade) + " " + Collections.frequency(grades, grade))
            .toList();
    return grades.size() + " traces: " + String.join(", ", counts) + "\n";
  }

  private AuditResult audit(Path trace, Audit.Options options, Audit.Listener listener) {
    try (TextInput input =
        trace.equals(STANDARD_INPUT)
            ? new TextInput("standard input", output.main().in())
            : TextInput.open(trace)) {
      return Audit.of(new TraceReader(input), options, listener);
    }
  }
}
