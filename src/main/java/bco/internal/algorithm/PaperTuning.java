package bco.internal.algorithm;

import static bco.internal.algorithm.ParameterException.require;

import bco.internal.exact.Elementary;
import bco.internal.exact.Interval;
import bco.internal.exact.Rational;

/** Enclosures of the constants in the two tables of the paper's Section 5. */
public final class PaperTuning {
  private static final int GUARD_DIGITS = 10;

  private final boolean adversarial;
  private final Rational dimension;
  private final Rational horizon;
  private final Interval width;
  private final Interval logFactor;
  private final int digits;

  /**
   * The tuning for horizon n, confidence δ and constant C.
   *
   * @param width M, which only the stochastic table uses
   */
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
    this.logFactor = Elementary.log(largest, digits + GUARD_DIGITS).plus(Rational.ONE).times(c);
  }

  /** d^−½, the smallest M there is. */
  /*@ requires dimension > 0; @*/
  public static Interval leastWidth(int dimension, int digits) {
    return Elementary.sqrt(Rational.of(1, dimension), digits + GUARD_DIGITS);
  }

  /** L = C·(1 + log max(n, d, 1/δ)). */
  public Interval logFactor() {
    return logFactor;
  }

  /** √(d/(nL³)), or Md/√n. */
  public Interval eta() {
    return adversarial ? rootOf(1, -3, -1, 0) : rootOf(2, 0, -1, 2);
  }

  /** 1/(d³L⁵), or 5/(M d^1.5 L³). */
  public Interval lambda() {
    return adversarial ? rootOf(-6, -10, 0, 0) : rootOf(-3, -6, 0, -2).times(Rational.of(5));
  }

  /** 1/d², or 1/(16M²dL³). */
  public Interval sigma2() {
    return adversarial
        ? Interval.of(Rational.ONE.dividedBy(dimension.square()))
        : rootOf(-2, -6, 0, -4).times(Rational.of(1, 16));
  }

  /** d^3.5 L^8.5/√n, or Md²L⁵/√n. */
  public Interval epsilon() {
    return adversarial ? rootOf(7, 17, -1, 0) : rootOf(4, 10, -1, 2);
  }

  /** 1/(4dL), or 0. */
  public Interval gamma() {
    return adversarial ? rootOf(-2, -2, 0, 0).times(Rational.of(1, 4)) : Interval.of(Rational.ZERO);
  }

  /** d⁵L⁸, or 25M²d³L⁵. */
  public Interval fmax() {
    return adversarial ? rootOf(10, 16, 0, 0) : rootOf(6, 10, 0, 4).times(Rational.of(25));
  }

  /** κ = 160 λL³√(nd), for the convexified restart test. */
  public Interval restartCoefficient() {
    return lambda().times(rootOf(1, 6, 1, 0)).times(Rational.of(160));
  }

  /** θ = 160F_max/(d²L^2.5) + γF_max/32, for the convexified restart test. */
  public Interval restartThreshold() {
    return rootOf(-4, -5, 0, 0)
        .times(Rational.of(160))
        .plus(gamma().times(Rational.of(1, 32)))
        .times(fmax());
  }

  /** The table's values as decimals. Throws a {@link ParameterException} if one is out of range. */
  public Tuning tuning() {
    Rational variance = sigma2().isPoint() ? sigma2().lower() : pick(sigma2());
    return new Tuning(
        pick(eta()), pick(lambda()), variance, pick(epsilon()), pick(gamma()), pick(fmax()));
  }

  public RestartRule convexifiedRule() {
    return RestartRule.convexified(pick(restartCoefficient()), pick(restartThreshold()));
  }

  private Rational pick(Interval value) {
    return value.midpoint().round(digits);
  }

  /** √(d^i · L^j · n^k · M^l): every entry of the tables is a multiple of such a root. */
  private Interval rootOf(int i, int j, int k, int l) {
    Interval product =
        power(Interval.of(dimension), i)
            .times(power(logFactor, j))
            .times(power(Interval.of(horizon), k))
            .times(power(width, l));
    return Elementary.sqrt(product, digits + GUARD_DIGITS);
  }

  private Interval power(Interval base, int exponent) {
    Interval power = Interval.of(Rational.ONE);
    for (int i = 0; i < Math.abs(exponent); i++) {
      power = exponent > 0 ? power.times(base) : power.dividedBy(base);
      power = power.outward(digits + GUARD_DIGITS);
    }
    return power;
  }
}
