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

  private final /*@ spec_public @*/ Rational eta;
  private final /*@ spec_public @*/ Rational coefficient;
  private final /*@ spec_public @*/ ExponentialSum excess = new ExponentialSum();
  private /*@ spec_public nullable @*/ @Nullable Vector witness;
  private /*@ spec_public @*/ Range[] witnessRanges = new Range[0];
  private /*@ spec_public @*/ Range witnessSum = Range.ZERO;

  /** With the learning rate η and the coefficient κ. */
  /*@ public normal_behavior
        ensures this.eta == eta && this.coefficient == coefficient && witness == null;
        pure
  @*/
  public RestartTest(Rational eta, Rational coefficient) {
    this.eta = eta;
    this.coefficient = coefficient;
  }

  /** Adds a round's term. */
  /*@ public behavior assignable witnessSum; @*/
  public void record(SurrogateEstimate estimate) {
    ExponentialTerm term = new ExponentialTerm(weight(estimate), exponent(estimate));
    excess.add(term);
    if (witness != null) {
      witnessSum = witnessSum.plus(term.valueAt(witnessRanges));
    }
  }

  /** Whether the rounds recorded call for a restart, given K_t, μ_t, P_t and θ. */
  /*@ public behavior
        // partial: it says nothing of binary64 values.
        requires mean.size == region.dim && precision.size == mean.size;
        assignable witness, witnessRanges, witnessSum;
        ensures \result == Verdict.NO <==> witness != null;
        ensures witness != null ==> region.has(witness);
  @*/
  public Verdict decide(ConvexSet region, Vector mean, Matrix precision, Rational threshold) {
    Range limit = Range.of(threshold);
    RangeQuadratic penalty = penalty(mean, precision);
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
  /*@ public normal_behavior ensures \result == witness; pure @*/
  public /*@ nullable @*/ @Nullable Vector witness() {
    return witness;
  }

  /** ηYR(μ)/λ. A round adds this times exp(q) − 1, a form that loses no digits when λ is tiny. */
  /*@ private behavior pure @*/
  private Range weight(SurrogateEstimate estimate) {
    return Range.of(eta.times(estimate.y()).dividedBy(estimate.lambda()))
        .times(Range.of(estimate.ratio(estimate.mean(), WEIGHT_DIGITS)));
  }

  /** q = λ/(1 − λ)² · ((X − μ)ᵀPu − ½λ‖u‖²_P), with u = y − μ. */
  /*@ private behavior pure @*/
  private static RangeQuadratic exponent(SurrogateEstimate estimate) {
    Rational lambda = estimate.lambda();
    Rational keep = Rational.ONE.minus(lambda);
    Matrix precision = estimate.precision();
    return new RangeQuadratic(
        estimate.mean(),
        precision.times(lambda.times(Rational.HALF).negate()),
        precision.times(estimate.sample().minus(estimate.mean())),
        Rational.ZERO,
        Range.of(lambda.dividedBy(keep).dividedBy(keep)));
  }

  /** ηκ‖y − μ_t‖²_P. */
  /*@ private behavior
        // partial: it says nothing of binary64 values.
        ensures \result.b.length == mean.size;
        pure
  @*/
  private RangeQuadratic penalty(Vector mean, Matrix precision) {
    Matrix bowl = precision.times(eta.times(coefficient));
    return new RangeQuadratic(mean, bowl, Vector.zero(mean.size()), Rational.ZERO, Range.ONE);
  }

  /*@ private behavior
        // partial: it says nothing of binary64 values.
        requires penalty.b.length == region.dim;
        assignable \nothing;
        ensures \result ==> witness != null && region.has(witness);
  @*/
  private boolean hasWitness(ConvexSet region, RangeQuadratic penalty, Range limit) {
    return witness != null
        && witness.size() == witnessRanges.length
        && witnessSum.plus(penalty.at(witnessRanges).value()).upper() < limit.lower()
        && region.contains(witness);
  }

  /*@ private behavior
        // partial: it says nothing of binary64 values.
        assignable witness, witnessRanges, witnessSum;
        ensures witness == point;
  @*/
  private void carry(/*@ nullable @*/ @Nullable Vector point) {
    witness = point;
    if (point != null) {
      witnessRanges = RangeQuadratic.enclose(point);
      witnessSum = excess.valueAt(witnessRanges);
    }
  }
}
