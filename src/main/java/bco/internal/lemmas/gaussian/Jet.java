package bco.internal.lemmas.gaussian;

import static bco.internal.lemmas.gaussian.Ranges.product;
import static bco.internal.lemmas.gaussian.Ranges.sum;

import bco.internal.exact.Range;
import java.util.Arrays;

/**
 * A function's value and its first two derivatives in one direction, enclosed over a box. The
 * derivatives are those away from kinks, of which a line meets finitely many.
 */
record Jet(Range value, Range slope, Range bend) {
  static final Jet ZERO = constant(Range.ZERO);
  static final Jet ONE = constant(Range.ONE);

  static Jet constant(Range value) {
    return new Jet(value, Range.ZERO, Range.ZERO);
  }

  /** A value of which no derivative is known. */
  static Jet opaque(Range value) {
    return new Jet(value, Ranges.ALL, Ranges.ALL);
  }

  /** The coordinates over a box, when only values are wanted. */
  static Jet[] over(Range[] box) {
    Jet[] x = new Jet[box.length];
    Arrays.setAll(x, i -> constant(box[i]));
    return x;
  }

  /** The coordinates over a box, along a direction. */
  static Jet[] along(Range[] box, Range[] direction) {
    Jet[] x = new Jet[box.length];
    Arrays.setAll(x, i -> new Jet(box[i], direction[i], Range.ZERO));
    return x;
  }

  static Range[] values(Jet[] x) {
    return Ranges.vector(x.length, i -> x[i].value);
  }

  static Range[] slopes(Jet[] x) {
    return Ranges.vector(x.length, i -> x[i].slope);
  }

  /** ‖u‖ for an affine u with this slope. Lagrange's identity keeps the bend from cancelling. */
  static Jet norm(Range[] u, Range[] slope) {
    Range length = Ranges.normSquared(u).sqrt();
    Range inverse = Range.ONE.dividedBy(length);
    Range across = Range.ZERO;
    for (int i = 0; i < u.length; i++) {
      for (int j = 0; j < i; j++) {
        Range minor = sum(product(u[i], slope[j]), product(u[j], slope[i]).negate());
        across = sum(across, product(minor.abs(), minor.abs()));
      }
    }
    return new Jet(
        length,
        product(Ranges.dot(u, slope), inverse),
        product(across, inverse.square().times(inverse)));
  }

  Jet plus(Jet other) {
    return new Jet(sum(value, other.value), sum(slope, other.slope), sum(bend, other.bend));
  }

  Jet times(Range factor) {
    return new Jet(product(value, factor), product(slope, factor), product(bend, factor));
  }

  Jet times(Jet other) {
    Range cross = product(slope, other.slope);
    return new Jet(
        product(value, other.value),
        sum(product(slope, other.value), product(value, other.slope)),
        sum(sum(product(bend, other.value), product(value, other.bend)), sum(cross, cross)));
  }

  Jet reciprocal() {
    Range inverse = Range.ONE.dividedBy(value);
    Range rate = product(slope, inverse);
    Range curve =
        sum(product(rate.abs(), product(rate.abs(), Range.of(2))), product(bend, inverse).negate());
    return new Jet(inverse, product(rate, inverse).negate(), product(curve, inverse));
  }

  Jet max(Jet other) {
    if (other.value.upper() < value.lower()) {
      return this;
    }
    return value.upper() < other.value.lower()
        ? other
        : new Jet(value.max(other.value), slope.hull(other.slope), bend.hull(other.bend));
  }
}
