package bco.internal.conformance.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.conformance.judge.Outcome;
import bco.internal.conformance.judge.Ruling;
import bco.internal.format.BadInput;
import bco.internal.format.Json;
import bco.internal.format.TraceField;
import bco.testing.Traces;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AuditTest {
  private static final String THREE_ROUNDS = Traces.HEADER.replace("'body'", "'rounds':3,'body'");

  @ParameterizedTest
  @Tag("slow")
  @CsvSource({
    "interval-bowl, 120",
    "triangle-ridge, 120",
    "ellipse-swing, 160",
    "interval-restart, 200"
  })
  void theCorrectFixturesConform(String name, int rounds) {
    for (String kind : List.of(".binary64", ".50-digits")) {
      List<String> lines = Traces.fixture(name + kind, rounds);
      for (List<String> variant : List.of(lines, Traces.without(lines, "w y g h"))) {
        AuditResult result = Traces.audit(variant);
        assertThat(result.ruling()).isNull();
        assertThat(result.rounds()).isEqualTo(rounds);
        assertThat(result.warnings()).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvSource({
    "single-nudge, 3, Y",
    "radial-projection, 13, MU",
    "full-hessian-step, 2, PRECISION",
    "bonus-half, 2, PRECISION",
    "no-restart, 80, RESTART"
  })
  void theFaultyFixturesDeviate(String mistake, int round, TraceField field) {
    AuditResult result = Traces.audit(Traces.fixture("faulty." + mistake, 99));
    assertThat(result.outcome()).isEqualTo(Outcome.DEVIATES);
    assertThat(result.ruling().round()).isEqualTo(round);
    assertThat(result.ruling().field()).isEqualTo(field);
    assertThat(Json.word(result.diagnosis().suspects().get(0).mistake())).isEqualTo(mistake);
  }

  @Test
  void theListenerSeesEachRoundsRatios() {
    List<String> seen = new ArrayList<>();
    Audit.of(
        Traces.reader(Traces.HEADER, Traces.round(1, 4, 0), Traces.round(2, 5, 0)),
        Audit.Options.PLAIN,
        (round, ratios) ->
            seen.add(round + " " + ratios.keySet() + (ratios.get(TraceField.PRECISION) > 1)));
    assertThat(seen).containsExactly("1 [PRECISION, MU, X, ACTION]false", "2 [PRECISION]true");
  }

  @Test
  void aWholeTraceNeedsNoNote() {
    AuditResult result =
        Traces.audit(
            THREE_ROUNDS.replace(":3,", ":1,"),
            Traces.round(1, 4, 0).replace("}", ",'y':0,'g':[0],'h':[[0]]}"));
    assertThat(result.outcome()).isEqualTo(Outcome.CONFORMS);
    assertThat(result.notes()).isEmpty();
    assertThat(result.warnings()).isEmpty();
    assertThat(result.breakdown()).isFalse();
  }

  @Test
  void aShortTraceIsUndecided() {
    assertThat(Traces.audit(THREE_ROUNDS, Traces.round(1, 4, 0.999)).ruling())
        .isEqualTo(
            new Ruling(
                Outcome.UNDECIDED,
                2,
                null,
                "the trace ends after 1 of 3 rounds, with no breakdown; those rounds conform",
                null));
  }

  @Test
  void fewDigitsDoNotExcuseAShortTrace() {
    AuditResult result =
        Traces.audit(THREE_ROUNDS.replace("binary64", "decimal:1"), Traces.round(1, 4, 0));
    assertThat(result.outcome()).isEqualTo(Outcome.UNDECIDED);
    assertThat(result.warnings())
        .anyMatch(warning -> warning.startsWith("the tolerance of mu reached"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2})
  void aTraceMayEndAtABreakdown(double observed) {
    AuditResult result = Traces.audit(THREE_ROUNDS, Traces.round(1, 4, observed));
    assertThat(result.outcome()).isEqualTo(Outcome.CONFORMS);
    assertThat(result.breakdown()).isTrue();
    assertThat(result.notes())
        .anyMatch(note -> note.startsWith("the precision of round 2 is not positive"));
  }

  @Test
  void anOverflowAtTheEndIsUndecided() {
    assertThat(Traces.audit(THREE_ROUNDS, Traces.round(1, 4, 1e308)).ruling())
        .isEqualTo(
            new Ruling(
                Outcome.UNDECIDED,
                2,
                TraceField.PRECISION,
                "the recomputed value is out of the audit's range",
                null));
  }

  @Test
  void aPrecisionThatIsSingularWithinToleranceLeavesADoubt() {
    String header =
        Traces.HEADER.replace("'dimension':1", "'dimension':2").replace("binary64", "decimal:4");
    // X = (¼, 0) has Pr = (2, 0), so H is 0 along it, and −32Y·exp(−3/8) across.
    String first =
        "{'t':1,'mu':[0,0],'precision':[[4,0],[0,4]],'x':[0.25,0],'action':[0.25,0],'observed':0.7272}";
    String second =
        "{'t':2,'mu':[-0.75,0],'precision':[[4,0],[0,0.0016]],'x':[-0.5,0],'action':[-0.5,0],'observed':0}";
    AuditResult result = Traces.audit(header, first, second);
    assertThat(result.outcome()).isEqualTo(Outcome.UNDECIDED);
    assertThat(result.ruling().reason()).contains("singular within its tolerance");
    AuditResult wrongLater = Traces.audit(header, first, second, second);
    assertThat(wrongLater.ruling().field()).isEqualTo(TraceField.T);
    assertThat(wrongLater.notes()).anyMatch(note -> note.startsWith("round 2 was left undecided"));
  }

  @Test
  void refusesTooFewOrTooManyLines() {
    assertThatThrownBy(() -> Traces.audit(Traces.HEADER))
        .isInstanceOf(BadInput.class)
        .hasMessage("test.jsonl: the trace has a header but no rounds");
    assertThatThrownBy(
            () ->
                Traces.audit(
                    THREE_ROUNDS.replace(":3,", ":1,"),
                    Traces.round(1, 4, 0),
                    Traces.round(2, 4, 0)))
        .hasMessage("test.jsonl: line 3: the header announces only 1 rounds");
  }
}
