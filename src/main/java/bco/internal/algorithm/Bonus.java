package bco.internal.algorithm;

import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;

/*@ model import bco.internal.optimise.check.Forms; @*/

/** The bonuses of a stretch so far, as the function Σ_{s∈E} ‖x − μ_s‖²_{P_s}. Immutable. */
/*@ pure @*/
public final class Bonus {
  private final /*@ spec_public @*/ Quadratic sum;
  private final /*@ spec_public @*/ int count;
  private final /*@ spec_public @*/ Vector centre;
  private final /*@ spec_public @*/ Rational spread;

  /*@ private invariant CentreLemmas.isCentre(sum, centre) && spread.value == sum.at(centre); @*/

  /*@ private normal_behavior
        requires CentreLemmas.isCentre(sum, centre);
        ensures this.sum == sum && this.count == count && this.centre == centre;
  @*/
  private Bonus(Quadratic sum, int count, Vector centre) {
    this.sum = sum;
    this.count = count;
    this.centre = centre;
    this.spread = sum.valueAt(centre);
  }

  /*@ public normal_behavior
        requires dimension >= 0;
        ensures \result.count == 0 && \result.spread.value == 0 && \result.centre.size == dimension;
        ensures \result.sum.a.zero();
  @*/
  public static Bonus none(int dimension) {
    Vector origin = Vector.zero(dimension);
    Quadratic empty = Quadratic.affine(origin, Rational.ZERO);
    /*@ assert CentreLemmas.noBonus(empty, origin); @*/
    return new Bonus(empty, 0, origin);
  }

  /** These bonuses and one more. P must be positive definite. */
  /*@ public behavior
        requires mean.size == centre.size && precision.size == centre.size;
        requires count < Integer.MAX_VALUE;
        ensures \result.count == count + 1 && \result.centre.size == centre.size &&
            precision.symmetric();
        ensures \result.spread.value ==
            sum.at(\result.centre) + Forms.distance(precision, \result.centre, mean);
        ensures CentreLemmas.adds(\result.sum, sum, precision, mean);
  @*/
  public Bonus with(Vector mean, Matrix precision) {
    Quadratic larger = sum.plus(Quadratic.around(mean, precision, Rational.ZERO));
    Vector least = minimiser(larger);
    /*@ assert CentreLemmas.addsAt(larger, sum, precision, mean, least); @*/
    return new Bonus(larger, count + 1, least);
  }

  /** The case of a round with this mean and precision. */
  /*@ public normal_behavior
        requires mean.size == centre.size && precision.size == centre.size;
        requires precision.symmetric();
        ensures \result == (24 * spread.value >= fmax.value ? BonusCase.SPREAD
            : !Forms.isBelow(precision, sum.a) ? BonusCase.SHARPER
            : 3 * Forms.distance(precision, mean, centre) >= fmax.value ? BonusCase.MOVED
            : BonusCase.COVERED);
  @*/
  public BonusCase caseOf(Vector mean, Matrix precision, Rational fmax) {
    if (fmax.isAtMost(spread.times(24))) {
      return BonusCase.SPREAD;
    }
    Definiteness excess = Definiteness.ofDifference(sum.a(), precision);
    /*@ assert Forms.excess(excess.matrix, sum.a, precision); @*/
    if (!excess.isPositiveSemidefinite()) {
      return BonusCase.SHARPER;
    }
    Vector move = mean.minus(centre);
    /*@ assert Forms.difference(precision, move, mean, centre); @*/
    boolean far = fmax.isAtMost(precision.form(move).times(3));
    return far ? BonusCase.MOVED : BonusCase.COVERED;
  }

  /** The function Σ_{s∈E} ‖x − μ_s‖²_{P_s}; the bonuses add up to −γ times it. */
  /*@ public normal_behavior
        ensures \result == sum && CentreLemmas.isCentre(sum, centre) &&
            spread.value == sum.at(centre);
  @*/
  public Quadratic sum() {
    return sum;
  }

  /** m, the number of bonuses. */
  /*@ public normal_behavior ensures \result == count; @*/
  public int count() {
    return count;
  }

  /** z_t, where the sum is least; the origin if there is no bonus. */
  /*@ public normal_behavior ensures \result == centre; @*/
  public Vector centre() {
    return centre;
  }

  /** c_t, the sum at z_t. */
  /*@ public normal_behavior ensures \result == spread; @*/
  public Rational spread() {
    return spread;
  }

  /*@ private behavior ensures CentreLemmas.isCentre(convex, \result); @*/
  private static Vector minimiser(Quadratic convex) {
    Definiteness curvature = Definiteness.of(convex.a());
    if (!curvature.isPositiveDefinite()) {
      throw new IllegalArgumentException("the precision is not positive definite");
    }
    /*@ assert Forms.definiteIsSemidefinite(convex.a); @*/
    return curvature.solve(convex.b().times(Rational.HALF).negate());
  }
}
