package bco.internal.geometry.containment;

import bco.internal.exact.Quadratic;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import java.util.List;
import java.util.Optional;

/** Whether a polytope is bounded and a convex quadratic is at most 0 on it. */
public final class PolytopeContainment {
  private PolytopeContainment() {}

  /** For a set Ax ≤ b that is not empty. Undecided only if it has too many vertices to list. */
  public static Verdict decide(Vector[] normals, Vector offsets, Quadratic convex) {
    Verdict quick =
        AxisBox.of(List.of(normals), offsets)
            .map(box -> box.decide(convex))
            .orElse(Verdict.UNDECIDED);
    if (quick != Verdict.UNDECIDED) {
      return quick;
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
}
