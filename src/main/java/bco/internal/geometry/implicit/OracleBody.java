package bco.internal.geometry.implicit;

import bco.internal.exact.Interval;
import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.Random;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The set of y for which an oracle accepts centre + axes·y. Membership is the oracle's word, and
 * the Minkowski functional is enclosed by bisection. Cuts come from finite differences, so unlike
 * those of every other body they may shave a sliver off the set: nothing that rests on them is
 * certified.
 *
 * @param radii what the oracle's owner has promised, in these coordinates
 */
public record OracleBody(Predicate<Vector> member, Vector centre, Matrix axes, Interval radii)
    implements ImplicitBody {
  private static final int MOST_WIDENINGS = 200;
  private static final int ATTEMPTS = 8;
  private static final int SLOPE_DIGITS = 10;

  @Override
  public int dimension() {
    return centre.size();
  }

  @Override
  public boolean contains(Vector x) {
    return member.test(centre.plus(axes.times(x)));
  }

  @Override
  public Interval gauge(Vector x, int digits) {
    if (x.isZero()) {
      return Interval.of(Rational.ZERO);
    }
    return Interval.of(Rational.ONE).dividedBy(reach(x, digits + 1)).outward(digits + 1);
  }

  /** A plane through the last point found inside on the way to x. */
  @Override
  public @Nullable Quadratic cut(Vector x) {
    if (contains(x)) {
      return null;
    }
    Rational inside = reach(x, 3 * DIGITS).lower();
    // An oracle that rounds may accept a point beyond one that it refused.
    Vector boundary = x.times(inside.min(Rational.ONE.minus(tenTo(-3 * DIGITS))));
    Vector normal = normal(boundary.round(2 * DIGITS));
    return Quadratic.affine(normal, normal.dot(boundary).negate());
  }

  @Override
  public OracleBody scaled(Rational factor) {
    Rational inverse = Rational.ONE.dividedBy(factor).reduced();
    return new OracleBody(member, centre, axes.times(inverse), radii.times(factor));
  }

  @Override
  public String caveat() {
    return "the body is known only by an oracle: each minimiser aims at an accuracy of 1e-6, and"
        + " neither it nor any verdict that rests on the body's shape is certified";
  }

  /**
   * The gradient of π a little way from a boundary point, so as to miss the edge that it may lie
   * on. Every second attempt takes steps that are coarse enough for an oracle in binary64.
   */
  private Vector normal(Vector boundary) {
    Random random = new Random(0);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      boolean fine = attempt % 2 == 0;
      double[] jitter = random.doubles(dimension(), -1, 1).toArray();
      Rational distance = tenTo(fine ? -9 : -5);
      Vector near = boundary.plus(Vector.ofDoubles(jitter).round(4).times(distance));
      int places = fine ? 18 : 8;
      Rational tolerance = tenTo(-places - SLOPE_DIGITS);
      Rational reach = reach(near, Rational.ONE, distance, tolerance).lower();
      Vector gradient = Vector.zero(dimension());
      for (int i = 0; i < dimension(); i++) {
        Vector moved = near.with(i, near.get(i).plus(tenTo(-places)));
        Rational other = reach(moved, reach, tenTo(-places), tolerance).lower();
        Rational rise = reach.minus(other).dividedBy(reach.times(other));
        gradient = gradient.with(i, rise.timesPowerOfTen(places).round(SLOPE_DIGITS));
      }
      if (isTangent(gradient, near.times(reach))) {
        return gradient;
      }
    }
    throw new IllegalArgumentException(
        "the oracle's boundary has no tangent: it is not convex, or its answers are too rough");
  }

  /** Whether the plane stays clear of the set nearby, as one from bad differences would not. */
  private boolean isTangent(Vector normal, Vector point) {
    Rational height = normal.dot(point);
    if (height.signum() <= 0) {
      return false;
    }
    Vector above = point.times(Rational.ONE.plus(tenTo(-10)));
    for (int i = 0; i < dimension(); i++) {
      Vector lift = point.times(normal.get(i).dividedBy(height).round(DIGITS));
      Vector along = Vector.unit(dimension(), i).minus(lift).times(tenTo(-4));
      if (contains(above.plus(along)) || contains(above.minus(along))) {
        return false;
      }
    }
    return true;
  }

  /** The largest t with tx in the set, to this many digits if the body is round. */
  private Interval reach(Vector x, int digits) {
    Rational guess = tenTo(-x.maxNorm().round(2).magnitude());
    return reach(x, guess, guess, guess.timesPowerOfTen(-digits - 1L));
  }

  /** Widens a bracket about the guess until it holds the boundary, and then bisects it. */
  private Interval reach(Vector x, Rational guess, Rational spread, Rational tolerance) {
    Vector way = axes.times(x);
    Predicate<Rational> isInside = t -> t.signum() <= 0 || member.test(centre.plus(way.times(t)));
    Rational lower = guess;
    Rational upper = guess;
    Rational step = spread;
    for (int widenings = 0; !isInside.test(lower) || isInside.test(upper); widenings++) {
      requireBoundary(widenings < MOST_WIDENINGS);
      lower = guess.minus(step).max(Rational.ZERO);
      upper = guess.plus(step);
      step = step.times(4);
    }
    for (Rational width = upper.minus(lower);
        tolerance.isBelow(width);
        width = upper.minus(lower)) {
      // A short step keeps the points short.
      Rational middle = lower.plus(width.times(Rational.HALF).round(2));
      if (isInside.test(middle)) {
        lower = middle;
      } else {
        upper = middle;
      }
    }
    requireBoundary(lower.signum() > 0);
    return Interval.of(lower, upper);
  }

  private static void requireBoundary(boolean found) {
    if (!found) {
      throw new IllegalArgumentException("the oracle's set does not lie between its two radii");
    }
  }

  private static Rational tenTo(long exponent) {
    return Rational.ONE.timesPowerOfTen(exponent);
  }
}
