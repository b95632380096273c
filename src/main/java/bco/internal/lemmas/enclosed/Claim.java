package bco.internal.lemmas.enclosed;

import bco.internal.exact.Interval;
import bco.internal.exact.Range;
import bco.internal.exact.Rational;
import bco.internal.exact.Verdict;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.Tally;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** A tally of inequalities between enclosures. */
final class Claim {
  private static final int SHOWN_DIGITS = 8;
  private static final double LEAST_L = 0x1p-40;
  private static final double GREATEST_L = 0x1p200;
  private static final int HALVINGS = 32;

  private final Tally tally;
  private final Range logFactor;
  private double sufficientL;

  Claim(Tally tally, Range logFactor) {
    this.tally = tally;
    this.logFactor = logFactor;
  }

  static Verdict isNonNegative(Range slack) {
    if (slack.lower() >= 0) {
      return Verdict.YES;
    }
    return slack.upper() < 0 ? Verdict.NO : Verdict.UNDECIDED;
  }

  /** An enclosure as a witness or a figure. */
  static Object shown(Range range) {
    return Double.isFinite(range.magnitude())
        ? exact(range).outward(SHOWN_DIGITS)
        : range.toString();
  }

  Tally tally() {
    return tally;
  }

  Claim given(Premises premises) {
    tally.given(premises);
    return this;
  }

  Claim note(String sentence) {
    tally.note(sentence);
    return this;
  }

  /** A case that holds if the slack is at least 0. */
  void margin(int round, Range slack, Supplier<Map<String, Object>> witness) {
    if (Double.isFinite(slack.magnitude())) {
      tally.margin(round, exact(slack), witness);
    } else {
      tally.decide(round, isNonNegative(slack), witness);
    }
  }

  /** The case value ≤ bound. */
  void atMost(int round, Range value, Range bound) {
    margin(round, bound.minus(value), () -> Map.of("value", shown(value), "bound", shown(bound)));
  }

  /** The case value ≤ bound(L), for a bound that grows with L. */
  void atMost(int round, Range value, UnaryOperator<Range> bound) {
    atMost(round, value, bound.apply(logFactor));
    needs(value, bound);
  }

  /** The same for the greatest value over a region, whose witness names a point. */
  void atMost(int round, Region.Peak peak, UnaryOperator<Range> bound) {
    Range limit = bound.apply(logFactor);
    Range value = peak.value().max(Range.ZERO);
    margin(
        round,
        limit.minus(value),
        () -> Map.of("value", shown(value), "bound", shown(limit), "point", peak.point()));
    needs(value, bound);
  }

  private void needs(Range value, UnaryOperator<Range> bound) {
    DoublePredicate suffices = l -> value.upper() <= bound.apply(Range.of(l)).lower();
    if (!suffices.test(sufficientL)) {
      double low = LEAST_L;
      sufficientL = GREATEST_L;
      for (int i = 0; i < HALVINGS; i++) {
        double middle = Math.sqrt(low * sufficientL);
        if (suffices.test(middle)) {
          sufficientL = middle;
        } else {
          low = middle;
        }
      }
    }
    if (suffices.test(sufficientL)) {
      tally.needsL(Rational.ofDouble(sufficientL));
    } else {
      tally.note("In some case no L was found to be enough.");
    }
  }

  private static Interval exact(Range range) {
    return Interval.of(Rational.ofDouble(range.lower()), Rational.ofDouble(range.upper()));
  }
}
