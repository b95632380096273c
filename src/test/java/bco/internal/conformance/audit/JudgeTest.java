package bco.internal.conformance.audit;

import static bco.internal.conformance.audit.Givens.BINARY;
import static bco.internal.conformance.audit.Givens.U;
import static bco.internal.conformance.audit.Givens.column;
import static bco.internal.conformance.audit.Givens.stopOf;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Verdict;
import bco.internal.format.TraceField;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JudgeTest {
  private final Judge judge = new Judge(BINARY, 2);

  @Test
  void anErrorMayEqualTheTolerance() {
    judge.begin(7);
    assertThat(compare(TraceField.G, column(0, 1).withBound(2), column(32 * U, 1))).isNull();
    assertThat(judge.ratios()).isEqualTo(Map.of(TraceField.G, 1.0));
    assertThat(judge.widestMeanTolerance()).isZero();
    judge.begin(8);
    assertThat(judge.ratios()).isEmpty();
    assertThat(compare(TraceField.G, column(0, 1).withBound(2), column(33 * U, 1)).round())
        .isEqualTo(8);
  }

  @Test
  void showsMatricesAsMatrices() {
    Finding finding = compare(TraceField.H, column(1, 2, 3, 4).withBound(1), column(1, 2, 5, 4));
    assertThat(finding.values())
        .isEqualTo(new Finding.Values(mat("1 2; 3 4"), mat("1 2; 5 4"), q("2"), q("1.78e-15")));
    assertThat(finding.reason()).startsWith("it must be lambda Y R");
  }

  @Test
  void overflowInTheTraceDeviatesAndInTheAuditIsUndecided() {
    double infinite = Double.POSITIVE_INFINITY;
    assertThat(compare(TraceField.Y, column(1), column(infinite)).reason()).contains("too large");
    assertThat(compare(TraceField.Y, column(1).withBound(infinite), column(1)).outcome())
        .isEqualTo(Outcome.UNDECIDED);
    assertThat(compare(TraceField.Y, column(Double.NaN), column(1)).outcome())
        .isEqualTo(Outcome.UNDECIDED);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anUndecidedDecisionAcceptsBoth(boolean found) {
    Function<Verdict, Finding> decide =
        due -> stopOf(() -> judge.decide(TraceField.BONUS, due, found, () -> "why"));
    assertThat(decide.apply(Verdict.UNDECIDED)).isNull();
    assertThat(decide.apply(found ? Verdict.YES : Verdict.NO)).isNull();
    assertThat(decide.apply(found ? Verdict.NO : Verdict.YES).values())
        .isEqualTo(new Finding.Values(!found, found, null, null));
  }

  @Test
  void findingsAreOrderedByRoundAndField() {
    Finding g = new Finding(Outcome.DEVIATES, 2, TraceField.G, "", null);
    Finding h = new Finding(Outcome.DEVIATES, 2, TraceField.H, "", null);
    Finding later = new Finding(Outcome.UNDECIDED, 3, null, "", null);
    assertThat(List.of(h.isAfter(g), later.isAfter(h))).containsOnly(true);
    assertThat(List.of(g.isAfter(g), g.isAfter(h), h.isAfter(later))).containsOnly(false);
    assertThat(Finding.brief(Double.POSITIVE_INFINITY)).isEqualTo("out of range");
  }

  private Finding compare(TraceField field, Column expected, Column found) {
    return stopOf(() -> judge.compare(field, expected, found));
  }
}
