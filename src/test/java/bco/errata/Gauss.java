package bco.errata;

import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Elementary;
import bco.internal.exact.Interval;
import bco.internal.exact.Rational;

/** Enclosed closed forms for a standard normal W, and comparisons that enclosures must settle. */
final class Gauss {
  static final int DIGITS = 12;
  private static final Interval ROOT_TWO_PI =
      Elementary.sqrt(Interval.of(q("6.283185"), q("6.283186")), DIGITS);

  private Gauss() {}

  static Rational q(String number) {
    return Rational.parse(number);
  }

  static Interval exactly(String number) {
    return Interval.of(q(number));
  }

  /** φ(x). */
  static Interval density(Rational x) {
    return Elementary.exp(x.square().dividedBy(-2), DIGITS).dividedBy(ROOT_TWO_PI).outward(DIGITS);
  }

  /** P(W > x) for x > 0, between two convergents of Laplace's continued fraction. */
  static Interval tail(Rational x) {
    Rational s = x.square();
    Rational below = x.dividedBy(s.plus(q("1")));
    Rational above = s.plus(q("2")).dividedBy(x.times(s.plus(q("3"))));
    return density(x).times(Interval.of(below, above)).outward(DIGITS);
  }

  /** E max(0, W − x) = φ(x) − x P(W > x) for x > 0, from the same convergents. */
  static Interval excess(Rational x) {
    Rational s = x.square();
    return density(x).dividedBy(Interval.of(s.plus(q("1")), s.plus(q("3")))).outward(DIGITS);
  }

  static void assertBelow(Interval smaller, Interval larger) {
    assertThat(smaller.upper()).isLessThan(larger.lower());
  }
}
