package bco.internal.lemmas.enclosed;

import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.environment.Step;
import bco.internal.exact.Range;
import bco.internal.exact.Rational;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.gaussian.Gaussian;
import bco.internal.lemmas.gaussian.LoewnerInterval;
import bco.internal.lemmas.gaussian.RangeMatrix;
import bco.internal.lemmas.gaussian.Surrogate;
import org.jspecify.annotations.Nullable;

/**
 * A round, with its integrals given the past.
 *
 * @param law N(μ_t, Σ_t)
 * @param surrogate s_t at μ_t
 * @param meanLoss E f_t(X_t)
 * @param nudgeSquare E v(X_t)²
 * @param observedSquare E Y_t²
 * @param expected Σ̄_t⁻¹
 * @param guess an estimate of Σ̄_t⁻¹, if the sandwich is undecided
 * @param held whether the sandwich has held in each round of the stretch, this one included
 */
record IntegratedRound(
    Step step,
    Gaussian law,
    RangeMatrix precision,
    Surrogate surrogate,
    Deviation deviation,
    Range meanLoss,
    Range nudgeSquare,
    Range observedSquare,
    LoewnerInterval expected,
    Ratios ratios,
    @Nullable RangeMatrix guess,
    Premises held) {

  int number() {
    return step.round().number();
  }

  SurrogateEstimate estimate() {
    return step.round().estimate();
  }

  /** |Y_t|. */
  Range observedSize() {
    return Range.of(estimate().y()).abs();
  }

  /** π₊(X_t) − 1. */
  Range overshoot() {
    return Range.of(step.round().proposal().overshoot().minus(Rational.ONE));
  }
}
