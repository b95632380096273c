package bco.internal.geometry.containment;

import bco.internal.exact.Interval;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import java.util.List;
import java.util.Optional;

/** Whether a polytope is bounded and a convex quadratic is at most 0 on it. */
public final class PolytopeContainment {
  private PolytopeContainment() {}

  /** Undecided only if the polytope Ax ≤ b has too many vertices to list. */
  public static Verdict decide(Vector[] normals, Vector offsets, Quadratic convex) {
    if (isSettledByAxisFacets(normals, offsets, convex)) {
      return Verdict.YES;
    }
    Optional<Generators> found = Generators.of(List.of(normals), offsets);
    if (found.isEmpty()) {
      return Verdict.UNDECIDED;
    }
    // A convex function is largest at a vertex.
    boolean within =
        found.get().isBounded()
            && found.get().vertices().stream().allMatch(v -> convex.valueAt(v).signum() <= 0);
    return within ? Verdict.YES : Verdict.NO;
  }

  /** Spares a box its 2^d vertices, when interval arithmetic on its sides is enough. */
  private static boolean isSettledByAxisFacets(Vector[] normals, Vector offsets, Quadratic convex) {
    Interval[] sides = new Interval[convex.dimension()];
    Interval value = Interval.of(convex.c());
    for (int i = 0; i < sides.length; i++) {
      Optional<Rational> below = axisLimit(normals, offsets, i, -1);
      Optional<Rational> above = axisLimit(normals, offsets, i, 1);
      if (below.isEmpty() || above.isEmpty()) {
        return false;
      }
      sides[i] = Interval.of(below.get(), above.get());
      value = value.plus(sides[i].times(convex.b().get(i)));
      value = value.plus(sides[i].square().times(convex.a().get(i, i)));
      for (int j = 0; j < i; j++) {
        value = value.plus(sides[i].times(sides[j]).times(convex.a().get(i, j).times(2)));
      }
    }
    return value.upper().signum() <= 0;
  }

  private static Optional<Rational> axisLimit(
      Vector[] normals, Vector offsets, int axis, int side) {
    for (int facet = 0; facet < normals.length; facet++) {
      Rational entry = normals[facet].get(axis);
      if (entry.signum() == side && normals[facet].sumNorm().equals(entry.abs())) {
        return Optional.of(offsets.get(facet).dividedBy(entry).reduced());
      }
    }
    return Optional.empty();
  }
}
