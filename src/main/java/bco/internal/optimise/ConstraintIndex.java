package bco.internal.optimise;

import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.ConvexSet;
import bco.internal.optimise.check.SafeBox;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The intersection of a growing list of convex constraints, quick to query at nearby points.
 *
 * <p>The constraints are the leaves of binary trees. Each node remembers a few boxes that satisfy
 * all the leaves below it, and a query inside one of them goes no further down.
 */
public final class ConstraintIndex implements ConvexSet {
  /** Boxes are centred on short numbers, which keeps the tests against them cheap. */
  private static final int CENTRE_DIGITS = 12;

  /** The mean and the restart test's witness ask in turn, and would evict each other's only box. */
  private static final int BOXES_PER_NODE = 3;

  private final List<Node> roots = new ArrayList<>();
  private long evaluations;

  private abstract static class Node {
    /** The one last used comes first. */
    private final List<SafeBox> boxes = new ArrayList<>(BOXES_PER_NODE);

    abstract int leaves();

    /** Reports the violated constraints to the query, and returns a box about its centre. */
    abstract SafeBox search(Query query);

    final SafeBox visit(Query query) {
      int found = 0;
      while (found < boxes.size() && !boxes.get(found).contains(query.point)) {
        found++;
      }
      SafeBox box = found < boxes.size() ? boxes.remove(found) : search(query);
      if (boxes.size() == BOXES_PER_NODE) {
        boxes.remove(BOXES_PER_NODE - 1);
      }
      boxes.add(0, box);
      return box;
    }
  }

  private static final class Pair extends Node {
    private final Node older;
    private final Node newer;
    private final int leaves;

    Pair(Node older, Node newer) {
      this.older = older;
      this.newer = newer;
      this.leaves = older.leaves() + newer.leaves();
    }

    @Override
    int leaves() {
      return leaves;
    }

    @Override
    SafeBox search(Query query) {
      return SafeBox.within(older.visit(query), newer.visit(query), query.centre);
    }
  }

  private static final class Leaf extends Node {
    private final Quadratic constraint;

    Leaf(Quadratic constraint) {
      this.constraint = constraint;
    }

    @Override
    int leaves() {
      return 1;
    }

    @Override
    SafeBox search(Query query) {
      query.evaluations++;
      Rational value = constraint.valueAt(query.point);
      if (query.worstValue.isBelow(value)) {
        query.worstValue = value;
        query.worst = constraint;
      }
      return SafeBox.confirm(constraint, query.centre, guessRadius(query.centre, value));
    }

    /** A little under the positive root of curve·r² + slope·r = slack. */
    private Rational guessRadius(Vector centre, Rational value) {
      double slack = -value.toDouble();
      double slope = constraint.gradientAt(centre).sumNorm().toDouble();
      double curve = constraint.a().sumNorm().toDouble();
      double radius = 1.98 * slack / (slope + Math.sqrt(slope * slope + 4 * curve * slack));
      boolean usable = radius > 0 && radius < Integer.MAX_VALUE;
      return usable ? Rational.of((long) (radius * 1e9)).timesPowerOfTen(-9) : Rational.ZERO;
    }
  }

  private static final class Query {
    final Vector point;
    final Vector centre;
    Rational worstValue = Rational.ZERO;
    @Nullable Quadratic worst;
    int evaluations;

    Query(Vector point) {
      this.point = point;
      this.centre = point.round(CENTRE_DIGITS);
    }
  }

  public void add(Quadratic convex) {
    Node node = new Leaf(convex);
    while (!roots.isEmpty() && roots.get(roots.size() - 1).leaves() == node.leaves()) {
      node = new Pair(roots.remove(roots.size() - 1), node);
    }
    roots.add(node);
  }

  /** The constraint with the largest positive value at x, if there is one. */
  @Override
  public @Nullable Quadratic cut(Vector x) {
    if (roots.isEmpty()) {
      return null;
    }
    Query query = new Query(x);
    for (Node root : roots) {
      root.visit(query);
    }
    evaluations += query.evaluations;
    return query.worst;
  }

  /** How often a query has had to go down to a constraint: the work that the boxes save. */
  long evaluations() {
    return evaluations;
  }
}
