package bco.internal.conformance.audit;

import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/** An immutable vector of {@link Real}s. */
final class Column {
  private final Real[] entries;

  /** With entry i given by the function. */
  Column(int size, IntFunction<Real> entry) {
    entries = new Real[size];
    Arrays.setAll(entries, entry);
  }

  static Column rounded(Arithmetic arithmetic, Vector exact) {
    return new Column(exact.size(), i -> arithmetic.rounded(exact.get(i)));
  }

  int size() {
    return entries.length;
  }

  Real get(int index) {
    return entries[index];
  }

  Column plus(Column other) {
    return new Column(size(), i -> entries[i].plus(other.entries[i]));
  }

  Column minus(Column other) {
    return new Column(size(), i -> entries[i].minus(other.entries[i]));
  }

  Column negate() {
    return new Column(size(), i -> entries[i].negate());
  }

  Column times(Real factor) {
    return new Column(size(), i -> entries[i].times(factor));
  }

  Real dot(Column other) {
    Real sum = entries[0].times(other.entries[0]);
    for (int i = 1; i < size(); i++) {
      sum = sum.plus(entries[i].times(other.entries[i]));
    }
    return sum;
  }

  /** The largest of a measure of the entries; NaN if one of them is. */
  double largest(ToDoubleFunction<Real> measure) {
    double largest = 0;
    for (Real entry : entries) {
      largest = Math.max(largest, measure.applyAsDouble(entry));
    }
    return largest;
  }

  /** The same values, each with this bound. */
  Column withBound(double bound) {
    return new Column(size(), i -> entries[i].withBound(bound));
  }

  double[] near() {
    double[] near = new double[size()];
    Arrays.setAll(near, i -> entries[i].near());
    return near;
  }

  Vector toVector() {
    return Vector.of(Arrays.stream(entries).map(Real::toRational).toArray(Rational[]::new));
  }
}
