package bco.internal.environment;

import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A function F of the subsets of {0, …, d − 1}.
 *
 * @param values the 2^d values, indexed by bit mask
 */
public record SetFunction(Vector values) {
  /** An edge of an undirected graph. */
  public record Edge(int from, int to, Rational weight) {}

  /** Adding {@code first} gains more after {@code second} has joined the set than before. */
  public record Violation(int set, int first, int second) {}

  /**
   * The weight of the edges that leave S, plus the linear terms of S's elements, plus a constant.
   */
  public static SetFunction cut(List<Edge> edges, Vector linear, Rational offset) {
    Rational[] values = new Rational[1 << linear.size()];
    for (int set = 0; set < values.length; set++) {
      values[set] = linear.dot(Subsets.corner(set, linear.size())).plus(offset);
      for (Edge edge : edges) {
        if (Subsets.has(set, edge.from) != Subsets.has(set, edge.to)) {
          values[set] = values[set].plus(edge.weight);
        }
      }
    }
    return new SetFunction(Vector.of(values));
  }

  public int dimension() {
    return Integer.numberOfTrailingZeros(values.size());
  }

  /** Empty exactly if F is submodular, for which it is enough to add two elements at a time. */
  public Optional<Violation> violation() {
    for (int set = 0; set < values.size(); set++) {
      for (int first = 0; first < dimension(); first++) {
        for (int second = first + 1; second < dimension(); second++) {
          boolean outside = !Subsets.has(set, first) && !Subsets.has(set, second);
          if (outside && gain(set, first).isBelow(gain(set | 1 << second, first))) {
            return Optional.of(new Violation(set, first, second));
          }
        }
      }
    }
    return Optional.empty();
  }

  /**
   * The affine piece of the Lovász extension at x: the gains of adding elements, largest x_i first.
   */
  Quadratic greedyPiece(Vector x) {
    Comparator<Integer> byEntry = Comparator.comparing(x::get);
    Vector slopes = Vector.zero(x.size());
    int set = 0;
    for (int element : IntStream.range(0, x.size()).boxed().sorted(byEntry.reversed()).toList()) {
      slopes = slopes.with(element, gain(set, element));
      set |= 1 << element;
    }
    return Quadratic.affine(slopes, values.get(0));
  }

  private Rational gain(int set, int element) {
    return values.get(set | 1 << element).minus(values.get(set));
  }
}
