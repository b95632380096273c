package bco.internal.lemmas.gaussian;

import bco.internal.exact.Range;
import bco.internal.exact.Vector;
import java.util.Arrays;
import java.util.function.IntFunction;

/** Operations on enclosures and on vectors of them. A sum or product keeps an exact zero exact. */
public final class Ranges {
  /** Any real number. */
  public static final Range ALL = Range.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  private Ranges() {}

  public static Range[] vector(int size, IntFunction<Range> entry) {
    Range[] entries = new Range[size];
    Arrays.setAll(entries, entry);
    return entries;
  }

  public static Range[] of(Vector v) {
    return vector(v.size(), i -> Range.of(v.get(i)));
  }

  public static Range sum(Range a, Range b) {
    if (isZero(a)) {
      return b;
    }
    return isZero(b) ? a : a.plus(b);
  }

  public static Range product(Range a, Range b) {
    return isZero(a) || isZero(b) ? Range.ZERO : a.times(b);
  }

  public static Range min(Range a, Range b) {
    return a.negate().max(b.negate()).negate();
  }

  /** What two enclosures of one number have in common. It throws if they contradict each other. */
  public static Range meet(Range a, Range b) {
    if (a.upper() < b.lower() || b.upper() < a.lower()) {
      throw new IllegalStateException(
          "two enclosures of one integral are disjoint; is the loss convex and in [0, 1]?");
    }
    return Range.of(Math.max(a.lower(), b.lower()), Math.min(a.upper(), b.upper()));
  }

  /** Every number whose absolute value is at most that of some member. */
  public static Range plusOrMinus(Range size) {
    return size.hull(size.negate());
  }

  /** For steering a search, not for a bound: it is not rounded upwards. */
  public static double width(Range range) {
    return range.upper() - range.lower();
  }

  public static Range[] plus(Range[] a, Range[] b) {
    return vector(a.length, i -> sum(a[i], b[i]));
  }

  public static Range[] minus(Range[] a, Range[] b) {
    return vector(a.length, i -> sum(a[i], b[i].negate()));
  }

  public static Range[] times(Range[] a, Range factor) {
    return vector(a.length, i -> product(a[i], factor));
  }

  public static Range dot(Range[] a, Range[] b) {
    Range total = Range.ZERO;
    for (int i = 0; i < a.length; i++) {
      total = sum(total, product(a[i], b[i]));
    }
    return total;
  }

  public static Range normSquared(Range[] a) {
    Range total = Range.ZERO;
    for (Range entry : a) {
      total = sum(total, entry.square());
    }
    return total;
  }

  private static boolean isZero(Range range) {
    return range.lower() == 0 && range.upper() == 0;
  }
}
