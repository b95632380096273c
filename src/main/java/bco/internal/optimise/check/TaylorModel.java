package bco.internal.optimise.check;

import bco.internal.exact.Range;

/**
 * A function on a box, known by enclosures of its value and gradient at the centre and of its
 * Hessian over the whole box. Terms are added in place.
 */
public final class TaylorModel {
  private /*@ spec_public @*/ Range value = Range.ZERO;
  private final /*@ spec_public @*/ Range[] gradient;
  private final /*@ spec_public @*/ Range[] hessian;

  /*@ public invariant gradient.length <= Cells.MOST &&
          hessian.length == Cells.square(gradient.length);
      public invariant \nonnullelements(gradient) && \nonnullelements(hessian);
  @*/

  /** The zero function. */
  /*@ public normal_behavior
        // partial: it says nothing of binary64 values.
        requires 0 <= dimension <= Cells.MOST;
        ensures gradient.length == dimension && \fresh(gradient) && \fresh(hessian);
        pure
  @*/
  public TaylorModel(int dimension) {
    gradient = Cells.zeros(dimension);
    hessian = Cells.zeros(Cells.count(dimension));
  }

  /*@ public normal_behavior ensures \result == value; pure @*/
  public Range value() {
    return value;
  }

  /*@ public normal_behavior
        requires 0 <= axis < gradient.length;
        ensures \result == gradient[axis];
        pure
  @*/
  public Range gradient(int axis) {
    return gradient[axis];
  }

  /** Adds factor times another model of the same box. */
  /*@ public normal_behavior
        requires other.gradient.length == gradient.length;
        assignable value, gradient[*], hessian[*];
  @*/
  public void add(TaylorModel other, double factor) {
    value = value.plus(other.value.times(factor));
    /*@ maintaining 0 <= i <= gradient.length && \nonnullelements(gradient) &&
            \nonnullelements(hessian);
        maintaining \nonnullelements(other.gradient) && \nonnullelements(other.hessian);
        loop_writes i, gradient[*];
        decreases gradient.length - i;
    @*/
    for (int i = 0; i < gradient.length; i++) {
      gradient[i] = gradient[i].plus(other.gradient[i].times(factor));
    }
    /*@ maintaining 0 <= i <= hessian.length && \nonnullelements(gradient) &&
            \nonnullelements(hessian);
        maintaining \nonnullelements(other.gradient) && \nonnullelements(other.hessian);
        loop_writes i, hessian[*];
        decreases hessian.length - i;
    @*/
    for (int i = 0; i < hessian.length; i++) {
      hessian[i] = hessian[i].plus(other.hessian[i].times(factor));
    }
  }

  /*@ normal_behavior
        ensures \result == gradient.length;
        pure
  @*/
  int dimension() {
    return gradient.length;
  }

  /*@ normal_behavior assignable value; @*/
  void addValue(Range term) {
    value = value.plus(term);
  }

  /*@ normal_behavior
        requires 0 <= axis < gradient.length;
        assignable gradient[*];
  @*/
  void addGradient(int axis, Range term) {
    gradient[axis] = gradient[axis].plus(term);
  }

  /** Only entries with column ≤ row are used. */
  /*@ normal_behavior
        requires 0 <= row < gradient.length && 0 <= column < gradient.length;
        assignable hessian[*];
  @*/
  void addHessian(int row, int column, Range term) {
    int index = Cells.index(row, column, gradient.length);
    hessian[index] = hessian[index].plus(term);
  }

  /** A lower bound on the box with these half-widths, by Taylor's theorem. */
  /*@ public normal_behavior
        requires radii.length == gradient.length;
        pure
  @*/
  public double lowerBound(double[] radii) {
    Range bound = value;
    /*@ maintaining 0 <= i <= gradient.length;
        decreases gradient.length - i;
    @*/
    for (int i = 0; i < gradient.length; i++) {
      bound = bound.minus(Range.of(axisDrop(i, radii[i])));
      /*@ maintaining 0 <= j <= i;
          decreases i - j;
      @*/
      for (int j = 0; j < i; j++) {
        Range cross = hessian[Cells.index(i, j, gradient.length)].abs();
        bound = bound.minus(cross.times(radii[i]).times(radii[j]));
      }
    }
    return bound.lower();
  }

  /** An upper bound on −(gh + ½Hh²) for |h| ≤ r. */
  /*@ private normal_behavior
        requires 0 <= axis < gradient.length;
        pure
  @*/
  private double axisDrop(int axis, double radius) {
    Range slope = Range.of(gradient[axis].magnitude());
    double curve = hessian[Cells.index(axis, axis, gradient.length)].lower();
    Range bend = Range.of(Math.max(0, -curve)).times(0.5).times(radius);
    double atEdge = slope.plus(bend).times(radius).upper();
    return curve > 0
        ? Math.min(atEdge, slope.square().dividedBy(Range.of(curve).times(2)).upper())
        : atEdge;
  }
}
