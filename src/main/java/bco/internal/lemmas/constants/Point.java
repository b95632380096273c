package bco.internal.lemmas.constants;

import bco.internal.exact.Elementary;
import bco.internal.exact.Interval;
import bco.internal.exact.Rational;

/**
 * Values of the symbols that the paper's constants depend on.
 *
 * @param dimension d
 * @param widthSquared M², which is rational for the usual M = d^−½
 * @param logFactor an enclosure of L
 * @param horizon n
 * @param delta δ
 */
public record Point(
    int dimension, Rational widthSquared, Interval logFactor, Rational horizon, Rational delta) {
  /** The most digits at which a comparison is tried. */
  static final int DIGITS = 60;

  /** 1 + log max(n, d, 1/δ), which is L/C. */
  private Interval logarithm() {
    Rational largest = horizon.max(Rational.of(dimension)).max(Rational.ONE.dividedBy(delta));
    return Elementary.log(largest, DIGITS).plus(Rational.ONE);
  }

  /** An enclosure of the C that gives this L. */
  public Interval constant() {
    return logFactor.dividedBy(logarithm());
  }

  /** This point with L = C·(1 + log max(n, d, 1/δ)). */
  public Point withConstant(Rational c) {
    return new Point(dimension, widthSquared, logarithm().times(c).outward(DIGITS), horizon, delta);
  }

  /** This point with the given L. */
  public Point withLogFactor(Rational l) {
    return new Point(dimension, widthSquared, Interval.of(l), horizon, delta);
  }

  Point with(Rational newHorizon, Rational newDelta) {
    return new Point(dimension, widthSquared, logFactor, newHorizon, newDelta);
  }
}
