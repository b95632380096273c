package bco.internal.conformance.model;

import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealVector;
import bco.internal.exact.Verdict;
import bco.internal.geometry.ConvexSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** A body cut by focus ellipsoids. */
public record FocusSet(List<Constraint> body, Ellipsoids ellipsoids) {
  public static final FocusSet EVERYWHERE = new FocusSet(List.of(), Ellipsoids.NONE);

  /** At least the constraints that some point within the margin of x violates. */
  public List<Constraint> near(double[] x, double margin) {
    List<Constraint> near = new ArrayList<>(body);
    near.addAll(ellipsoids.near(x, margin));
    return near;
  }

  /** The set for the exact searches. The arithmetic picks the order, and exact numbers decide. */
  public ConvexSet exact(Arithmetic arithmetic) {
    record Candidate(Constraint constraint, Real excess) {}
    return x -> {
      RealVector point = arithmetic.rounded(x);
      return near(point.near(), 0).stream()
          .map(constraint -> new Candidate(constraint, constraint.excess(point)))
          .filter(candidate -> candidate.excess.isPositive() != Verdict.NO)
          .sorted(Comparator.comparing(candidate -> -candidate.excess.near()))
          .map(candidate -> candidate.constraint.cut(x))
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    };
  }
}
