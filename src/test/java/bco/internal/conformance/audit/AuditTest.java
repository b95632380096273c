package bco.internal.conformance.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import bco.internal.conformance.judge.Branch;
import bco.internal.conformance.judge.Outcome;
import bco.internal.conformance.judge.Ruling;
import bco.internal.conformance.mistakes.Mistake;
import bco.internal.conformance.model.Model;
import bco.internal.format.BadInput;
import bco.internal.format.Json;
import bco.internal.format.TraceField;
import bco.testing.Player;
import bco.testing.Traces;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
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
  @ValueSource(doubles = {1, 2, 1e300})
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

  /** The minimiser is 0, and (0.003, 0.004) is 0.005 from it. */
  @ParameterizedTest
  @CsvSource({"0.005001, CONFORMS", "0.004999, DEVIATES"})
  void theSolverToleranceIsAEuclideanDistance(double tolerance, Outcome outcome) {
    String header = Traces.HEADER.replace("'dimension':1", "'dimension':2");
    String round =
        "{'t':1,'mu':[0.003,0.004],'precision':[[4,0],[0,4]],'x':[0,0],'action':[0,0],'observed':0}";
    AuditResult result = Traces.audit(List.of(header, round), new Audit.Options(tolerance, false));
    assertThat(result.outcome()).isEqualTo(outcome);
    assertThat(result.ratios().get(TraceField.MU)).isCloseTo(0.005 / tolerance, within(1e-8));
  }

  @Test
  void theSolverToleranceWidensNoOther() {
    List<String> lines = List.of(Traces.HEADER, Traces.round(1, 4.000001, 0));
    assertThat(Traces.audit(lines, new Audit.Options(0.1, false)).ruling().field())
        .isEqualTo(TraceField.PRECISION);
  }

  @Test
  void strictnessKeepsAnEarlierRuling() {
    Audit.Options strict = new Audit.Options(0, true);
    assertThat(Traces.audit(List.of(THREE_ROUNDS, Traces.round(1, 4, 0)), strict).ruling().round())
        .isEqualTo(2);
    AuditResult quiet = Traces.audit(List.of(Traces.HEADER, Traces.round(1, 4, 0)), strict);
    assertThat(quiet.json().toString())
        .startsWith(
            "{\"verdict\":\"undecided\",\"round\":null,\"field\":null,\"reason\":\"No error in 1 round, but");
  }

  /** P becomes (1 − Y)·4. */
  @ParameterizedTest
  @CsvSource({
    "binary64, 2, CONFORMS",
    "binary64, 1, CONFORMS",
    "binary64, 0.999, DEVIATES",
    "decimal:1, 0, UNDECIDED"
  })
  void aLineMaySayThatTheRunBrokeDown(String arithmetic, double observed, Outcome outcome) {
    AuditResult result =
        Traces.audit(
            THREE_ROUNDS.replace("binary64", arithmetic),
            Traces.round(1, 4, observed),
            "{'t':2,'breakdown':true}");
    assertThat(result.outcome()).isEqualTo(outcome);
    assertThat(result.rounds()).isEqualTo(1);
    assertThat(result.breakdown()).isEqualTo(outcome == Outcome.CONFORMS);
    assertThat(result.coverage().branches())
        .containsEntry(Branch.BREAKDOWN, outcome == Outcome.CONFORMS ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource({"0.99, true", "0.9999, false", "1, false"})
  void aBodyWithoutTheUnitBallGetsANote(String radius, boolean noted) {
    AuditResult result =
        Traces.audit(
            Traces.HEADER.replace("'box'", "'box','radius':" + radius), Traces.round(1, 4, 0));
    assertThat(result.outcome()).isEqualTo(Outcome.CONFORMS);
    assertThat(result.notes().stream().anyMatch(note -> note.contains("`bco position`")))
        .isEqualTo(noted);
  }

  @Test
  void saysWhatWasLeftOut() {
    assertThat(Traces.audit(Traces.HEADER, Traces.round(1, 4, 0)).notes())
        .satisfiesExactly(
            note -> assertThat(note).startsWith("the header has no \"rounds\""),
            note -> assertThat(note).startsWith("where y, g or h is left out"));
  }

  @Test
  @Tag("slow")
  void takesDimension200() {
    String header =
        Traces.HEADER
            .replace("'dimension':1", "'dimension':200")
            .replace("'box'", "'ball'")
            .replace("'lambda':0.5", "'lambda':0.01");
    List<Integer> zero = Collections.nCopies(200, 0);
    List<List<Integer>> start =
        IntStream.range(0, 200)
            .mapToObj(i -> IntStream.range(0, 200).mapToObj(j -> i == j ? 4 : 0).toList())
            .toList();
    String round =
        "{'t':1,'mu':%s,'precision':%s,'w':%s,'x':%s,'action':%s,'observed':1}"
            .formatted(zero, start, zero, zero, zero);
    AuditResult result = Traces.audit(header, round, round.replace("'t':1", "'t':2"));
    assertThat(result.rounds()).isEqualTo(1);
    assertThat(result.ruling().field()).isEqualTo(TraceField.PRECISION);
  }

  @ParameterizedTest
  @CsvSource({"1, 10, 3.2", "1, 40, 6.4", "1.5, 3, 1.3", "3, 3, 1.3"})
  @Tag("slow")
  void aRunOnAnLpBallConforms(String p, int dimension, String radius) {
    String header =
        Traces.HEADER
            .replace("'dimension':1", "'dimension':" + dimension)
            .replace("'box'", "'lp-ball','p':" + p + ",'radius':" + radius)
            .replace("'lambda':0.5", "'lambda':0.002")
            .replace("'fmax':4", "'fmax':" + 3 * dimension);
    AuditResult result = Traces.audit(Player.game(header, Model.CORRECT, 1, 20));
    assertThat(result.ruling()).isNull();
    assertThat(result.coverage().branches().get(Branch.MEAN_ON_BODY)).isPositive();
    assertThat(result.coverage().ruledOut())
        .contains(Mistake.NO_FOCUS, Mistake.EUCLIDEAN_PROJECTION);
  }
}
