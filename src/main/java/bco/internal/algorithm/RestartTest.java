package bco.internal.algorithm;

import bco.internal.exact.Matrix;
import bco.internal.exact.Range;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.geometry.ConvexSet;
import bco.internal.optimise.ExponentialSum;
import bco.internal.optimise.GlobalBound;
import bco.internal.optimise.check.ExponentialTerm;
import bco.internal.optimise.check.RangeQuadratic;
import org.jspecify.annotations.Nullable;

/**
 * The last line of Algorithm 1. Call η·(Σ_u (ŝ_u(y) − ŝ_u(μ_u)) + κ‖y − μ_t‖²_P) the excess of y. A
 * restart is due when every y in K_t has an excess of at least θ.
 *
 * <p>A witness against that is carried from round to round, so most rounds cost one term.
 */
public final class RestartTest {
  private static final int WEIGHT_DIGITS = 20;

  private final Rational eta;
  private final Rational coefficient;
  private final ExponentialSum excess = new ExponentialSum();
  private @Nullable Vector witness;
  private Range[] witnessRanges = new Range[0];
  private Range witnessSum = Range.ZERO;

  /** With the learning rate η and the coefficient κ. */
  public RestartTest(Rational eta, Rational coefficient) {
    this.eta = eta;
    this.coefficient = coefficient;
  }

  /**
   * Adds a round's term. With u = y − μ, ŝ(y) − ŝ(μ) = YR(μ)/λ · (exp(q(u)) − 1), where q(u) = λ/(1
   * − λ)² · ((X − μ)ᵀPu − ½λ‖u‖²_P). This form loses no digits when λ is tiny.
   */
  public void record(SurrogateEstimate estimate) {
    Rational lambda = estimate.lambda();
    Vector mean = estimate.mean();
    Range rate = Range.of(lambda.dividedBy(Rational.ONE.minus(lambda).square()));
    RangeQuadratic exponent =
        new RangeQuadratic(
            mean,
            estimate.precision().times(lambda.times(Rational.HALF).negate()),
            estimate.precision().times(estimate.sample().minus(mean)),
            Rational.ZERO,
            rate);
    Range weight =
        Range.of(eta.times(estimate.y()).dividedBy(lambda))
            .times(Range.of(estimate.ratio(mean, WEIGHT_DIGITS)));
    ExponentialTerm term = new ExponentialTerm(weight, exponent);
    excess.add(term);
    if (witness != null) {
      witnessSum = witnessSum.plus(term.valueAt(witnessRanges));
    }
  }

  /** Whether the rounds recorded call for a restart, given K_t, μ_t, P_t and θ. */
  public Verdict decide(ConvexSet region, Vector mean, Matrix precision, Rational threshold) {
    Range limit = Range.of(threshold);
    Matrix bowl = precision.times(eta.times(coefficient));
    RangeQuadratic penalty =
        new RangeQuadratic(mean, bowl, Vector.zero(mean.size()), Rational.ZERO, Range.ONE);
    if (hasWitness(region, penalty, limit)) {
      return Verdict.NO;
    }
    carry(mean);
    if (hasWitness(region, penalty, limit)) {
      return Verdict.NO;
    }
    GlobalBound search = new GlobalBound(excess, penalty, region, limit);
    Verdict verdict = search.decide(mean.size());
    carry(search.witness());
    return verdict;
  }

  /** After the verdict NO, a point of K_t whose excess is below θ. */
  public @Nullable Vector witness() {
    return witness;
  }

  private boolean hasWitness(ConvexSet region, RangeQuadratic penalty, Range limit) {
    return witness != null
        && witnessSum.plus(penalty.at(witnessRanges).value()).upper() < limit.lower()
        && region.contains(witness);
  }

  private void carry(@Nullable Vector point) {
    witness = point;
    if (point != null) {
      witnessRanges = RangeQuadratic.enclose(point);
      witnessSum = excess.valueAt(witnessRanges);
    }
  }
}
