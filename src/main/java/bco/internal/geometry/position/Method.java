package bco.internal.geometry.position;

import bco.internal.exact.Rational;

/** The paper's three positions. */
public enum Method {
  /** The uniform law on K has mean 0 and covariance I. */
  ISOTROPIC,
  /** The uniform law on dK° has mean 0 and covariance I. */
  POLAR_ISOTROPIC,
  /** dK° is in John's position: the smallest ellipsoid around K is B(d). */
  JOHN;

  /**
   * The square of the factor that brings a body with the symmetries of a cube into this position.
   *
   * @param variance of one coordinate on the body
   * @param polarVariance of one coordinate on its polar
   * @param reachSquared the square of its circumradius
   */
  Rational factorSquared(
      int dimension, Rational variance, Rational polarVariance, Rational reachSquared) {
    Rational squared = Rational.of(dimension).square();
    return switch (this) {
      case ISOTROPIC -> Rational.ONE.dividedBy(variance);
      case POLAR_ISOTROPIC -> squared.times(polarVariance);
      case JOHN -> squared.dividedBy(reachSquared);
    };
  }
}
