package bco.internal.lemmas.gaussian;

import bco.internal.exact.Range;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.Function;

/** Gaussian integrals of a convex function, on cells that are refined where they are least sure. */
final class Cubature {
  static final int LARGEST_DIMENSION = 3;

  /** In up to three dimensions, E[(1 + ‖W‖)⁴; ‖W‖ > 16] is below this. */
  static final double BEYOND = 1e-48;

  private static final Span WHOLE = new Span(0, 16);
  private static final int[] STEPS_BY_DIMENSION = {0, 112, 400, 1200};

  private final PriorityQueue<Cell> cells =
      new PriorityQueue<>(Comparator.comparingDouble(Cell::error).reversed());
  private final int dimension;
  private final Range beyond;

  /**
   * Lays the cells for a convex h with |h(x)| ≤ growth·(1 + ‖x‖)².
   *
   * @param effort 0 as a rule; each 1 more doubles the work
   */
  Cubature(Function<Jet[], Jet> h, Range growth, Gaussian law, int effort) {
    dimension = law.dimension();
    Range reach = Range.ONE.plus(Ranges.normSquared(law.mean()).sqrt()).max(law.spread());
    beyond = Ranges.plusOrMinus(growth.times(reach.square()).times(BEYOND));
    Function<Jet[], Jet> g =
        w -> h.apply(Jet.along(law.pointAt(Jet.values(w)), law.step(Jet.slopes(w))));
    cells.add(Cell.whole(WHOLE, dimension, g));
    int steps = steps(dimension, effort);
    double negligible = tolerance(effort) / steps;
    for (int step = 0; step < steps && cells.element().error() > negligible; step++) {
      cells.addAll(cells.remove().refined(g));
    }
  }

  /** How many times a cell is refined, at most. */
  static int steps(int dimension, int effort) {
    return (int) Math.scalb((double) STEPS_BY_DIMENSION[dimension], effort);
  }

  /** The width at which an enclosure is good enough. */
  static double tolerance(int effort) {
    return Math.scalb(1e-5, -2 * effort);
  }

  /** E h(X). */
  Range mean() {
    return moment(0, 0);
  }

  GaussianMoments moments() {
    RangeMatrix half = new RangeMatrix(dimension + 1, (i, j) -> j < i ? Range.ZERO : moment(i, j));
    return GaussianMoments.of(dimension, (i, j) -> half.get(Math.min(i, j), Math.max(i, j)));
  }

  private Range moment(int i, int j) {
    int[] kernels = new int[dimension + 1];
    kernels[i]++;
    kernels[j]++;
    int[] byAxis = Arrays.copyOfRange(kernels, 1, dimension + 1);
    Range sum = beyond;
    for (Cell cell : cells) {
      sum = sum.plus(cell.integral(byAxis));
    }
    return sum;
  }
}
