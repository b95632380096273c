package bco.internal.algorithm;

import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;

/** The bonuses of a stretch so far, as the function Σ_{s∈E} ‖x − μ_s‖²_{P_s}. Immutable. */
public final class Bonus {
  private final /*@ spec_public @*/ Quadratic sum;
  private final /*@ spec_public @*/ int count;
  private final /*@ spec_public @*/ Vector centre;
  private final /*@ spec_public @*/ Rational spread;

  private Bonus(Quadratic sum, int count, Vector centre) {
    this.sum = sum;
    this.count = count;
    this.centre = centre;
    this.spread = sum.valueAt(centre);
  }

  /*@ ensures \result.count == 0; @*/
  public static Bonus none(int dimension) {
    Vector origin = Vector.zero(dimension);
    return new Bonus(Quadratic.affine(origin, Rational.ZERO), 0, origin);
  }

  /** These bonuses and one more. P must be positive definite. */
  /*@ ensures \result.count == count + 1; @*/
  public Bonus with(Vector mean, Matrix precision) {
    Quadratic larger = sum.plus(Quadratic.around(mean, precision, Rational.ZERO));
    Vector minimiser = Definiteness.of(larger.a()).solve(larger.b().times(Rational.HALF).negate());
    return new Bonus(larger, count + 1, minimiser);
  }

  /** The case of a round with this mean and precision. */
  /*@ ensures \result == BonusCase.SPREAD <==> 24 * spread.value >= fmax.value;
  @ ensures \result == BonusCase.MOVED ==> 3 * precision.form(mean.minus(centre)).value >= fmax.value;
  @ ensures \result == BonusCase.COVERED ==> 3 * precision.form(mean.minus(centre)).value < fmax.value;
  @*/
  public BonusCase caseOf(Vector mean, Matrix precision, Rational fmax) {
    if (fmax.isAtMost(spread.times(24))) {
      return BonusCase.SPREAD;
    }
    if (!Definiteness.ofDifference(sum.a(), precision).isPositiveSemidefinite()) {
      return BonusCase.SHARPER;
    }
    boolean far = fmax.isAtMost(precision.form(mean.minus(centre)).times(3));
    return far ? BonusCase.MOVED : BonusCase.COVERED;
  }

  /** The function Σ_{s∈E} ‖x − μ_s‖²_{P_s}; the bonuses add up to −γ times it. */
  public Quadratic sum() {
    return sum;
  }

  /** m, the number of bonuses. */
  public int count() {
    return count;
  }

  /** z_t, where the sum is least; the origin if there is no bonus. */
  public Vector centre() {
    return centre;
  }

  /** c_t, the sum at z_t. */
  public Rational spread() {
    return spread;
  }
}
