package bco.internal.conformance.audit;

import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.conformance.judge.Branch;
import bco.internal.conformance.judge.Outcome;
import bco.internal.conformance.mistakes.Mistake;
import bco.testing.Traces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Traces of a separate numpy program, written as people write them: with solvers, jitter and bugs.
 */
class OrdinaryTracesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    five-bugs-tiny-steps | 0 | false | CONFORMS | some steps were too small
    five-bugs-tiny-steps | 0 | true | UNDECIDED | full-hessian-step
    five-bugs-quiet-run | 0 | false | CONFORMS | the run never restarted
    five-bugs-quiet-run | 0 | true | UNDECIDED | known mistakes could not show
    uniform-draws | 0 | false | CONFORMS | warning: w does not look standard normal: its mean is off
    uniform-draws | 0 | true | DEVIATES | field w
    steered-restart | 0 | false | CONFORMS | (9 rounds
    slsqp-tight | 0 | false | DEVIATES | --solver-tolerance 1e-8 everything else in the trace is right
    slsqp-tight | 1e-3 | false | CONFORMS | note: mu was allowed to be 0.001 from the minimiser
    trust-constr-tight | 0 | false | DEVIATES | --solver-tolerance 1e-7 everything else
    trust-constr-tight | 1e-3 | false | CONFORMS | (20 rounds
    slsqp-default | 0 | false | DEVIATES | looks like an iterative solver
    slsqp-default | 1e-3 | false | CONFORMS | (60 rounds
    slsqp-default-with-bug | 0 | false | DEVIATES | still deviates, in round 36, field mu
    slsqp-default-with-bug | 1e-3 | false | DEVIATES | deviates in round 36, field mu
    jitter | 0 | false | DEVIATES | by about 1.0e-12. That looks like jitter
    ten-decimals | 0 | false | DEVIATES | more than 10 decimals or 11 digits, so they were rounded
    covariance-as-precision | 0 | false | DEVIATES | this is the inverse of the precision
    clipped-eigenvalues | 0 | false | DEVIATES | the run broke down here
    l1-ball-d10 | 0 | false | CONFORMS | (2 rounds
    """)
  void getsItsAnswerAndNoKnownMistake(
      String name, double solverTolerance, boolean strict, Outcome outcome, String words)
      throws IOException {
    AuditResult result = Traces.audit(lines(name), new Audit.Options(solverTolerance, strict));
    assertThat(result.outcome()).isEqualTo(outcome);
    assertThat(AuditText.of(result)).contains(words);
    assertThat(result.diagnosis().suspects()).isEmpty();
  }

  @Test
  void theCovarianceConformsUnderItsOwnName() throws IOException {
    List<String> renamed =
        lines("covariance-as-precision").stream()
            .map(line -> line.replace("precision", "covariance"))
            .toList();
    assertThat(Traces.audit(renamed).ruling()).isNull();
  }

  @Test
  void chosenDrawsGetANoteInPlaceOfTheWarning() throws IOException {
    List<String> lines = lines("steered-restart");
    assertThat(Traces.audit(lines).warnings()).hasSize(1);
    lines.set(0, lines.get(0).replace("\"body\"", "'draws':'chosen','body'"));
    AuditResult result = Traces.audit(lines);
    assertThat(result.warnings()).isEmpty();
    assertThat(result.notes()).singleElement().asString().contains("w was chosen");
    assertThat(result.coverage().branches()).containsEntry(Branch.RESTART, 1);
    assertThat(result.coverage().ruledOut()).contains(Mistake.NO_RESTART);
  }

  private static List<String> lines(String name) throws IOException {
    return new ArrayList<>(
        Files.readAllLines(Path.of("src/test/resources/traces", name + ".jsonl")));
  }
}
