package bco.internal.environment;

import bco.internal.exact.Definiteness;
import bco.internal.exact.Interval;
import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.geometry.Body;
import bco.internal.geometry.ConvexSet;
import bco.internal.geometry.Roundness;
import bco.internal.geometry.containment.SimplestFraction;
import bco.internal.optimise.Minimiser;
import bco.internal.optimise.check.ConvexObjective;
import bco.internal.optimise.check.Minimum;
import java.util.List;

/**
 * The least total of some losses over a body inside B(2(d+1)).
 *
 * <p>It minimises s + ρ‖(x, s)‖² over the points (x, s) with s above the mean loss at x. The tiny ρ
 * makes the problem strictly convex, and what it can add is taken off the lower bound.
 */
public final class BestPoint {
  /** The mean loss at the best point is enclosed to about this many decimal places. */
  public static final int PLACES = 25;

  private final List<Schedule.Segment> losses;
  private final int dimension;
  private final Rational rounds;
  private final int places;
  private final Rational ridge;
  private final Minimum minimum;

  /** For at least one loss, each counted as many times as it has rounds. */
  public BestPoint(Body body, List<Schedule.Segment> losses) {
    this.losses = losses;
    dimension = body.dimension();
    rounds = Rational.of(losses.stream().mapToLong(Schedule.Segment::rounds).sum());
    places = body.attainableDigits(PLACES);
    ridge = Rational.ONE.timesPowerOfTen(-places - reachSquared().magnitude());
    Quadratic height =
        Quadratic.of(
            Matrix.identity(dimension + 1).times(ridge),
            Vector.unit(dimension + 1, dimension),
            Rational.ZERO);
    minimum =
        new Minimiser(epigraph(body))
            .search(
                new ConvexObjective(height),
                places + Minimiser.SLACK_DIGITS + (int) rounds.magnitude(),
                Rational.ONE.timesPowerOfTen(-places));
  }

  /** A point of the body whose total is the upper end of {@link #total}. */
  public Vector point() {
    return minimum.point().resized(dimension);
  }

  /** An enclosure of the least total, for losses whose size is far below 1/√ρ. */
  public Interval total() {
    // A point with a lower mean loss would beat the certificate, whatever the ridge adds to it.
    Rational height = minimum.point().get(dimension);
    Rational slack = ridge.times(reachSquared().plus(height.abs().plus(Rational.ONE).square()));
    Rational least = height.minus(minimum.gap()).minus(slack);
    return Interval.of(least.times(rounds), reached());
  }

  /** Whether the total is at least 0 on the whole body. NO means it is negative at the point. */
  public Verdict isNonNegative() {
    if (reached().signum() < 0) {
      return Verdict.NO;
    }
    return total().lower().signum() >= 0 || hasExactCertificate() ? Verdict.YES : Verdict.UNDECIDED;
  }

  private Rational reached() {
    return totalPieceAt(point()).valueAt(point());
  }

  /** A minimum of exactly 0 needs exact multipliers, and they are usually simple fractions. */
  private boolean hasExactCertificate() {
    Quadratic[] constraints = minimum.constraints();
    Rational blur = Rational.ONE.timesPowerOfTen(-places * 3 / 4);
    Quadratic lagrangian = Quadratic.affine(Vector.unit(dimension + 1, dimension), Rational.ZERO);
    for (int i = 0; i < constraints.length; i++) {
      Rational found = minimum.multipliers().get(i);
      Rational simple =
          SimplestFraction.between(found.minus(blur).max(Rational.ZERO), found.plus(blur));
      lagrangian = lagrangian.plus(constraints[i].times(simple));
    }
    return Definiteness.of(lagrangian.homogenised()).isPositiveSemidefinite();
  }

  private ConvexSet epigraph(Body body) {
    return lifted -> {
      Vector x = lifted.resized(dimension);
      Quadratic boundary = body.cut(x);
      if (boundary != null) {
        return lift(boundary, Rational.ZERO);
      }
      Quadratic graph = lift(totalPieceAt(x), rounds.negate());
      return graph.valueAt(lifted).signum() > 0 ? graph : null;
    };
  }

  private Quadratic lift(Quadratic q, Rational slope) {
    Vector b = q.b().resized(dimension + 1).with(dimension, slope);
    return Quadratic.of(q.a().resized(dimension + 1), b, q.c());
  }

  private Quadratic totalPieceAt(Vector x) {
    Quadratic sum = Quadratic.affine(Vector.zero(dimension), Rational.ZERO);
    for (Schedule.Segment segment : losses) {
      sum = sum.plus(segment.loss().pieceAt(x).times(Rational.of(segment.rounds())));
    }
    return sum;
  }

  private Rational reachSquared() {
    return Rational.of(Roundness.outerRadius(dimension)).square();
  }
}
