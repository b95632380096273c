package bco.internal.conformance.number;

import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable vector of {@link Real}s. The loops over doubles do to each entry what {@link Real}
 * does, without making an object of it. Two vectors are equal if their values are.
 */
public final class RealVector {
  private final Arithmetic arithmetic;
  private final double[] near;
  private final double[] bounds;
  private final BigDecimal @Nullable [] digits;

  RealVector(
      Arithmetic arithmetic, double[] near, double[] bounds, BigDecimal @Nullable [] digits) {
    this.arithmetic = arithmetic;
    this.near = near;
    this.bounds = bounds;
    this.digits = digits;
  }

  /** With entry i given by the function, and at least one entry. */
  public static RealVector of(int size, IntFunction<Real> entry) {
    Real first = entry.apply(0);
    RealVector vector = blank(first.arithmetic(), size);
    for (int i = 0; i < size; i++) {
      vector.set(i, i == 0 ? first : entry.apply(i));
    }
    return vector;
  }

  /** These vectors, which are of one size, end to end. */
  static RealVector joined(int count, IntFunction<RealVector> part) {
    RealVector first = part.apply(0);
    int size = first.size();
    RealVector whole = blank(first.arithmetic, count * size);
    for (int i = 0; i < count; i++) {
      (i == 0 ? first : part.apply(i)).copy(0, whole, i * size, size);
    }
    return whole;
  }

  public Arithmetic arithmetic() {
    return arithmetic;
  }

  public int size() {
    return near.length;
  }

  public Real get(int index) {
    return new Real(arithmetic, near[index], digits == null ? null : digits[index], bounds[index]);
  }

  public RealVector plus(RealVector other) {
    return digits == null ? sum(other, 1) : of(size(), i -> get(i).plus(other.get(i)));
  }

  public RealVector minus(RealVector other) {
    return digits == null ? sum(other, -1) : of(size(), i -> get(i).minus(other.get(i)));
  }

  public RealVector negate() {
    return of(size(), i -> get(i).negate());
  }

  public RealVector times(Real factor) {
    if (digits != null) {
      return of(size(), i -> get(i).times(factor));
    }
    RealVector product = blank(arithmetic, size());
    double value = factor.near();
    double bound = factor.bound();
    double unit = arithmetic.unit();
    for (int i = 0; i < near.length; i++) {
      product.near[i] = near[i] * value;
      product.bounds[i] =
          Real.productBound(near[i], bounds[i], value, bound, unit) + Math.abs(product.near[i]);
    }
    return product;
  }

  public RealVector times(double constant) {
    return times(arithmetic.exact(constant));
  }

  public Real dot(RealVector other) {
    return dot(0, other);
  }

  /** The product of the other vector with as many entries, from this index on. */
  Real dot(int from, RealVector other) {
    if (digits != null) {
      Real sum = get(from).times(other.get(0));
      for (int i = 1; i < other.size(); i++) {
        sum = sum.plus(get(from + i).times(other.get(i)));
      }
      return sum;
    }
    double unit = arithmetic.unit();
    double sum = 0;
    double bound = 0;
    for (int i = 0; i < other.near.length; i++) {
      double a = near[from + i];
      double term = a * other.near[i];
      sum += term;
      bound +=
          Real.productBound(a, bounds[from + i], other.near[i], other.bounds[i], unit)
              + Math.abs(term)
              + (i == 0 ? 0 : Math.abs(sum));
    }
    return new Real(arithmetic, sum, null, bound);
  }

  /** The largest absolute value of an entry; NaN if one of them is. */
  public double norm() {
    return largest(near);
  }

  /** The Euclidean length, in binary64. */
  public double length() {
    return Math.sqrt(dot(this).near());
  }

  /** The largest absolute value over u. */
  public double inUnits() {
    if (digits == null) {
      return norm() / arithmetic.unit();
    }
    return arithmetic.inUnits(
        Arrays.stream(digits).map(BigDecimal::abs).max(BigDecimal::compareTo).orElseThrow());
  }

  /** The largest bound of an entry. */
  public double bound() {
    return largest(bounds);
  }

  /** The largest tolerance of an entry, in units of u. */
  public double tolerance() {
    return get(0).withBound(bound()).tolerance();
  }

  /** The same values, each with this bound. */
  public RealVector withBound(double bound) {
    double[] same = new double[size()];
    Arrays.fill(same, bound);
    return new RealVector(arithmetic, near, same, digits);
  }

  /** The entries in binary64. The array is shared, and must not be changed. */
  public double[] near() {
    return near;
  }

  /** The entries in binary64, as constants for a search. */
  public RealVector inBinary() {
    return Arithmetic.BINARY64.exact(near);
  }

  public Vector toVector() {
    Rational[] entries = new Rational[size()];
    Arrays.setAll(entries, i -> get(i).toRational());
    return Vector.of(entries);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RealVector vector
        && Arrays.equals(near, vector.near)
        && Arrays.equals(digits, vector.digits, BigDecimal::compareTo);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(near);
  }

  /** A copy of some entries. */
  RealVector slice(int from, int count) {
    RealVector slice = blank(arithmetic, count);
    copy(from, slice, 0, count);
    return slice;
  }

  /** Only for a vector that is still being made. */
  void set(int index, Real entry) {
    near[index] = entry.near();
    bounds[index] = entry.bound();
    if (digits != null) {
      digits[index] = entry.decimal();
    }
  }

  /**
   * Subtracts a multiple of some of the source's entries, with no regard for bounds. Only for a
   * vector that is still being made.
   */
  void eliminate(int at, Real factor, RealVector source, int from, int count) {
    if (digits != null) {
      for (int i = 0; i < count; i++) {
        set(at + i, get(at + i).minus(factor.times(source.get(from + i))));
      }
      return;
    }
    double multiple = factor.near();
    double[] entries = source.near;
    for (int i = 0; i < count; i++) {
      near[at + i] -= multiple * entries[from + i];
    }
  }

  /** The entries in this order. */
  RealVector permuted(int[] order) {
    RealVector result = blank(arithmetic, order.length);
    for (int i = 0; i < order.length; i++) {
      result.near[i] = near[order[i]];
      result.bounds[i] = bounds[order[i]];
      if (digits != null && result.digits != null) {
        result.digits[i] = digits[order[i]];
      }
    }
    return result;
  }

  private RealVector sum(RealVector other, double sign) {
    RealVector sum = blank(arithmetic, size());
    for (int i = 0; i < near.length; i++) {
      sum.near[i] = near[i] + sign * other.near[i];
      sum.bounds[i] = bounds[i] + other.bounds[i] + Math.abs(sum.near[i]);
    }
    return sum;
  }

  private void copy(int from, RealVector target, int at, int count) {
    System.arraycopy(near, from, target.near, at, count);
    System.arraycopy(bounds, from, target.bounds, at, count);
    if (digits != null && target.digits != null) {
      System.arraycopy(digits, from, target.digits, at, count);
    }
  }

  private static RealVector blank(Arithmetic arithmetic, int size) {
    BigDecimal[] digits = arithmetic.isBinary() ? null : new BigDecimal[size];
    return new RealVector(arithmetic, new double[size], new double[size], digits);
  }

  private static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      // Math.max would also pass a NaN on, but is several times as slow.
      if (!(Math.abs(value) <= largest)) {
        if (Double.isNaN(value)) {
          return value;
        }
        largest = Math.abs(value);
      }
    }
    return largest;
  }
}
