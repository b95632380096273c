package bco.internal.geometry.implicit;

import bco.internal.exact.Interval;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.geometry.Body;
import bco.internal.geometry.Ellipsoid;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A body with no finite list of constraints, which a minimiser meets one tangent at a time. */
public interface ImplicitBody extends Body {
  /** Five of these are a minimiser's slack, so it aims at a distance of 10⁻⁶. */
  int DIGITS = 11;

  /** A lower bound on the distance from the origin to the boundary, and an upper bound. */
  Interval radii();

  /** What a user must be told about results on this body. */
  String caveat();

  @Override
  default int attainableDigits(int wanted) {
    return Math.min(wanted, DIGITS);
  }

  @Override
  default Verdict containsUnitBall() {
    if (Rational.ONE.isAtMost(radii().lower())) {
      return Verdict.YES;
    }
    return axes().allMatch(this::contains) ? Verdict.UNDECIDED : Verdict.NO;
  }

  /** Yes by the outer ball; no by a point near the boundary, on an axis or up the slope. */
  @Override
  default Verdict satisfies(Quadratic convex) {
    if (Ellipsoid.ball(dimension(), radii().upper()).satisfies(convex) == Verdict.YES) {
      return Verdict.YES;
    }
    boolean refuted =
        Stream.concat(axes(), Stream.of(convex.b()).filter(slope -> !slope.isZero()))
            .map(way -> way.dividedBy(gauge(way, DIGITS).upper()))
            .anyMatch(point -> convex.valueAt(point).signum() > 0);
    return refuted ? Verdict.NO : Verdict.UNDECIDED;
  }

  private Stream<Vector> axes() {
    return IntStream.range(0, dimension())
        .mapToObj(i -> Vector.unit(dimension(), i))
        .flatMap(axis -> Stream.of(axis, axis.negate()));
  }
}
