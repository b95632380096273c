package bco.internal.conformance.audit;

import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.ConvexSet;
import bco.internal.optimise.Minimiser;
import bco.internal.optimise.check.ConvexObjective;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The focus region that the trace's own means and precisions define. It shrinks in place. */
final class Region implements ConvexSet {
  private final Formulas formulas;
  private final ConvexSet shrunken;
  private EllipsoidIndex ellipsoids = new EllipsoidIndex();

  Region(Formulas formulas) {
    this.formulas = formulas;
    Rational shrink = Rational.ONE.minus(formulas.configuration.tuning().epsilon());
    this.shrunken = formulas.configuration.body().scaled(shrink);
  }

  /** Step 6. */
  void narrow(Played round) {
    if (formulas.mistake == Mistake.LATEST_FOCUS_ONLY) {
      ellipsoids = new EllipsoidIndex();
    }
    if (formulas.mistake != Mistake.NO_FOCUS) {
      ellipsoids.add(round, formulas.fmax);
    }
  }

  /** At least the constraints that some point within the margin of x violates. */
  List<Constraint> near(Column x, double margin) {
    if (formulas.mistake == Mistake.NO_PROJECTION) {
      return List.of();
    }
    List<Constraint> near =
        new ArrayList<>(
            formulas.mistake == Mistake.UNSHRUNK_MEAN ? formulas.body : formulas.shrunken);
    near.addAll(ellipsoids.near(x.near(), margin));
    return near;
  }

  /** The certified minimiser of ½xᵀPx + bᵀx over the region, to about this many places. */
  Vector minimiser(Formulas.Potential objective, int digits) {
    Vector twice = objective.linear().toVector().times(Rational.TWO);
    ConvexObjective doubled =
        new ConvexObjective(Quadratic.of(objective.precision().toMatrix(), twice, Rational.ZERO));
    return new Minimiser(this).minimise(doubled, digits + Minimiser.SLACK_DIGITS).point();
  }

  /** For the exact searches. Binary64 picks the order, and exact arithmetic decides. */
  @Override
  public @Nullable Quadratic cut(Vector x) {
    Quadratic boundary = shrunken.cut(x);
    if (boundary != null) {
      return boundary;
    }
    Column point = Column.rounded(formulas.arithmetic, x);
    record Candidate(Constraint constraint, double excess) {}
    return ellipsoids.near(point.near(), 0).stream()
        .map(constraint -> new Candidate(constraint, constraint.excess(point).near()))
        .sorted((a, b) -> Double.compare(b.excess, a.excess))
        .map(candidate -> candidate.constraint.toQuadratic())
        .filter(ellipsoid -> ellipsoid.valueAt(x).signum() > 0)
        .findFirst()
        .orElse(null);
  }
}
