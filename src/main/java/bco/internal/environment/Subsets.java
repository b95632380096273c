package bco.internal.environment;

import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.List;
import java.util.stream.IntStream;

/** Subsets of {0, …, d − 1} as bit masks, and as corners of the cube [0, 1]^d. */
public final class Subsets {
  private Subsets() {}

  public static boolean has(long set, int element) {
    return (set >>> element & 1) == 1;
  }

  /** The level set {i : x_i > level}. */
  public static long above(Vector x, Rational level) {
    long set = 0;
    for (int i = 0; i < x.size(); i++) {
      set |= level.isBelow(x.get(i)) ? 1L << i : 0;
    }
    return set;
  }

  public static Vector corner(long set, int dimension) {
    return Vector.of(
        IntStream.range(0, dimension)
            .mapToObj(i -> has(set, i) ? Rational.ONE : Rational.ZERO)
            .toArray(Rational[]::new));
  }

  /** The elements of the set at a corner, in order. */
  public static List<Integer> elements(Vector corner) {
    return IntStream.range(0, corner.size())
        .filter(i -> corner.get(i).signum() > 0)
        .boxed()
        .toList();
  }
}
