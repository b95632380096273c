package bco.internal.conformance.search;

import bco.internal.conformance.model.Constraint;
import bco.internal.conformance.model.Ellipsoids;
import bco.internal.conformance.number.Real;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The focus ellipsoids of a stretch, searched in binary64 for the few whose boundary a point is
 * near or beyond. They are the leaves of binary trees. Each node remembers a ball inside all the
 * leaves below it, and a point well inside that ball goes no further down.
 */
final class EllipsoidIndex implements Ellipsoids {
  /** Room for this class's own rounding, as a share of an ellipsoid's radius. */
  private static final double SLACK = 1e-7;

  private final List<Node> roots = new ArrayList<>();
  private @Nullable Leaf newest;

  private abstract static class Node {
    private double[] centre = new double[0];
    private double radius;
    int leaves = 1;

    /** Collects the ellipsoids within the margin, and returns a safe radius about the point. */
    abstract double search(double[] point, double margin, List<Constraint> found);

    final double visit(double[] point, double margin, List<Constraint> found) {
      double squared = 0;
      for (int i = 0; i < centre.length; i++) {
        squared += (point[i] - centre[i]) * (point[i] - centre[i]);
      }
      double left = radius - Math.sqrt(squared);
      if (left > margin) {
        return left;
      }
      centre = point;
      radius = search(point, margin, found);
      return radius;
    }
  }

  private static final class Pair extends Node {
    private final Node older;
    private final Node newer;

    Pair(Node older, Node newer) {
      this.older = older;
      this.newer = newer;
      leaves = older.leaves + newer.leaves;
    }

    @Override
    double search(double[] point, double margin, List<Constraint> found) {
      return Math.min(older.visit(point, margin, found), newer.visit(point, margin, found));
    }
  }

  private static final class Leaf extends Node {
    private final StoredRound round;
    private final Real fmax;

    Leaf(StoredRound round, Real fmax) {
      this.round = round;
      this.fmax = fmax;
    }

    @Override
    double search(double[] point, double margin, List<Constraint> found) {
      double room = Math.sqrt(fmax.near()) * (1 - SLACK) - Math.sqrt(round.distanceSquared(point));
      double safe = room / round.steepness();
      if (!(safe > margin)) {
        found.add(round.ellipsoid(fmax));
      }
      return safe;
    }
  }

  void add(StoredRound round, Real fmax) {
    newest = new Leaf(round, fmax);
    Node node = newest;
    while (!roots.isEmpty() && roots.get(roots.size() - 1).leaves == node.leaves) {
      node = new Pair(roots.remove(roots.size() - 1), node);
    }
    roots.add(node);
  }

  @Override
  public Ellipsoids latest() {
    return newest == null ? NONE : Ellipsoids.of(List.of(newest.round.ellipsoid(newest.fmax)));
  }

  @Override
  public List<Constraint> near(double[] point, double margin) {
    List<Constraint> found = new ArrayList<>();
    roots.forEach(root -> root.visit(point, margin, found));
    return found;
  }
}
