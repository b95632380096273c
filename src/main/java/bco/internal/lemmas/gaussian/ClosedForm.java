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
    clearance = clamped(Range.ONE.minus(gauge.over(law.mean())).dividedBy(rate));
    Range outside = excessSquared().sqrt().times(rate).dividedBy(epsilon);
    nudgeNorm = Range.of(0, gauge.nudge(law.mean()).plus(outside).upper());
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
  Moments moments(List<Piece> pieces) {
    Piece half = Piece.of(Quadratic.affine(Vector.zero(law.dimension()), Rational.HALF));
    Moments crude = around(half, 0);
    if (pieces.isEmpty()) {
      return crude;
    }
    List<Piece> others = new ArrayList<>(pieces.stream().map(p -> p.whitened(law)).toList());
    others.sort(Comparator.comparingDouble(p -> p.constant().midpoint()));
    Piece leader = others.remove(others.size() - 1);
    double radius = clearance;
    for (Piece other : others) {
      radius = Math.min(radius, lead(leader, other));
    }
    return crude.meet(around(leader, radius));
  }

  /** A radius within which one convex piece stays above another: a root of a quadratic. */
  private static double lead(Piece leader, Piece other) {
    Range gap = leader.constant().minus(other.constant());
    Range slope = Ranges.normSquared(Ranges.minus(leader.linear(), other.linear())).sqrt();
    Range root = slope.square().plus(other.hessian().norm().times(gap).times(2)).sqrt();
    return clamped(gap.times(2).dividedBy(slope.plus(root).max(Range.of(Double.MIN_NORMAL))));
  }

  private Moments around(Piece q, double radius) {
    Range chance = law.tail(0, radius);
    Range fourth = law.tail(2, radius);
    RangeMatrix hessian = q.hessian();
    Range level = q.constant().abs().max(Range.ONE.minus(q.constant()).abs());
    Range distance =
        excessNorm()
            .plus(level.times(chance.sqrt()))
            .plus(Ranges.normSquared(q.linear()).times(law.tail(1, radius)).sqrt())
            .plus(hessian.norm().times(0.5).times(fourth.sqrt()));
    // A kernel is at most max(1, ‖w‖²) in size, and its square has a mean of at most 2.
    Range kernel = Ranges.min(chance.plus(fourth), Range.of(2)).sqrt();
    Range error = Ranges.plusOrMinus(distance.times(kernel));
    Range mean = q.constant().plus(hessian.trace().times(0.5));
    return Moments.of(
        law.dimension(),
        (i, j) -> {
          if (i > 0 && j > 0) {
            return hessian.get(i - 1, j - 1).plus(error);
          }
          return (i + j == 0 ? mean : q.linear()[i + j - 1]).plus(error);
        });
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
