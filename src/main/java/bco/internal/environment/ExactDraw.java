package bco.internal.environment;

import bco.internal.exact.Rational;
import java.util.List;
import java.util.stream.Stream;

/** The exact value of a binary64 draw, by one short product instead of a detour through text. */
final class ExactDraw {
  private static final int MANTISSA_PLACES = 52;

  /** 2^−k, far enough for all but one draw in a million. */
  private static final List<Rational> HALVINGS =
      Stream.iterate(Rational.ONE, power -> power.times(Rational.HALF)).limit(73).toList();

  private ExactDraw() {}

  static Rational of(double draw) {
    int places = MANTISSA_PLACES - Math.getExponent(draw);
    return 0 <= places && places < HALVINGS.size()
        ? Rational.of((long) Math.scalb(draw, places)).times(HALVINGS.get(places))
        : Rational.ofDouble(draw);
  }
}
