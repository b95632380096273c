package bco.internal.geometry.containment;

import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;

/** Vectors of integers, on which long exact computations need no gcd at each step. */
public final class Integers {
  private Integers() {}

  /** The least positive integer that clears the denominators of v. */
  public static BigInteger denominator(Vector v) {
    BigInteger common = BigInteger.ONE;
    for (int i = 0; i < v.size(); i++) {
      common = leastCommonMultiple(common, terms(v.get(i))[1]);
    }
    return common;
  }

  public static BigInteger leastCommonMultiple(BigInteger a, BigInteger b) {
    return a.multiply(b.divide(a.gcd(b)));
  }

  /** v times a multiple of its denominator. */
  public static BigInteger[] scaled(Vector v, BigInteger multiple) {
    BigInteger[] entries = new BigInteger[v.size()];
    for (int i = 0; i < entries.length; i++) {
      BigInteger[] terms = terms(v.get(i));
      entries[i] = terms[0].multiply(multiple.divide(terms[1]));
    }
    return entries;
  }

  public static Vector vector(BigInteger[] entries) {
    return Vector.of(
        Arrays.stream(entries).map(BigDecimal::new).map(Rational::of).toArray(Rational[]::new));
  }

  static BigInteger dot(BigInteger[] left, BigInteger[] right) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < left.length; i++) {
      sum = sum.add(left[i].multiply(right[i]));
    }
    return sum;
  }

  /** The length of the longest entry in 32-bit words, rounded up. */
  public static int words(BigInteger[] entries) {
    return 1 + Arrays.stream(entries).mapToInt(BigInteger::bitLength).max().orElseThrow() / 32;
  }

  /** The numerator and the denominator, in lowest terms. */
  private static BigInteger[] terms(Rational x) {
    String[] parts = x.toString().split("/", -1);
    if (parts.length == 2) {
      return new BigInteger[] {new BigInteger(parts[0]), new BigInteger(parts[1])};
    }
    BigDecimal decimal = new BigDecimal(parts[0]);
    BigInteger below = BigInteger.TEN.pow(Math.max(0, decimal.scale()));
    BigInteger above = decimal.multiply(new BigDecimal(below)).toBigIntegerExact();
    BigInteger common = above.gcd(below);
    return new BigInteger[] {above.divide(common), below.divide(common)};
  }
}
