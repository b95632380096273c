package bco.internal.lemmas.direct;

import bco.internal.algorithm.Bonus;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Elementary;
import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether the bonuses' sum Q(x) = Σ_{s∈E} ‖x − μ_s‖²_{P_s} is at least F/24 at every x outside a
 * focus ellipsoid, that is wherever c(x) = ‖x − μ‖²_P − F is at least 0.
 */
record BonusCover(Bonus bonuses, Vector mean, Matrix precision, Rational fmax) {
  private static final int DIGITS = 12;
  private static final int CLIMBS = 20;
  private static final Rational NEARLY_ONE = Rational.parse("0.999999");

  /**
   * A lower bound on Q − F/24 there that is at least 0, or null. For ν ≥ 0 the least value of Q −
   * F/24 − νc is such a bound. ν = 0 serves Algorithm 1's first case, and ν = ½ the other three.
   */
  @Nullable Rational certifiedMargin() {
    if (room().signum() <= 0) {
      return room().negate();
    }
    Quadratic lagrangian = bonuses.sum().plus(focus().times(Rational.HALF.negate()));
    Definiteness curvature = Definiteness.of(lagrangian.a());
    if (!curvature.isPositiveDefinite()) {
      return null;
    }
    Vector slope = lagrangian.gradientAt(mean).times(Rational.HALF);
    Rational least = lagrangian.valueAt(mean).minus(curvature.inverseForm(slope, DIGITS).upper());
    return level().isAtMost(least) ? least.minus(level()) : null;
  }

  /** A point outside the ellipsoid with Q below F/24, or null if the search finds none. */
  @Nullable Vector counterexample() {
    List<Vector> candidates = new ArrayList<>();
    for (int axis = 0; axis < mean.size(); axis++) {
      Vector unit = Vector.unit(mean.size(), axis);
      if (bonuses.count() == 0) {
        candidates.add(
            mean.plus(unit.times(fmax.dividedBy(precision.form(unit)).max(Rational.ONE))));
      } else if (room().signum() > 0) {
        candidates.add(climb(unit));
        candidates.add(climb(unit.negate()));
      }
    }
    return candidates.stream()
        .filter(x -> focus().valueAt(x).signum() >= 0 && bonuses.sum().valueAt(x).isBelow(level()))
        .findFirst()
        .orElse(null);
  }

  /** Raises c over the ellipsoid Q < F/24, by going to its far end along the gradient of c. */
  private Vector climb(Vector start) {
    Definiteness shape = Definiteness.of(bonuses.sum().a());
    Vector slope = start;
    Vector x = mean;
    for (int i = 0; i < CLIMBS && !slope.isZero(); i++) {
      Vector way = shape.solve(slope, DIGITS);
      Rational reach = Elementary.sqrt(room().dividedBy(way.dot(slope)), DIGITS).lower();
      x = bonuses.centre().plus(way.times(reach.times(NEARLY_ONE))).round(2 * DIGITS);
      slope = focus().gradientAt(x);
    }
    return x;
  }

  private Quadratic focus() {
    return Quadratic.around(mean, precision, fmax);
  }

  private Rational level() {
    return fmax.dividedBy(24);
  }

  /** F/24 less the least value of Q, over one denominator so that no gcd is taken. */
  private Rational room() {
    return fmax.minus(bonuses.spread().times(24)).dividedBy(24);
  }
}
