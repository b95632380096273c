package bco.internal.environment;

import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Body;
import bco.internal.geometry.implicit.LpBall;
import bco.internal.geometry.position.Placement;
import java.util.function.BiFunction;

/**
 * Turns a point of the positioned body into short decimals that lie in the user's body, exactly.
 *
 * <p>A point is rounded before it is moved, so that a thin body far from the origin loses no
 * digits. If rounding takes it outside, it is pulled towards the centre by a few last places.
 */
public final class UserPoints {
  private static final int GAUGE_DIGITS = 10;

  private UserPoints() {}

  /** To this many significant digits in the positioned coordinates. */
  public static Vector toDigits(Placement placement, Vector point, int digits) {
    return inside(placement, point, digits, Vector::round);
  }

  /** To this many decimal places there, which hides a solver's 1e-30 beside an entry of size 1. */
  public static Vector toPlaces(Placement placement, Vector point, int places) {
    return inside(placement, point, places, UserPoints::roundToPlaces);
  }

  private static Vector inside(
      Placement placement, Vector point, int digits, BiFunction<Vector, Integer, Vector> round) {
    Rational pull = Rational.ZERO;
    for (int length = digits; pull.isBelow(Rational.TWO); length++) {
      Vector near = round.apply(point.times(Rational.ONE.minus(pull).max(Rational.ZERO)), length);
      Vector moved = placement.toUser(near);
      Vector shown = decimals(placement, moved, length);
      Vector seen = shown.equals(moved) ? near : placement.toPositioned(shown);
      if (isSurelyIn(placement.body(), seen, length)) {
        return shown;
      }
      pull = pull.times(2).max(Rational.ONE.timesPowerOfTen(-digits));
    }
    throw new IllegalArgumentException("the oracle refuses the centre of its own body");
  }

  /** A centre such as 1/3 leaves fractions, which get as many digits as the body's size needs. */
  private static Vector decimals(Placement placement, Vector moved, int digits) {
    Vector decimals = moved.reduced();
    for (int i = 0; i < moved.size(); i++) {
      if (!decimals.get(i).isDecimal()) {
        Rational leverage = placement.matrix().column(i).maxNorm().times(moved.get(i));
        int needed = digits + 2 + (int) Math.max(0, leverage.magnitude());
        decimals = decimals.with(i, moved.get(i).round(needed));
      }
    }
    return decimals;
  }

  /** An ℓ_p ball's own test lets in a point that it cannot tell from the boundary. */
  private static boolean isSurelyIn(Body body, Vector point, int digits) {
    if (body instanceof LpBall) {
      return body.gauge(point, GAUGE_DIGITS).upper().isAtMost(Rational.ONE)
          || body.gauge(point, digits + GAUGE_DIGITS).upper().isAtMost(Rational.ONE);
    }
    return body.contains(point);
  }

  private static Vector roundToPlaces(Vector point, int places) {
    Vector rounded = point;
    for (int i = 0; i < point.size(); i++) {
      Rational units = point.get(i).timesPowerOfTen(places).plus(Rational.HALF).floor();
      rounded = rounded.with(i, units.timesPowerOfTen(-places));
    }
    return rounded;
  }
}
