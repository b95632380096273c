package bco.internal.algorithm;

import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Body;

/**
 * The extension of a loss from K_ε = (1 − ε)K to all of ℝ^d (Section 3, Lemma 4). The formulas take
 * the overshoot π₊(x) and the loss at x/π₊(x) as numbers.
 */
public final class Extension {
  /*@ public invariant 0 < 2 * epsilon.value < 1; @*/
  private final /*@ spec_public @*/ Rational epsilon;
  private final /*@ spec_public @*/ Body shrunken;

  /*@ requires 0 < 2 * epsilon.value < 1; @*/
  public Extension(Body body, Rational epsilon) {
    this.epsilon = epsilon;
    this.shrunken = body.scaled(Rational.ONE.minus(epsilon));
  }

  /** K_ε. */
  public Body shrunkenBody() {
    return shrunken;
  }

  /** π₊(x) = max(1, π(x)/(1 − ε)); a point if x is in K_ε or K is a polytope. */
  /*@ ensures \result.lower().value >= 1; @*/
  public Interval overshoot(Vector x, int digits) {
    Interval one = Interval.of(Rational.ONE);
    return shrunken.contains(x) ? one : shrunken.gauge(x, digits).max(one);
  }

  /** v = (π₊ − 1)/ε. */
  /*@ ensures \result.value * epsilon.value == overshoot.value - 1; @*/
  public Rational nudge(Rational overshoot) {
    return overshoot.minus(Rational.ONE).dividedBy(epsilon);
  }

  /** e = π₊·ℓ + v. The second contract is Lemma 4(d), and the third Lemma 4(a). */
  /*@ ensures \result.value == overshoot.value * loss.value + (overshoot.value - 1) / epsilon.value;
  @ ensures overshoot.value >= 1 && 0 <= loss.value <= 1 ==> overshoot.value - 1 <= \result.value * epsilon.value <= epsilon.value + (epsilon.value + 1) * (overshoot.value - 1);
  @ ensures overshoot.value == 1 ==> \result.value == loss.value;
  @*/
  public Rational extended(Rational overshoot, Rational loss) {
    return overshoot.times(loss).plus(nudge(overshoot));
  }

  /** f = π₊·ℓ + 2v. With the observed value in place of ℓ this is Y_t. */
  /*@ ensures \result.value == overshoot.value * loss.value + 2 * (overshoot.value - 1) / epsilon.value; @*/
  public Rational nudged(Rational overshoot, Rational loss) {
    return overshoot.times(loss).plus(nudge(overshoot).times(Rational.TWO));
  }

  /** The range of f over an enclosure of π₊, in which it is affine. */
  public Interval nudged(Interval overshoot, Rational loss) {
    Interval first = Interval.of(nudged(overshoot.lower(), loss));
    return overshoot.isPoint() ? first : first.hull(Interval.of(nudged(overshoot.upper(), loss)));
  }

  /** A = x/π₊(x), rounded so that it is exactly in K_ε. */
  /*@ ensures shrunken.contains(\result); @*/
  public Vector action(Vector x, Interval overshoot, int digits) {
    if (overshoot.upper().isAtMost(Rational.ONE)) {
      return x;
    }
    Rational shrink = Rational.ONE.dividedBy(overshoot.upper()).round(digits + 2);
    Vector action = x.times(shrink).round(digits);
    for (int place = digits; place >= 0 && !shrunken.contains(action); place--) {
      Rational pull = shrink.timesPowerOfTen(-place);
      action = x.times(shrink.minus(pull)).round(digits);
    }
    return action;
  }
}
