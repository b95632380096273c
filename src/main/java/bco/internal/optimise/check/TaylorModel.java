package bco.internal.optimise.check;

import bco.internal.exact.Range;
import java.util.Arrays;

/**
 * A function on a box, known by enclosures of its value and gradient at the centre and of its
 * Hessian over the whole box. Terms are added in place.
 */
public final class TaylorModel {
  private Range value = Range.ZERO;
  private final Range[] gradient;
  private final Range[] hessian;

  /** The zero function. */
  public TaylorModel(int dimension) {
    gradient = new Range[dimension];
    hessian = new Range[dimension * dimension];
    Arrays.fill(gradient, Range.ZERO);
    Arrays.fill(hessian, Range.ZERO);
  }

  public Range value() {
    return value;
  }

  public Range gradient(int axis) {
    return gradient[axis];
  }

  /** Adds factor times another model of the same box. */
  public void add(TaylorModel other, double factor) {
    value = value.plus(other.value.times(factor));
    for (int i = 0; i < gradient.length; i++) {
      gradient[i] = gradient[i].plus(other.gradient[i].times(factor));
    }
    for (int i = 0; i < hessian.length; i++) {
      hessian[i] = hessian[i].plus(other.hessian[i].times(factor));
    }
  }

  void addValue(Range term) {
    value = value.plus(term);
  }

  void addGradient(int axis, Range term) {
    gradient[axis] = gradient[axis].plus(term);
  }

  /** Only entries with column ≤ row are used. */
  void addHessian(int row, int column, Range term) {
    int index = row * gradient.length + column;
    hessian[index] = hessian[index].plus(term);
  }

  /** A lower bound on the box with these half-widths, by Taylor's theorem. */
  public double lowerBound(double[] radii) {
    Range bound = value;
    for (int i = 0; i < gradient.length; i++) {
      bound = bound.minus(Range.of(axisDrop(i, radii[i])));
      for (int j = 0; j < i; j++) {
        bound = bound.minus(hessian[i * gradient.length + j].abs().times(radii[i]).times(radii[j]));
      }
    }
    return bound.lower();
  }

  /** An upper bound on −(gh + ½Hh²) for |h| ≤ r. */
  private double axisDrop(int axis, double radius) {
    Range slope = Range.of(gradient[axis].magnitude());
    double curve = hessian[axis * gradient.length + axis].lower();
    Range bend = Range.of(Math.max(0, -curve)).times(0.5).times(radius);
    double atEdge = slope.plus(bend).times(radius).upper();
    return curve > 0
        ? Math.min(atEdge, slope.square().dividedBy(Range.of(curve).times(2)).upper())
        : atEdge;
  }
}
