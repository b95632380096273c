package bco.internal.exact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable column of exact numbers. Operations on two vectors need equal sizes. */
/*@ pure @*/
public final class Vector {
  private final Rational[] entries;

  /*@ public final ghost int size; @*/

  /*@ private invariant entries.length == size;
      private invariant (\forall int i; 0 <= i < size;
          entries[i] != null && entries[i].value == at(i));
  @*/

  // Entry i, in contracts.
  /*@ public normal_behavior ensures true;
      public model heap_free helper \real at(\bigint i);
  @*/

  // The inner product, in contracts. Sums has its definition and its laws.
  /*@ public normal_behavior ensures true;
      public model heap_free helper \real inner(Vector other);
  @*/

  /*@ public normal_behavior
        ensures \result == (n <= 0 ? 0 : sumNormUpTo(n - 1) + Reals.abs(at(n - 1)));
      public model heap_free helper \real sumNormUpTo(\bigint n);
  @*/

  /*@ private normal_behavior
        ensures size == entries.length;
        ensures (\forall int i; 0 <= i < size; at(i) == entries[i].value);
  @*/
  private Vector(Rational[] entries) {
    this.entries = entries;
    /*@ // trusted: Vector.at is the array given to the constructor, which nothing writes to later.
        set size = entries.length;
        assume (\forall int i; 0 <= i < entries.length; entries[i].value == at(i));
    @*/
  }

  /*@ public normal_behavior
        ensures \result.size == entries.length;
        ensures (\forall int i; 0 <= i < entries.length; \result.at(i) == entries[i].value);
  @*/
  public static Vector of(Rational... entries) {
    /*@ nullable @*/ Rational[] copy = new Rational[entries.length];
    /*@ maintaining 0 <= i <= copy.length && (\forall int k; 0 <= k < i; copy[k] == entries[k]);
          loop_writes i, copy[*];
          decreases copy.length - i;
    @*/
    for (int i = 0; i < copy.length; i++) {
      copy[i] = entries[i];
    }
    return new Vector(copy);
  }

  /** The exact values of finite binary64 numbers. */
  /*@ public behavior
        ensures \result.size == binary.length;
        ensures (\forall int i; 0 <= i < binary.length; \result.at(i) == binary[i]);
        signals_only NumberFormatException;
  @*/
  public static Vector ofDoubles(double... binary) {
    /*@ nullable @*/ Rational[] entries = new Rational[binary.length];
    /*@ maintaining 0 <= i <= entries.length;
          maintaining (\forall int k; 0 <= k < i; entries[k] != null
              && entries[k].value == binary[k]);
          loop_writes i, entries[*];
          decreases entries.length - i;
    @*/
    for (int i = 0; i < binary.length; i++) {
      entries[i] = Rational.ofDouble(binary[i]);
    }
    return new Vector(entries);
  }

  /*@ public normal_behavior
        requires size >= 0;
        ensures \result.size == size;
        ensures (\forall int i; 0 <= i < size; \result.at(i) == 0);
  @*/
  public static Vector zero(int size) {
    return new Vector(new Rational[0]).resized(size);
  }

  /*@ public normal_behavior
        requires 0 <= axis < size;
        ensures \result.size == size;
        ensures (\forall int i; 0 <= i < size; \result.at(i) == (i == axis ? 1 : 0));
  @*/
  public static Vector unit(int size, int axis) {
    return zero(size).with(axis, Rational.ONE);
  }

  /*@ public normal_behavior ensures \result == size && size >= 0; @*/
  public int size() {
    return entries.length;
  }

  /*@ public normal_behavior
        requires 0 <= index < size;
        ensures \result.value == at(index);
  @*/
  public Rational get(int index) {
    return entries[index];
  }

  /** This vector with one entry replaced. */
  /*@ public normal_behavior
        requires 0 <= index < size;
        ensures \result.size == size;
        ensures (\forall int i; 0 <= i < size; \result.at(i) == (i == index ? entry.value : at(i)));
  @*/
  public Vector with(int index, Rational entry) {
    /*@ nullable @*/ Rational[] changed = new Rational[entries.length];
    /*@ maintaining 0 <= i <= size && (\forall int k; 0 <= k < i; changed[k] == entries[k]);
          loop_writes i, changed[*];
          decreases size - i;
    @*/
    for (int i = 0; i < entries.length; i++) {
      changed[i] = entries[i];
    }
    changed[index] = entry;
    return new Vector(changed);
  }

  /** This vector cut short, or padded with zeros. */
  /*@ public normal_behavior
        requires size >= 0;
        ensures \result.size == size;
        ensures (\forall int i; 0 <= i < size; \result.at(i) == (i < this.size ? at(i) : 0));
  @*/
  public Vector resized(int size) {
    /*@ nullable @*/ Rational[] changed = new Rational[size];
    /*@ maintaining 0 <= i <= changed.length;
          maintaining (\forall int k; 0 <= k < i; changed[k] != null
              && changed[k].value == (k < this.size ? at(k) : 0));
          loop_writes i, changed[*];
          decreases changed.length - i;
    @*/
    for (int i = 0; i < size; i++) {
      changed[i] = i < entries.length ? get(i) : Rational.ZERO;
    }
    return new Vector(changed);
  }

  /*@ public normal_behavior
        requires other.size == size;
        ensures \result.size == size;
        ensures (\forall int i; 0 <= i < size; \result.at(i) == at(i) + other.at(i));
  @*/
  public Vector plus(Vector other) {
    requireSameSize(other);
    /*@ nullable @*/ Rational[] sum = new Rational[entries.length];
    /*@ maintaining 0 <= i <= sum.length;
          maintaining (\forall int k; 0 <= k < i; sum[k] != null
              && sum[k].value == at(k) + other.at(k));
          loop_writes i, sum[*];
          decreases sum.length - i;
    @*/
    for (int i = 0; i < entries.length; i++) {
      sum[i] = entries[i].plus(other.entries[i]);
    }
    return new Vector(sum);
  }

  /*@ public normal_behavior
        requires other.size == size;
        ensures \result.size == size;
        ensures (\forall int i; 0 <= i < size; \result.at(i) == at(i) - other.at(i));
  @*/
  public Vector minus(Vector other) {
    return plus(other.negate());
  }

  /*@ public normal_behavior
        ensures \result.size == size;
        ensures (\forall int i; 0 <= i < size; \result.at(i) == -at(i));
  @*/
  public Vector negate() {
    /*@ nullable @*/ Rational[] negated = new Rational[entries.length];
    /*@ maintaining 0 <= i <= negated.length;
          maintaining (\forall int k; 0 <= k < i; negated[k] != null
              && negated[k].value == -at(k));
          loop_writes i, negated[*];
          decreases negated.length - i;
    @*/
    for (int i = 0; i < entries.length; i++) {
      negated[i] = entries[i].negate();
    }
    return new Vector(negated);
  }

  /*@ public normal_behavior
        ensures \result.size == size;
        ensures (\forall int i; 0 <= i < size; \result.at(i) == factor.value * at(i));
  @*/
  public Vector times(Rational factor) {
    /*@ nullable @*/ Rational[] scaled = new Rational[entries.length];
    /*@ maintaining 0 <= i <= scaled.length;
          maintaining (\forall int k; 0 <= k < i; scaled[k] != null
              && scaled[k].value == factor.value * at(k));
          loop_writes i, scaled[*];
          decreases scaled.length - i;
    @*/
    for (int i = 0; i < entries.length; i++) {
      scaled[i] = entries[i].times(factor);
    }
    return new Vector(scaled);
  }

  /*@ public normal_behavior
        requires divisor.value != 0;
        ensures \result.size == size;
        ensures (\forall int i; 0 <= i < size; divisor.value * \result.at(i) == at(i));
  @*/
  public Vector dividedBy(Rational divisor) {
    return times(Rational.ONE.dividedBy(divisor));
  }

  /*@ public normal_behavior
        requires other.size == size;
        ensures \result.value == inner(other);
  @*/
  public Rational dot(Vector other) {
    requireSameSize(other);
    /*@ assert Sums.innerStep(this, other, 0); @*/
    Rational sum = Rational.ZERO;
    /*@ maintaining 0 <= i <= size;
          maintaining sum.value == Sums.innerUpTo(this, other, i);
          decreases size - i;
    @*/
    for (int i = 0; i < entries.length; i++) {
      /*@ assert Sums.innerStep(this, other, i); @*/
      sum = sum.plus(entries[i].times(other.entries[i]));
    }
    return sum;
  }

  /*@ public normal_behavior ensures \result.value == inner(this) && \result.value >= 0; @*/
  public Rational normSquared() {
    /*@ assert Sums.innerPositive(this); @*/
    return dot(this);
  }

  /** The sum of the entries' absolute values. */
  /*@ public normal_behavior
        ensures \result.value == sumNormUpTo(size) && \result.value >= 0;
        ensures (\forall int i; 0 <= i < size; -\result.value <= at(i) <= \result.value);
  @*/
  public Rational sumNorm() {
    Rational sum = Rational.ZERO;
    /*@ maintaining 0 <= i <= size;
          maintaining sum.value == sumNormUpTo(i) && sum.value >= 0;
          maintaining (\forall int k; 0 <= k < i; -sum.value <= at(k) <= sum.value);
          decreases size - i;
    @*/
    for (int i = 0; i < entries.length; i++) {
      sum = sum.plus(entries[i].abs());
    }
    return sum;
  }

  /** The largest absolute value of an entry. */
  /*@ public normal_behavior
        ensures \result.value >= 0;
        ensures (\forall int i; 0 <= i < size; -\result.value <= at(i) <= \result.value);
        ensures \result.value == 0 ||
            (\exists int i; 0 <= i < size; at(i) == \result.value || at(i) == -\result.value);
  @*/
  public Rational maxNorm() {
    Rational largest = Rational.ZERO;
    /*@ maintaining 0 <= i <= size;
          maintaining largest.value >= 0;
          maintaining (\forall int k; 0 <= k < i; -largest.value <= at(k) <= largest.value);
          maintaining largest.value == 0 ||
              (\exists int k; 0 <= k < i; at(k) == largest.value || at(k) == -largest.value);
          decreases size - i;
    @*/
    for (int i = 0; i < entries.length; i++) {
      largest = largest.max(entries[i].abs());
    }
    return largest;
  }

  /*@ public normal_behavior ensures \result <==> (\forall int i; 0 <= i < size; at(i) == 0); @*/
  public boolean isZero() {
    return maxNorm().signum() == 0;
  }

  /** Each entry to this many significant digits. */
  /*@ public normal_behavior
        // partial: it says nothing of the entries.
        requires digits > 0;
        ensures \result.size == size;
  @*/
  public Vector round(int digits) {
    /*@ nullable @*/ Rational[] rounded = new Rational[entries.length];
    /*@ maintaining 0 <= i <= rounded.length;
          maintaining (\forall int k; 0 <= k < i; rounded[k] != null);
          loop_writes i, rounded[*];
          decreases rounded.length - i;
    @*/
    for (int i = 0; i < entries.length; i++) {
      rounded[i] = entries[i].round(digits);
    }
    return new Vector(rounded);
  }

  /** The same vector with each entry in lowest terms. */
  /*@ public normal_behavior
        ensures \result.size == size;
        ensures (\forall int i; 0 <= i < size; \result.at(i) == at(i));
  @*/
  public Vector reduced() {
    /*@ nullable @*/ Rational[] lowest = new Rational[entries.length];
    /*@ maintaining 0 <= i <= lowest.length;
          maintaining (\forall int k; 0 <= k < i; lowest[k] != null
              && lowest[k].value == at(k));
          loop_writes i, lowest[*];
          decreases lowest.length - i;
    @*/
    for (int i = 0; i < entries.length; i++) {
      lowest[i] = entries[i].reduced();
    }
    return new Vector(lowest);
  }

  /*@ public normal_behavior
        // partial: it says nothing of the entries.
        ensures \result.length == size;
  @*/
  public double[] toDoubles() {
    double[] binary = new double[entries.length];
    /*@ maintaining 0 <= i <= size;
          loop_writes i, binary[*];
          decreases size - i;
    @*/
    for (int i = 0; i < entries.length; i++) {
      binary[i] = entries[i].toDouble();
    }
    return binary;
  }

  /*@ // trusted: Vector.equals is only tested. No proof uses it.
        skipesc
  @*/
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Vector && Arrays.equals(entries, ((Vector) other).entries);
  }

  /*@ // trusted: Vector.hashCode is only tested. No proof uses it.
        skipesc
  @*/
  @Override
  public int hashCode() {
    return Arrays.hashCode(entries);
  }

  /*@ // trusted: Vector.toString is only tested. No proof uses it.
        skipesc
  @*/
  @Override
  public String toString() {
    return Arrays.toString(entries);
  }

  /*@ private normal_behavior requires other.size == size; @*/
  private void requireSameSize(Vector other) {
    if (other.entries.length != entries.length) {
      throw new IllegalArgumentException("vectors of different sizes");
    }
  }
}
