package bco.internal.exact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable column of exact numbers. Operations on two vectors need equal sizes. */
public final class Vector {
  private final /*@ spec_public @*/ Rational[] entries;

  private Vector(Rational[] entries) {
    this.entries = entries;
  }

  /*@ ensures \result.size() == entries.length;
  @ ensures (\forall int i; 0 <= i < entries.length; \result.get(i) == entries[i]);
  @*/
  public static Vector of(Rational... entries) {
    return new Vector(entries.clone());
  }

  /** The exact values of finite binary64 numbers. */
  public static Vector ofDoubles(double... binary) {
    Rational[] entries = new Rational[binary.length];
    for (int i = 0; i < binary.length; i++) {
      entries[i] = Rational.ofDouble(binary[i]);
    }
    return new Vector(entries);
  }

  /*@ ensures \result.size() == size && \result.isZero(); @*/
  public static Vector zero(int size) {
    Rational[] entries = new Rational[size];
    Arrays.fill(entries, Rational.ZERO);
    return new Vector(entries);
  }

  /*@ requires 0 <= axis < size;
  @ ensures (\forall int i; 0 <= i < size; \result.get(i).value == (i == axis ? 1 : 0));
  @*/
  public static Vector unit(int size, int axis) {
    return zero(size).with(axis, Rational.ONE);
  }

  public int size() {
    return entries.length;
  }

  /*@ requires 0 <= index < size(); @*/
  public Rational get(int index) {
    return entries[index];
  }

  /** This vector with one entry replaced. */
  /*@ requires 0 <= index < size();
  @ ensures (\forall int i; 0 <= i < size(); \result.get(i) == (i == index ? entry : get(i)));
  @*/
  public Vector with(int index, Rational entry) {
    Rational[] changed = entries.clone();
    changed[index] = entry;
    return new Vector(changed);
  }

  /** This vector cut short, or padded with zeros. */
  public Vector resized(int size) {
    Rational[] changed = new Rational[size];
    for (int i = 0; i < size; i++) {
      changed[i] = i < entries.length ? entries[i] : Rational.ZERO;
    }
    return new Vector(changed);
  }

  /*@ requires other.size() == size();
  @ ensures (\forall int i; 0 <= i < size(); \result.get(i).value == get(i).value + other.get(i).value);
  @*/
  public Vector plus(Vector other) {
    requireSameSize(other);
    Rational[] sum = new Rational[entries.length];
    for (int i = 0; i < entries.length; i++) {
      sum[i] = entries[i].plus(other.entries[i]);
    }
    return new Vector(sum);
  }

  /*@ requires other.size() == size();
  @ ensures (\forall int i; 0 <= i < size(); \result.get(i).value == get(i).value - other.get(i).value);
  @*/
  public Vector minus(Vector other) {
    return plus(other.negate());
  }

  /*@ ensures (\forall int i; 0 <= i < size(); \result.get(i).value == -get(i).value); @*/
  public Vector negate() {
    Rational[] negated = new Rational[entries.length];
    for (int i = 0; i < entries.length; i++) {
      negated[i] = entries[i].negate();
    }
    return new Vector(negated);
  }

  /*@ ensures (\forall int i; 0 <= i < size(); \result.get(i).value == get(i).value * factor.value); @*/
  public Vector times(Rational factor) {
    Rational[] scaled = new Rational[entries.length];
    for (int i = 0; i < entries.length; i++) {
      scaled[i] = entries[i].times(factor);
    }
    return new Vector(scaled);
  }

  /*@ requires divisor.value != 0;
  @ ensures (\forall int i; 0 <= i < size(); \result.get(i).value * divisor.value == get(i).value);
  @*/
  public Vector dividedBy(Rational divisor) {
    return times(Rational.ONE.dividedBy(divisor));
  }

  /*@ requires other.size() == size(); @*/
  public Rational dot(Vector other) {
    requireSameSize(other);
    Rational sum = Rational.ZERO;
    for (int i = 0; i < entries.length; i++) {
      sum = sum.plus(entries[i].times(other.entries[i]));
    }
    return sum;
  }

  /*@ ensures \result.value >= 0; @*/
  public Rational normSquared() {
    return dot(this);
  }

  /** The sum of the entries' absolute values. */
  public Rational sumNorm() {
    Rational sum = Rational.ZERO;
    for (int i = 0; i < entries.length; i++) {
      sum = sum.plus(entries[i].abs());
    }
    return sum;
  }

  /** The largest absolute value of an entry. */
  /*@ ensures (\forall int i; 0 <= i < size(); get(i).abs().value <= \result.value); @*/
  public Rational maxNorm() {
    Rational largest = Rational.ZERO;
    for (int i = 0; i < entries.length; i++) {
      largest = largest.max(entries[i].abs());
    }
    return largest;
  }

  /*@ ensures \result <==> (\forall int i; 0 <= i < size(); get(i).value == 0); @*/
  public boolean isZero() {
    return maxNorm().signum() == 0;
  }

  /** Each entry to this many significant digits. */
  public Vector round(int digits) {
    Rational[] rounded = new Rational[entries.length];
    for (int i = 0; i < entries.length; i++) {
      rounded[i] = entries[i].round(digits);
    }
    return new Vector(rounded);
  }

  /** The same vector with each entry in lowest terms. */
  /*@ ensures (\forall int i; 0 <= i < size(); \result.get(i).value == get(i).value); @*/
  public Vector reduced() {
    Rational[] lowest = new Rational[entries.length];
    for (int i = 0; i < entries.length; i++) {
      lowest[i] = entries[i].reduced();
    }
    return new Vector(lowest);
  }

  public double[] toDoubles() {
    double[] binary = new double[entries.length];
    for (int i = 0; i < entries.length; i++) {
      binary[i] = entries[i].toDouble();
    }
    return binary;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Vector && Arrays.equals(entries, ((Vector) other).entries);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(entries);
  }

  @Override
  public String toString() {
    return Arrays.toString(entries);
  }

  private void requireSameSize(Vector other) {
    if (other.entries.length != entries.length) {
      throw new IllegalArgumentException("vectors of different sizes");
    }
  }
}
