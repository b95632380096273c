package bco.internal.geometry.containment;

import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Whether one quadratic constraint implies another, by the S-lemma: if p is negative somewhere,
 * then q ≤ 0 wherever p ≤ 0 exactly if νp − q ≥ 0 everywhere for some ν ≥ 0.
 *
 * <p>Each ν that fails gives a witness vector, and with it a linear inequality that every good ν
 * meets. The answer is no when these leave no ν.
 */
public final class EllipsoidContainment {
  private static final int TRIALS = 240;

  private EllipsoidContainment() {}

  /** Undecided only if the sets touch, or all but touch, and no simple fraction serves as ν. */
  public static Verdict decide(Quadratic premise, Quadratic conclusion) {
    Matrix p = premise.homogenised();
    Matrix q = conclusion.homogenised();
    Rational least = Rational.ZERO;
    Rational most = null;
    for (int trial = 0; trial < TRIALS; trial++) {
      Rational nu = choose(least, most, trial);
      Definiteness test = Definiteness.ofDifference(p.times(nu), q);
      if (test.isPositiveSemidefinite()) {
        return Verdict.YES;
      }
      Vector v = test.witness();
      Rational slope = p.form(v);
      if (slope.signum() == 0) {
        return Verdict.NO;
      }
      Rational root = q.form(v).dividedBy(slope);
      if (slope.signum() > 0) {
        least = root;
      } else {
        most = root;
      }
      if (most != null && most.isBelow(least)) {
        return Verdict.NO;
      }
    }
    return Verdict.UNDECIDED;
  }

  /** The simplest fraction hits the only ν of touching sets; the middle third ensures progress. */
  private static Rational choose(Rational least, @Nullable Rational most, int trial) {
    if (most == null) {
      return least.floor().plus(Rational.ONE).times(Rational.TWO.pow(trial));
    }
    Rational trim = trial % 2 == 0 ? Rational.ZERO : most.minus(least).dividedBy(3);
    return SimplestFraction.between(least.plus(trim), most.minus(trim));
  }
}
