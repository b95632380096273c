package bco.internal.conformance.model;

import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.optimise.Minimiser;
import bco.internal.optimise.check.ConvexObjective;

/** A strictly convex quadratic to be minimised over a region. */
public record Programme(Phi objective, FocusSet region) {
  /** The certified minimiser, to about this many places. */
  public Vector minimiser(int digits) {
    Vector twice = objective.linear().toVector().times(Rational.TWO);
    ConvexObjective doubled =
        new ConvexObjective(Quadratic.of(objective.precision().toMatrix(), twice, Rational.ZERO));
    return new Minimiser(region.exact(objective.linear().arithmetic()))
        .minimise(doubled, digits + Minimiser.SLACK_DIGITS)
        .point();
  }
}
