package bco.internal.algorithm;

import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Body;

/*@ model import bco.internal.exact.Reals; @*/

/**
 * The extension of a loss from K_ε = (1 − ε)K to all of ℝ^d (Section 3, Lemma 4). The formulas take
 * the overshoot π₊(x) and the loss at x/π₊(x) as numbers.
 */
/*@ pure @*/
public final class Extension {
  private final /*@ spec_public @*/ Rational epsilon;
  private final /*@ spec_public @*/ Body shrunken;

  /*@ public invariant 0 < 2 * epsilon.value < 1; @*/

  /*@ public normal_behavior
        // partial: it does not say that the body is scaled by 1 − ε.
        requires 0 < 2 * epsilon.value < 1;
        ensures this.epsilon == epsilon && shrunken.dim == body.dim;
  @*/
  public Extension(Body body, Rational epsilon) {
    this.epsilon = epsilon;
    this.shrunken = body.scaled(Rational.ONE.minus(epsilon));
  }

  /** K_ε. */
  /*@ public normal_behavior ensures \result == shrunken; @*/
  public Body shrunkenBody() {
    return shrunken;
  }

  /** π₊(x) = max(1, π(x)/(1 − ε)); a point if x is in K_ε or K is a polytope. */
  /*@ public behavior
        requires x.size == shrunken.dim && 0 < digits <= 1000000;
        ensures \result.has(Reals.max(1, shrunken.gaugeAt(x))) && \result.lower.value >= 1;
  @*/
  public Interval overshoot(Vector x, int digits) {
    /*@ assert shrunken.gaugeLaw(x); @*/
    Interval one = Interval.of(Rational.ONE);
    return shrunken.contains(x) ? one : shrunken.gauge(x, digits).max(one);
  }

  /** v = (π₊ − 1)/ε. */
  /*@ public normal_behavior
        ensures \result.value == ExtensionLemmas.nudge(epsilon.value, overshoot.value);
  @*/
  public Rational nudge(Rational overshoot) {
    return overshoot.minus(Rational.ONE).dividedBy(epsilon);
  }

  /** e = π₊·ℓ + v. The second claim is Lemma 4(a), and the third Lemma 4(d). */
  /*@ public normal_behavior
        ensures \result.value ==
            ExtensionLemmas.extended(epsilon.value, overshoot.value, loss.value);
        ensures overshoot.value == 1 ==> \result.value == loss.value;
        ensures overshoot.value >= 1 && 0 <= loss.value <= 1 ==>
            ExtensionLemmas.nudge(epsilon.value, overshoot.value) <= \result.value <=
            1 + (1 + 1 / epsilon.value) * (overshoot.value - 1);
  @*/
  public Rational extended(Rational overshoot, Rational loss) {
    return overshoot.times(loss).plus(nudge(overshoot));
  }

  /** f = π₊·ℓ + 2v. With the observed value in place of ℓ this is Y_t. */
  /*@ public normal_behavior
        ensures \result.value == ExtensionLemmas.nudged(epsilon.value, overshoot.value, loss.value);
  @*/
  public Rational nudged(Rational overshoot, Rational loss) {
    return overshoot.times(loss).plus(nudge(overshoot).times(Rational.TWO));
  }

  /** The range of f over an enclosure of π₊, in which it is affine. */
  /*@ public normal_behavior
        ensures \result.has(ExtensionLemmas.nudged(epsilon.value, overshoot.lower.value,
            loss.value));
        ensures \result.has(ExtensionLemmas.nudged(epsilon.value, overshoot.upper.value,
            loss.value));
  @*/
  public Interval nudged(Interval overshoot, Rational loss) {
    Interval first = Interval.of(nudged(overshoot.lower(), loss));
    return overshoot.isPoint() ? first : first.hull(Interval.of(nudged(overshoot.upper(), loss)));
  }

  /** A = x/π₊(x), rounded so that it is exactly in K_ε. */
  /*@ public normal_behavior
        // partial: it does not say how near the action is to x/π₊(x).
        requires x.size == shrunken.dim && 0 < digits <= 1000000;
        requires shrunken.gaugeAt(x) <= overshoot.upper.value;
        ensures \result.size == x.size && shrunken.has(\result);
        ensures overshoot.upper.value <= 1 ==> \result == x;
  @*/
  public Vector action(Vector x, Interval overshoot, int digits) {
    /*@ assert shrunken.gaugeLaw(x); @*/
    if (overshoot.upper().isAtMost(Rational.ONE)) {
      return x;
    }
    Rational shrink = Rational.ONE.dividedBy(overshoot.upper()).round(digits + 2);
    Vector action = x.times(shrink).round(digits);
    /*@ maintaining -1 <= place <= digits && action.size == x.size;
        decreases place + 1;
    @*/
    for (int place = digits; place >= 0; place--) {
      if (shrunken.contains(action)) {
        return action;
      }
      Rational pull = shrink.timesPowerOfTen(-place);
      action = x.times(shrink.minus(pull)).round(digits);
    }
    Vector origin = Vector.zero(x.size());
    /*@ assert shrunken.gaugeLaw(origin); @*/
    return origin;
  }
}
