package bco.internal.conformance.judge;

import static bco.internal.conformance.judge.Objections.stopOf;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Givens.U;
import static bco.testing.Givens.column;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.conformance.number.RealVector;
import bco.internal.exact.Verdict;
import bco.internal.format.TraceField;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComparisonTest {
  private final Comparison comparison = new Comparison(true);

  @Test
  void anErrorMayEqualTheTolerance() {

    assertThat(compare(TraceField.G, column(0, 1).withBound(2), column(32 * U, 1))).isNull();
    assertThat(comparison.ratios()).isEqualTo(Map.of(TraceField.G, 1.0));
    assertThat(comparison.widestMeanTolerance()).isZero();
    comparison.beginRound();
    assertThat(comparison.ratios()).isEmpty();
    assertThat(compare(TraceField.G, column(0, 1).withBound(2), column(33 * U, 1)).field())
        .isEqualTo(TraceField.G);
  }

  @Test
  void showsMatricesAsMatrices() {
    Ruling ruling = compare(TraceField.H, column(1, 2, 3, 4).withBound(1), column(1, 2, 5, 4));
    assertThat(ruling.values())
        .isEqualTo(new Ruling.Values(mat("1 2; 3 4"), mat("1 2; 5 4"), q("2"), q("1.78e-15")));
    assertThat(ruling.reason()).startsWith("it must be lambda Y R");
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
    Function<Verdict, Ruling> decide =
        due -> stopOf(() -> Objection.unlessAllowed(TraceField.BONUS, due, found, () -> "why"));
    assertThat(decide.apply(Verdict.UNDECIDED)).isNull();
    assertThat(decide.apply(found ? Verdict.YES : Verdict.NO)).isNull();
    assertThat(decide.apply(found ? Verdict.NO : Verdict.YES).values())
        .isEqualTo(new Ruling.Values(!found, found, null, null));
  }

  @Test
  void rulingsAreOrderedByRoundAndField() {
    Ruling g = new Ruling(Outcome.DEVIATES, 2, TraceField.G, "", null);
    Ruling h = new Ruling(Outcome.DEVIATES, 2, TraceField.H, "", null);
    Ruling later = new Ruling(Outcome.UNDECIDED, 3, null, "", null);
    assertThat(List.of(h.isAfter(g), later.isAfter(h))).containsOnly(true);
    assertThat(List.of(g.isAfter(g), g.isAfter(h), h.isAfter(later))).containsOnly(false);
    assertThat(Ruling.brief(Double.POSITIVE_INFINITY)).isEqualTo("out of range");
  }

  private Ruling compare(TraceField field, RealVector expected, RealVector found) {
    return stopOf(() -> comparison.compare(field, expected, found));
  }
}
