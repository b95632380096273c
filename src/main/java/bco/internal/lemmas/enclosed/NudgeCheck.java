package bco.internal.lemmas.enclosed;

import bco.internal.exact.Range;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.gaussian.Ranges;

/**
 * The cited tail bounds where the paper applies them: Lemma 14 to π₊(X_t), and Lemma 17 and
 * Corollary 18 to Z_t = min(v(X_t)², c), with ν = 1/c and c = 16dσ²L/ε².
 */
final class NudgeCheck extends EnclosedCheck {
  private static final String APPLIED =
      "Z = min(v(X)^2, c) with c = 16 d sigma^2 L/eps^2, on each stretch.";

  private final Claim lipschitz;
  private final Claim bernstein;
  private final Claim doubled;
  private final Range cap;
  private Range observed = Range.ZERO;
  private Range means = Range.ZERO;
  private Range squares = Range.ZERO;

  NudgeCheck(Observer observer) {
    super(observer);
    Premises draws = observer.run.gaussianDraws();
    lipschitz =
        likely(
                "lem:lip-conc",
                "overshoot",
                "|pi+(X) - E pi+(X)| <= sqrt(2 |Sigma| log(2/delta))/(1 - eps)")
            .given(draws)
            .note("The constant is the standard one. Each round may fail with probability delta.");
    bernstein =
        likely("lem:conc", "nudges", "sum Z <= sum E Z + sum E Z^2/c + c log(1/delta)")
            .given(draws)
            .note(APPLIED);
    doubled =
        likely("cor:conc", "nudges", "sum Z <= 2 sum E Z + c log(1/delta)")
            .given(draws)
            .note(APPLIED);
    Range scale = observer.sigma2.times(observer.logFactor).times(16.0 * observer.run.dimension());
    cap = scale.dividedBy(observer.gauge.epsilon().square());
  }

  @Override
  void see(IntegratedRound round) {
    Range epsilon = observer.gauge.epsilon();
    // As a function of the whitened coordinates, π₊ has this Lipschitz constant.
    Range rate = observer.gauge.lipschitz().times(round.law().spread());
    Range meanOvershoot = epsilon.times(round.nudgeSquare().sqrt()).hull(Range.ZERO);
    lipschitz.atMost(
        round.number(),
        round.overshoot().minus(meanOvershoot).abs(),
        Range.of(2).dividedBy(observer.delta).log().times(2).sqrt().times(rate));
    // Since v ≤ steepness·‖w‖, the cap takes off no more than a tail of ‖W‖².
    Range steepness = rate.dividedBy(epsilon);
    double radius = Math.max(0, cap.sqrt().dividedBy(steepness).lower());
    Range lost = steepness.square().times(round.law().tail(1, radius));
    Range mean = Ranges.min(round.nudgeSquare().minus(lost).max(Range.ZERO), cap);
    observed = observed.plus(Ranges.min(round.overshoot().dividedBy(epsilon).square(), cap));
    means = means.plus(mean);
    squares = squares.plus(mean.square().dividedBy(cap).hull(mean));
  }

  @Override
  void endStretch(IntegratedRound last) {
    Range allowance = cap.times(observer.delta.log().negate());
    bernstein.atMost(last.number(), observed, means.plus(squares).plus(allowance));
    doubled.atMost(last.number(), observed, means.times(2).plus(allowance));
    observed = Range.ZERO;
    means = Range.ZERO;
    squares = Range.ZERO;
  }
}
