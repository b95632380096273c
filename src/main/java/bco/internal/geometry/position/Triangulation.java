package bco.internal.geometry.position;

import bco.internal.geometry.containment.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Cuts a polytope into simplices, knowing only which points lie on which facets: each face is the
 * union of the cones from its first point over those of its own facets that miss this point.
 */
final class Triangulation {
  /** The steps that the determinant of one simplex is charged, over d³. */
  private static final long DETERMINANT_STEPS = 8;

  private final Budget budget = Budget.standard();
  private final List<int[]> simplices = new ArrayList<>();
  private final Map<BitSet, List<BitSet>> known = new HashMap<>();
  private final int[] corners;

  private Triangulation(int dimension) {
    corners = new int[dimension + 1];
  }

  /**
   * The corners of each simplex; empty if there are too many. Smaller faces may be among facets.
   */
  static Optional<List<int[]>> of(int dimension, int points, List<BitSet> facets) {
    Triangulation search = new Triangulation(dimension);
    BitSet all = Hull.select(points, point -> true);
    return search.cut(all, dimension, facets) ? Optional.of(search.simplices) : Optional.empty();
  }

  private boolean cut(BitSet face, int dimension, List<BitSet> neighbours) {
    if (dimension == 0 || face.cardinality() == dimension + 1) {
      System.arraycopy(face.stream().toArray(), 0, corners, 0, dimension + 1);
      simplices.add(corners.clone());
      return budget.spend(DETERMINANT_STEPS * corners.length * corners.length * corners.length);
    }
    corners[dimension] = face.nextSetBit(0);
    List<BitSet> facets = known.computeIfAbsent(face, unknown -> facetsOf(face, neighbours));
    for (BitSet facet : facets) {
      if (!facet.get(corners[dimension]) && !cut(facet, dimension - 1, facets)) {
        return false;
      }
    }
    return budget.spend(facets.size());
  }

  /** The largest of the proper parts that the neighbours cut from a face. */
  private List<BitSet> facetsOf(BitSet face, List<BitSet> neighbours) {
    long steps = 40L + face.length() / 16;
    Set<BitSet> parts = new LinkedHashSet<>();
    for (BitSet neighbour : neighbours) {
      if (budget.spend(steps) && face.intersects(neighbour)) {
        parts.add(common(face, neighbour));
      }
    }
    parts.remove(face);
    List<BitSet> facets = new ArrayList<>();
    for (BitSet part :
        parts.stream().sorted(Comparator.comparing(BitSet::cardinality).reversed()).toList()) {
      if (budget.spend(5L * facets.size()) && facets.stream().noneMatch(f -> holds(f, part))) {
        facets.add(part);
      }
    }
    return facets;
  }

  private static boolean holds(BitSet whole, BitSet part) {
    return whole.get(part.length() - 1) && common(whole, part).equals(part);
  }

  private static BitSet common(BitSet first, BitSet second) {
    BitSet both = (BitSet) first.clone();
    both.and(second);
    return both;
  }
}
