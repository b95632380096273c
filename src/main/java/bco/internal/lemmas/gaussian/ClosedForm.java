package bco.internal.lemmas.gaussian;

import bco.internal.exact.Quadratic;
import bco.internal.exact.Range;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Moments of the extended loss f in any dimension, as those of a quadratic q plus a tail bound.
 *
 * <p>If f = q wherever ‖w‖ ≤ ρ, then by Cauchy–Schwarz a moment of f − q is at most the product of
 * the L² norms of f − q and of the kernel, both taken outside that ball.
 */
final class ClosedForm {
  /** Past this radius a tail is too small for binary64 to gain by it. */
  private static final double FURTHEST = 36;

  private final Gaussian law;
  private final Range epsilon;
  private final double clearance;
  private final Range nudgeNorm;

  ClosedForm(Gauge gauge, Gaussian law) {
    this.law = law;
    epsilon = gauge.epsilon();
    // π_ε grows by at most this much for each unit of ‖w‖.
    Range rate = gauge.lipschitz().times(law.spread());
    Range reach = gauge.over(law.mean());
    clearance = clamped(Range.ONE.minus(reach).dividedBy(rate));
    Range further = excessSquared().sqrt().times(rate).dividedBy(epsilon);
    nudgeNorm = Range.of(0, gauge.nudge(Jet.constant(reach)).value().plus(further).upper());
  }

  /** √(E v²). */
  Range nudgeNorm() {
    return nudgeNorm;
  }

  /** The L² norm of f − ℓ(X/π₊), which is between 0 and (2 + ε)v. */
  Range excessNorm() {
    return nudgeNorm.times(epsilon.plus(Range.of(2)));
  }

  /** The moments for a loss in [0, 1] that has these pieces; there are none if they are unknown. */
  GaussianMoments moments(List<Piece> pieces) {
    Piece half = Piece.of(Quadratic.affine(Vector.zero(law.dimension()), Rational.HALF));
    GaussianMoments crude = around(half, 0, 0, Range.ZERO);
    if (pieces.isEmpty()) {
      return crude;
    }
    List<Piece> others = new ArrayList<>(pieces.stream().map(p -> p.whitened(law)).toList());
    others.sort(Comparator.comparingDouble(p -> p.constant().midpoint()));
    Piece leader = others.remove(others.size() - 1);
    double radius = clearance;
    Range level = Range.ZERO;
    Range slope = Range.ZERO;
    Range curve = Range.ZERO;
    for (Piece other : others) {
      Range gap = leader.constant().minus(other.constant());
      Range tilt = Ranges.normSquared(Ranges.minus(leader.linear(), other.linear())).sqrt();
      Range bend = other.hessian().norm().times(0.5);
      // The leader is convex, so it is ahead by at least gap − tilt·‖w‖ − bend·‖w‖².
      Range root = tilt.square().plus(bend.times(gap).times(4)).sqrt();
      radius = Math.min(radius, clamped(gap.times(2).dividedBy(tilt.plus(root))));
      level = level.max(gap.negate());
      slope = slope.max(tilt);
      curve = curve.max(bend);
    }
    return crude.meet(around(leader, clearance, radius, outside(radius, level, slope, curve)));
  }

  /**
   * The moments if f = q within the radius, and f − q is nowhere in the inner ball above a function
   * whose L² norm is {@code kinks}. Outside that ball, only the loss's range [0, 1] is used.
   */
  private GaussianMoments around(Piece q, double inner, double radius, Range kinks) {
    RangeMatrix hessian = q.hessian();
    Range level = q.constant().abs().max(Range.ONE.minus(q.constant()).abs());
    Range slope = Ranges.normSquared(q.linear()).sqrt();
    Range distance =
        excessNorm().plus(kinks).plus(outside(inner, level, slope, hessian.norm().times(0.5)));
    // A kernel is at most max(1, ‖w‖²) in size, and its square has a mean of at most 2.
    Range kernel = Ranges.min(law.tail(0, radius).plus(law.tail(2, radius)), Range.of(2)).sqrt();
    Range error = Ranges.plusOrMinus(distance.times(kernel));
    Range mean = q.constant().plus(hessian.trace().times(0.5));
    return GaussianMoments.of(
        law.dimension(),
        (i, j) -> {
          if (i > 0 && j > 0) {
            return hessian.get(i - 1, j - 1).plus(error);
          }
          return (i + j == 0 ? mean : q.linear()[i + j - 1]).plus(error);
        });
  }

  /** A bound on the L² norm of level + slope·‖W‖ + curve·‖W‖² outside a ball. */
  private Range outside(double radius, Range level, Range slope, Range curve) {
    Range[] tails = Ranges.vector(3, m -> law.tail(m, radius).sqrt());
    return Ranges.dot(new Range[] {level, slope, curve}, tails);
  }

  /** E (‖W‖ − ρ)₊². Past ρ, the hazard rate of ‖W‖ is at least ρ − (d − 1)/ρ. */
  private Range excessSquared() {
    Range radius = Range.of(clearance);
    Range hazard = radius.minus(Range.of(law.dimension() - 1).dividedBy(radius));
    Range plain = law.tail(1, clearance);
    return hazard.lower() > 0
        ? Ranges.min(plain, law.tail(0, clearance).times(2).dividedBy(hazard.square()))
        : plain;
  }

  private static double clamped(Range radius) {
    return Math.max(0, Math.min(FURTHEST, radius.lower()));
  }
}
