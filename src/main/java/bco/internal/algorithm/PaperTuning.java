package bco.internal.algorithm;

import static bco.internal.algorithm.ParameterException.require;

import bco.internal.exact.Elementary;
import bco.internal.exact.Interval;
import bco.internal.exact.Rational;

/*@ model import bco.internal.exact.Reals; @*/

/** Enclosures of the constants in the two tables of the paper's Section 5. */
/*@ pure @*/
public final class PaperTuning {
  private static final int GUARD_DIGITS = 10;

  private final /*@ spec_public @*/ boolean adversarial;
  private final /*@ spec_public @*/ Rational dimension;
  private final /*@ spec_public @*/ Rational horizon;
  private final /*@ spec_public @*/ Interval width;
  private final /*@ spec_public @*/ Interval logFactor;
  private final /*@ spec_public @*/ int digits;

  /*@ // The exact L, and an arbitrary M in its enclosure.
      public final ghost \real exactLog;
      public final ghost \real exactWidth;
  @*/

  /*@ public invariant 0 < digits <= 1000000 && dimension.value > 0 && horizon.value > 0;
      public invariant logFactor.has(exactLog) && exactLog > 0;
      public invariant width.has(exactWidth) && exactWidth > 0;
  @*/

  // L, from max(n, d, 1/δ) and C.
  /*@ public normal_behavior
        ensures \result == (Reals.log(largest) + 1) * c;
      public static model heap_free helper \real logOf(\real largest, \real c);
  @*/

  // An arbitrary number.
  /*@ public normal_behavior
        ensures true;
      public static model heap_free helper \real anyNumber();
  @*/

  // x^n, for any integer n.
  /*@ public normal_behavior
        ensures true;
      public static model heap_free helper \real raised(\real x, \bigint n);
  @*/

  /*@ // trusted: PaperTuning.raisedStep defines x^n for x > 0.
      public normal_behavior
        requires x > 0;
        ensures \result && raised(x, 0) == 1 && raised(x, n) > 0;
        ensures raised(x, n + 1) == raised(x, n) * x && raised(x, n - 1) == raised(x, n) / x;
      public static model heap_free helper boolean raisedStep(\real x, \bigint n);
  @*/

  // √(d^i · L^j · n^k · M^l).
  /*@ public normal_behavior
        ensures true;
      public model heap_free helper \real root(int i, int j, int k, int l);
  @*/

  /*@ public normal_behavior
        ensures \result == (adversarial ? root(-2, -2, 0, 0) / 4 : 0);
      public model heap_free helper \real exactGamma();
  @*/

  /*@ public normal_behavior
        ensures \result == (adversarial ? root(10, 16, 0, 0) : root(6, 10, 0, 4) * 25);
      public model heap_free helper \real exactFmax();
  @*/

  /*@ public normal_behavior
        requires x >= 1 && c > 0;
        ensures \result && (Reals.log(x) + 1) * c > 0;
      public static model heap_free helper boolean logIsPositive(\real x, \real c) {
        assert Reals.expIncreases(Reals.log(x), 0) && Reals.expSum(0, 0);
        return true;
      }
  @*/

  /**
   * The tuning for horizon n, confidence δ and constant C.
   *
   * @param width M, which only the stochastic table uses
   */
  /*@ public behavior
        requires dimension > 0 && 0 < digits <= 1000000;
        ensures this.dimension.value == dimension && this.horizon == horizon && this.width == width;
        ensures adversarial <==> setting == Setting.ADVERSARIAL;
        ensures horizon.value >= 1 && 0 < delta.value <= 1 && c.value > 0;
        ensures exactLog == logOf(
            Reals.max(Reals.max(horizon.value, dimension), 1 / delta.value), c.value);
  @*/
  public PaperTuning(
      Setting setting,
      int dimension,
      Rational horizon,
      Rational delta,
      Rational c,
      Interval width,
      int digits) {
    require(Rational.ONE.isAtMost(horizon), "horizon", "must be at least 1");
    require(
        delta.signum() > 0 && delta.isAtMost(Rational.ONE),
        "delta",
        "must be above 0 and at most 1");
    require(c.signum() > 0, "c", "must be positive");
    require(width.lower().signum() > 0, "m", "must be positive");
    this.adversarial = setting == Setting.ADVERSARIAL;
    this.dimension = Rational.of(dimension);
    this.horizon = horizon;
    this.width = width;
    this.digits = digits;
    Rational largest = horizon.max(this.dimension).max(Rational.ONE.dividedBy(delta));
    this.logFactor = logFactorOf(largest, c, digits);
    /*@ set exactLog = logOf(largest.value, c.value);
        set exactWidth = Reals.max(width.lower.value, Reals.min(width.upper.value, anyNumber()));
    @*/
  }

  /** d^−½, the smallest M there is. */
  /*@ public normal_behavior
        requires dimension > 0 && 0 < digits <= 1000000;
        ensures \result.has(Reals.sqrt(1 / (\real) dimension));
  @*/
  public static Interval leastWidth(int dimension, int digits) {
    return Elementary.sqrt(Rational.of(1, dimension), digits + GUARD_DIGITS);
  }

  /** L = C·(1 + log max(n, d, 1/δ)). */
  /*@ public normal_behavior ensures \result == logFactor; @*/
  public Interval logFactor() {
    return logFactor;
  }

  /** √(d/(nL³)), or Md/√n. */
  /*@ public behavior ensures \result.has(adversarial ? root(1, -3, -1, 0) : root(2, 0, -1, 2)); @*/
  public Interval eta() {
    return adversarial ? rootOf(1, -3, -1, 0) : rootOf(2, 0, -1, 2);
  }

  /** 1/(d³L⁵), or 5/(M d^1.5 L³). */
  /*@ public behavior
        ensures \result.has(adversarial ? root(-6, -10, 0, 0) : root(-3, -6, 0, -2) * 5);
  @*/
  public Interval lambda() {
    return adversarial ? rootOf(-6, -10, 0, 0) : rootOf(-3, -6, 0, -2).times(Rational.of(5));
  }

  /** 1/d², or 1/(16M²dL³). */
  /*@ public behavior
        ensures \result.has(adversarial ? 1 / (dimension.value * dimension.value) :
            root(-2, -6, 0, -4) / 16);
  @*/
  public Interval sigma2() {
    return adversarial
        ? Interval.of(Rational.ONE.dividedBy(dimension.square()))
        : rootOf(-2, -6, 0, -4).times(Rational.of(1, 16));
  }

  /** d^3.5 L^8.5/√n, or Md²L⁵/√n. */
  /*@ public behavior
        ensures \result.has(adversarial ? root(7, 17, -1, 0) : root(4, 10, -1, 2));
  @*/
  public Interval epsilon() {
    return adversarial ? rootOf(7, 17, -1, 0) : rootOf(4, 10, -1, 2);
  }

  /** 1/(4dL), or 0. */
  /*@ public behavior ensures \result.has(exactGamma()); @*/
  public Interval gamma() {
    return adversarial ? rootOf(-2, -2, 0, 0).times(Rational.of(1, 4)) : Interval.of(Rational.ZERO);
  }

  /** d⁵L⁸, or 25M²d³L⁵. */
  /*@ public behavior ensures \result.has(exactFmax()); @*/
  public Interval fmax() {
    return adversarial ? rootOf(10, 16, 0, 0) : rootOf(6, 10, 0, 4).times(Rational.of(25));
  }

  /** κ = 160 λL³√(nd), for the convexified restart test. */
  /*@ public behavior
        ensures \result.has((adversarial ? root(-6, -10, 0, 0) :
            root(-3, -6, 0, -2) * 5) * root(1, 6, 1, 0) * 160);
  @*/
  public Interval restartCoefficient() {
    return lambda().times(rootOf(1, 6, 1, 0)).times(Rational.of(160));
  }

  /** θ = 160F_max/(d²L^2.5) + γF_max/32, for the convexified restart test. */
  /*@ public behavior
        ensures \result.has((root(-4, -5, 0, 0) * 160 + exactGamma() / 32) * exactFmax());
  @*/
  public Interval restartThreshold() {
    Interval bend = rootOf(-4, -5, 0, 0).times(Rational.of(160));
    Interval bonus = gamma().dividedBy(Rational.of(32));
    Interval share = bend.plus(bonus);
    Interval fmax = fmax();
    /*@ assert share.has(root(-4, -5, 0, 0) * 160 + exactGamma() / 32) && fmax.has(exactFmax()); @*/
    return share.times(fmax);
  }

  /** The table's values as decimals. Throws a {@link ParameterException} if one is out of range. */
  /*@ public behavior @*/
  public Tuning tuning() {
    Rational variance = sigma2().isPoint() ? sigma2().lower() : pick(sigma2());
    return new Tuning(
        pick(eta()), pick(lambda()), variance, pick(epsilon()), pick(gamma()), pick(fmax()));
  }

  /*@ public behavior
        // partial: it says nothing of the rounded values.
        ensures \result.convexified;
  @*/
  public RestartRule convexifiedRule() {
    return RestartRule.convexified(pick(restartCoefficient()), pick(restartThreshold()));
  }

  /*@ private behavior
        requires largest.value >= 1 && c.value > 0 && 0 < digits <= 1000000;
        ensures \result.has(logOf(largest.value, c.value)) && logOf(largest.value, c.value) > 0;
  @*/
  private static Interval logFactorOf(Rational largest, Rational c, int digits) {
    /*@ assert logIsPositive(largest.value, c.value); @*/
    return Elementary.log(largest, digits + GUARD_DIGITS).plus(Rational.ONE).times(c);
  }

  /*@ private normal_behavior
        // partial: it does not bound the rounding error.
        ensures \result.decimal;
  @*/
  private Rational pick(Interval value) {
    return value.midpoint().round(digits);
  }

  /** √(d^i · L^j · n^k · M^l): every entry of the tables is a multiple of such a root. */
  /*@ private behavior
        // trusted: PaperTuning.rootOf encloses the root; its proof is not reliable. PaperTuningTest
        // compares it with mpmath.
        requires -99 < i < 99 && -99 < j < 99 && -99 < k < 99 && -99 < l < 99;
        ensures \result.has(root(i, j, k, l));
        skipesc
  @*/
  private Interval rootOf(int i, int j, int k, int l) {
    Interval product =
        power(Interval.of(dimension), i)
            .times(power(logFactor, j))
            .times(power(Interval.of(horizon), k))
            .times(power(width, l));
    return Elementary.sqrt(product, digits + GUARD_DIGITS);
  }

  /*@ private behavior
        requires -99 < exponent < 99;
        ensures (\forall \real x; base.has(x) && x > 0; \result.has(raised(x, exponent)));
  @*/
  private Interval power(Interval base, int exponent) {
    /*@ assert (\forall \real x; base.has(x) && x > 0; raisedStep(x, 0)); @*/
    Interval power = Interval.of(Rational.ONE);
    /*@ maintaining 0 <= i <= (exponent > 0 ? exponent : -exponent);
        maintaining (\forall \real x; base.has(x) && x > 0;
            power.has(raised(x, exponent > 0 ? i : -i)));
        decreases 99 - i;
    @*/
    for (int i = 0; i < Math.abs(exponent); i++) {
      /*@ assert (\forall \real x; base.has(x) && x > 0; raisedStep(x, exponent > 0 ? i : -i)); @*/
      power = exponent > 0 ? power.times(base) : power.dividedBy(base);
      power = power.outward(digits + GUARD_DIGITS);
    }
    return power;
  }
}
