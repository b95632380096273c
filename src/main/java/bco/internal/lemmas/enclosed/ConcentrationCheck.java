package bco.internal.lemmas.enclosed;

import bco.internal.exact.Range;
import bco.internal.exact.Rational;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.gaussian.LoewnerInterval;
import bco.internal.lemmas.gaussian.RangeMatrix;
import bco.internal.lemmas.gaussian.Ranges;
import java.util.ArrayList;
import java.util.List;

/**
 * The two sides of Lemmas 33 to 36 and 38, on each stretch. They are stated for any stopping time.
 * Lemma 38 gets the end of the stretch. The others get the last round t in which K_t(1/√(2dL))
 * still holds the origin, which is their fixed point z.
 */
final class ConcentrationCheck extends EnclosedCheck {
  private final Claim surrogate;
  private final Claim surrogates;
  private final Claim quadratic;
  private final Claim quadratics;
  private final Claim hessians;
  private final Range[] origin;

  /** The squared radius, in the norm of Σ⁻¹, of the ellipsoids of K_t(1/√(2L)). */
  private final Range wide;

  private final Range narrow;
  private final List<RangeMatrix> precisions = new ArrayList<>();
  private Deviations near;
  private Deviations all;
  private LoewnerInterval hessianError;

  /** The largest π₊(X_t) of the stretch, by which Y_t scales the loss's noise. */
  private Rational overshoot = Rational.ONE;

  private Rational overshootNear = Rational.ONE;

  ConcentrationCheck(Observer observer) {
    super(observer);
    surrogate =
        stopped("lem:s:conc-s", "|sum (shat - s)| <= 1 + (sqrt(Mbar L) + L Ymax)/lambda at 0");
    surrogates =
        stopped(
            "lem:s:conc-s-uniform",
            "|sum (shat - s)| <= 2 + (sqrt(d Mbar L) + d L Ymax)/lambda on K(1/sqrt(2 d L))");
    quadratic = stopped("lem:s:conc-q", "|sum (qhat - q)| <= (sqrt(Mbar L) + L Ymax)/lambda at 0");
    quadratics =
        stopped(
            "lem:s:conc-q-uniform",
            "|sum (qhat - q)| <= L^2 (sqrt(d Mbar) + d Ymax)/lambda on K(1/sqrt(2 L))");
    hessians =
        cited(
            "lem:s:conc-H-sum",
            "+-sum (H - Hbar) <= lambda L^2 (sqrt(d Mbar) + d^2 Ymax) Q, for each Q above every P");
    int dimension = observer.run.dimension();
    origin = Ranges.vector(dimension, i -> Range.ZERO);
    wide = Range.of(0.5).dividedBy(observer.logFactor.times(observer.lambda.square()));
    narrow = wide.dividedBy(Range.of(dimension));
    near = new Deviations(observer.gauge);
    all = new Deviations(observer.gauge);
    hessianError = LoewnerInterval.of(RangeMatrix.scalar(dimension, Range.ZERO));
  }

  @Override
  void see(IntegratedRound round) {
    overshoot = overshoot.max(round.step().round().proposal().overshoot().lower());
    boolean running = near.rounds().size() == all.rounds().size();
    if (running && round.deviation().distanceSquared(origin).upper() <= narrow.lower()) {
      near.add(round);
      overshootNear = overshoot;
    }
    all.add(round);
    precisions.add(round.precision());
    LoewnerInterval estimated =
        LoewnerInterval.of(RangeMatrix.of(round.step().round().derivatives().hessian()));
    hessianError = hessianError.plus(estimated.minus(round.surrogate().originalHessian()));
  }

  @Override
  void endStretch(IntegratedRound last) {
    if (!near.rounds().isEmpty()) {
      endNear();
    }
    // Each Q is above the last P, and that P times this factor is a Q.
    RangeMatrix axes = last.law().axes();
    Range factor =
        precisions.stream().map(p -> p.between(axes).norm()).reduce(Range.ONE, Range::max);
    Range size = hessianError.between(axes).norm();
    int d = observer.run.dimension();
    Range bracket = all.meanSquares().times(d).sqrt().plus(all.largest().times(d * d));
    assume(overshoot, hessians);
    hessians.atMost(
        last.number(),
        size.hull(size.dividedBy(factor)),
        l -> l.square().times(observer.lambda).times(bracket));
    near = new Deviations(observer.gauge);
    all = new Deviations(observer.gauge);
    precisions.clear();
    overshoot = Rational.ONE;
    hessianError = LoewnerInterval.of(RangeMatrix.scalar(d, Range.ZERO));
  }

  private void endNear() {
    int t = near.lastRound();
    int d = observer.run.dimension();
    // These regions are cut from K, on which π_ε reaches 1/(1 − ε).
    Range level = observer.gauge.lipschitz();
    assume(overshootNear, surrogate, surrogates, quadratic, quadratics);
    surrogate.atMost(t, near.surrogate(origin), l -> bernstein(l).plus(Range.ONE));
    surrogates.atMost(
        t, near.peak(near::surrogate, level, narrow), l -> bernstein(l.times(d)).plus(Range.of(2)));
    quadratic.atMost(t, near.quadratic(origin), this::bernstein);
    quadratics.atMost(
        t, near.peak(near::quadratic, level, wide), l -> l.square().times(bernstein(Range.of(d))));
  }

  /** (√(M̄·x) + x·Y_max)/λ. */
  private Range bernstein(Range x) {
    Range bracket = near.meanSquares().times(x).sqrt().plus(near.largest().times(x));
    return bracket.dividedBy(observer.lambda);
  }

  private Claim stopped(String id, String text) {
    return cited(id, text)
        .note(
            "The sum stops before 0 leaves K(1/sqrt(2 d L)). The regions are those of the run's L.");
  }

  private Claim cited(String id, String text) {
    Claim claim = likely(id, "sum", text);
    assume(Rational.ONE, claim);
    return claim;
  }

  /** The cited results name no constant C, so their premises are never met for sure. */
  private void assume(Rational noiseFactor, Claim... claims) {
    Premises noise = observer.run.subgaussianNoise(noiseFactor);
    for (Claim claim : claims) {
      claim.given(noise.and(Premises.UNDECIDED));
      if (noise == Premises.NOT_MET) {
        claim.note("The noise in Y is pi+(X) times the loss's, and has E exp(noise^2) > 2.");
      }
    }
  }
}
