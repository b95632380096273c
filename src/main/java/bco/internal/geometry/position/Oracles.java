package bco.internal.geometry.position;

import bco.internal.exact.Elementary;
import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Roundness;
import bco.internal.geometry.implicit.OracleBody;
import java.util.function.Predicate;

/** Positions a body that is known only by a membership oracle. */
public final class Oracles {
  private static final Rational JUST_INSIDE = Rational.parse("0.99");
  private static final Rational JUST_OUTSIDE = Rational.parse("1.01");

  private Oracles() {}

  /**
   * The caller vouches that the set is convex, and lies between the two balls about {@code inner}.
   * If those show that it is round as it stands, or once moved and scaled, that is all that is
   * done. Otherwise it is made isotropic from a seeded sample, and its roundness is only estimated.
   */
  public static Placement place(
      int dimension,
      Predicate<Vector> member,
      Vector inner,
      Rational innerRadius,
      Rational outerRadius,
      long seed) {
    require(dimension > 0 && inner.size() == dimension, "the inner point needs d > 0 coordinates");
    require(
        innerRadius.signum() > 0 && innerRadius.isAtMost(outerRadius),
        "the radii must have 0 < inner <= outer");
    probe(member, inner, innerRadius, outerRadius);
    Rational limit = Rational.of(Roundness.outerRadius(dimension));
    Rational offset = Elementary.sqrt(inner.normSquared(), 20).upper();
    Rational least = innerRadius.minus(offset);
    Rational most = outerRadius.plus(offset);
    if (Rational.ONE.isAtMost(least) && most.isAtMost(limit)) {
      Frame same = Frame.ofLength(Vector.zero(dimension), Rational.ONE);
      return placement(member, same, least, most);
    }
    Rational length = innerRadius.enclose(7).lower();
    Frame scaled = Frame.ofLength(inner, length);
    if (outerRadius.isAtMost(limit.times(length))) {
      return placement(member, scaled, Rational.ONE, outerRadius.dividedBy(length));
    }
    long orders = outerRadius.dividedBy(innerRadius).magnitude();
    Frame frame = new HitAndRun(member, seed).isotropicFrame(scaled, orders);
    // The given balls say little in the new frame, but it is all that is known for sure.
    Rational moved = frame.centre().minus(inner).sumNorm();
    Rational reach = frame.inverse().round(3).sumNorm().times(outerRadius.plus(moved)).times(2);
    return placement(member, frame, Rational.ZERO, reach.round(3));
  }

  private static Placement placement(
      Predicate<Vector> member, Frame frame, Rational least, Rational most) {
    return frame.placement(
        new OracleBody(member, frame.centre(), frame.axes(), Interval.of(least, most)));
  }

  /** Catches the plainest mistakes in the caller's promise. */
  private static void probe(Predicate<Vector> member, Vector inner, Rational least, Rational most) {
    require(member.test(inner), "the oracle refuses the inner point");
    for (int i = 0; i < 2 * inner.size(); i++) {
      Vector axis = Vector.unit(inner.size(), i / 2).times(Rational.of(i % 2 == 0 ? 1 : -1));
      require(
          member.test(inner.plus(axis.times(least.times(JUST_INSIDE).round(7)))),
          "the oracle refuses a point within the inner radius");
      require(
          !member.test(inner.plus(axis.times(most.times(JUST_OUTSIDE).round(7)))),
          "the oracle accepts a point beyond the outer radius");
    }
  }

  private static void require(boolean condition, String complaint) {
    if (!condition) {
      throw new Unplaceable(complaint);
    }
  }
}
