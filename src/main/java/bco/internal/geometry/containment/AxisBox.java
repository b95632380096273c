package bco.internal.geometry.containment;

import bco.internal.exact.Interval;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The tightest bounds on single coordinates among the inequalities Ax ≤ b. They spare a box its 2^d
 * vertices.
 *
 * @param isWhole whether there are no other inequalities
 */
public record AxisBox(Vector lower, Vector upper, boolean isWhole) {
  /** Empty unless every coordinate is bounded on both sides. */
  public static Optional<AxisBox> of(List<Vector> normals, Vector offsets) {
    int dimension = normals.get(0).size();
    Map<Integer, Rational> lower = new HashMap<>();
    Map<Integer, Rational> upper = new HashMap<>();
    boolean whole = true;
    for (int facet = 0; facet < normals.size(); facet++) {
      Vector normal = normals.get(facet);
      int[] axes = IntStream.range(0, dimension).filter(i -> normal.get(i).signum() != 0).toArray();
      if (axes.length != 1) {
        whole = false;
        continue;
      }
      Rational limit = offsets.get(facet).dividedBy(normal.get(axes[0])).reduced();
      if (normal.get(axes[0]).signum() > 0) {
        upper.merge(axes[0], limit, Rational::min);
      } else {
        lower.merge(axes[0], limit, Rational::max);
      }
    }
    return lower.size() + upper.size() < 2 * dimension
        ? Optional.empty()
        : Optional.of(new AxisBox(inOrder(lower), inOrder(upper), whole));
  }

  /** Whether a convex quadratic is at most 0 on the polytope, as far as its box tells. */
  Verdict decide(Quadratic convex) {
    Vector corner = lower;
    Rational bound = convex.c();
    for (int i = 0; i < lower.size(); i++) {
      Rational low = alongAxis(convex, i, lower.get(i));
      Rational high = alongAxis(convex, i, upper.get(i));
      corner = low.isBelow(high) ? corner.with(i, upper.get(i)) : corner;
      bound = bound.plus(low.max(high));
      for (int j = 0; j < i; j++) {
        bound = bound.plus(side(i).times(side(j)).times(convex.a().get(i, j).times(2)).upper());
      }
    }
    if (bound.signum() <= 0) {
      return Verdict.YES;
    }
    return isWhole && convex.valueAt(corner).signum() > 0 ? Verdict.NO : Verdict.UNDECIDED;
  }

  private Interval side(int axis) {
    return Interval.of(lower.get(axis), upper.get(axis));
  }

  private static Rational alongAxis(Quadratic q, int axis, Rational x) {
    return q.a().get(axis, axis).times(x).plus(q.b().get(axis)).times(x);
  }

  private static Vector inOrder(Map<Integer, Rational> limits) {
    return Vector.of(
        IntStream.range(0, limits.size()).mapToObj(limits::get).toArray(Rational[]::new));
  }
}
