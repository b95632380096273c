package bco.internal.conformance.judge;

import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import bco.internal.exact.Verdict;
import bco.internal.format.TraceField;
import bco.internal.format.TraceRound.Mark;

/** Step 1, and the P that step 8 left. */
final class PrecisionCheck {
  /** Beyond this, it is the conditioning and not the arithmetic that has used up the digits. */
  static final double ILL_CONDITIONED = 1e3;

  private static final String MUST_STOP =
      "it is not positive definite: the run breaks down here, and the trace must stop";

  private PrecisionCheck() {}

  /**
   * Objects unless the round rightly goes on with the expected P.
   *
   * @param lastCondition χ of the round before, which is what inverting its P may have cost
   */
  static void check(
      RealMatrix expected, double lastCondition, Reported round, Comparison comparison) {
    boolean inverted = round.line().has(Mark.COVARIANCE);
    if (inverted && !round.written().cholesky().exists()) {
      throw switch (expected.isPositiveDefinite()) {
        case YES ->
            Objection.deviation(
                TraceField.PRECISION,
                "the covariance is not positive definite, although the precision of this round is");
        case NO -> Objection.deviation(TraceField.PRECISION, MUST_STOP);
        case UNDECIDED -> Objection.undecided(TraceField.PRECISION, "it is singular as printed");
      };
    }
    RealVector found = inverted ? inverseAsWritten(round) : round.get(TraceField.PRECISION);
    double factor = (inverted ? 1 + expected.size() : 1) * expected.norm();
    RealVector entries = expected.entries();
    RealVector target = entries.withBound(entries.bound() + lastCondition * factor);
    // Most rounds pass without the expected matrix's own χ, which takes an inversion.
    if (!(found.minus(target).inUnits() <= target.tolerance() / 2)) {
      target =
          entries.withBound(
              entries.bound() + Math.max(lastCondition, expected.condition()) * factor);
    }
    comparison.compare(TraceField.PRECISION, target, found);
    if (!round.precision().cholesky().exists()) {
      throw round.precision().isPositiveDefinite() == Verdict.NO
          ? Objection.deviation(TraceField.PRECISION, MUST_STOP)
          : Objection.undecided(TraceField.PRECISION, "it is singular as printed");
    }
  }

  /** P, with the skew part of Σ scaled as inverting would, so that it does not go unchecked. */
  private static RealVector inverseAsWritten(Reported round) {
    RealMatrix precision = round.precision();
    RealMatrix skew =
        new RealMatrix(precision.size(), round.get(TraceField.PRECISION)).minus(round.written());
    double scale = 1 / round.written().norm();
    return precision.minus(skew.times(scale).times(scale)).entries();
  }

  /** Whether a run must or may stop at this P; undecided if the digits are too few to tell. */
  static Verdict breaksDown(RealMatrix next) {
    if (!Double.isFinite(next.size() * next.entries().tolerance())) {
      throw Objection.undecided(TraceField.PRECISION, Objection.OUT_OF_RANGE);
    }
    Verdict definite = next.isPositiveDefinite();
    if (definite != Verdict.UNDECIDED) {
      return definite == Verdict.YES ? Verdict.NO : Verdict.YES;
    }
    // With few digits every precision is singular within tolerance, which must not excuse a cut.
    boolean nearlySingular = !next.cholesky().exists() || next.condition() > ILL_CONDITIONED;
    return nearlySingular ? Verdict.YES : Verdict.UNDECIDED;
  }

  /** Objects unless a program is right to say that it broke down at this P. */
  static void checkBreakdown(RealMatrix next) {
    Verdict due = breaksDown(next);
    if (due == Verdict.NO) {
      throw Objection.deviation(
          TraceField.PRECISION,
          "the program broke down, but this round's precision is positive definite");
    }
    if (due == Verdict.UNDECIDED) {
      throw Objection.undecided(
          TraceField.PRECISION, "the digits are too few to confirm the breakdown");
    }
  }
}
