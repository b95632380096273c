package bco.internal.optimise;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lawson and Hanson's active sets, which minimise a convex quadratic over x ≥ 0. A subclass brings
 * the quadratic and the numbers, of type N.
 */
public abstract class ActiveSets<N> {
  private final N zero;
  private final Comparator<N> order;

  protected ActiveSets(N zero, Comparator<N> order) {
    this.zero = zero;
    this.order = order;
  }

  /** The minimiser with the entries outside {@code free} held at zero. */
  protected abstract List<N> solveOn(BitSet free);

  /** An entry outside {@code free} whose growth lowers the function at x, or −1. */
  protected abstract int steepestOutside(BitSet free, List<N> x);

  /** from/(from − to): how much of the way an entry can go before it is zero. */
  protected abstract N share(N from, N to);

  /** from + share·(to − from). */
  protected abstract N between(N from, N to, N share);

  /** Rounding can make the sets cycle, so the steps are counted; the caller checks the result. */
  protected final List<N> search(List<N> start, BitSet free, int steps) {
    List<N> x = start;
    for (int step = 0; step < steps; step++) {
      List<N> target = solveOn(free);
      int blocking = firstToReachZero(x, target);
      if (blocking >= 0) {
        x = moved(x, target, blocking);
        free.clear(blocking);
        continue;
      }
      x = target;
      int entering = steepestOutside(free, x);
      if (entering < 0) {
        break;
      }
      free.set(entering);
    }
    return x;
  }

  private int firstToReachZero(List<N> x, List<N> target) {
    return IntStream.range(0, x.size())
        .filter(i -> order.compare(target.get(i), zero) < 0)
        .boxed()
        .min(Comparator.comparing(i -> share(x.get(i), target.get(i)), order))
        .orElse(-1);
  }

  private List<N> moved(List<N> x, List<N> target, int blocking) {
    N share = share(x.get(blocking), target.get(blocking));
    List<N> moved = new ArrayList<>();
    for (int i = 0; i < x.size(); i++) {
      N entry = between(x.get(i), target.get(i), share);
      moved.add(i == blocking || order.compare(entry, zero) < 0 ? zero : entry);
    }
    return moved;
  }
}
