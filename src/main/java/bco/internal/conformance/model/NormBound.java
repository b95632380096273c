package bco.internal.conformance.model;

import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.geometry.implicit.LpBall;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** ‖x‖_p ≤ radius. With p = 1 it stands for all 2^d facets. */
public record NormBound(Rational p, Real radius) implements Constraint {
  /**
   * For p < 2 the curvature has a pole where a coordinate is 0; it is taken no nearer than this.
   */
  private static final double LEAST_SHARE = 1e-13;

  @Override
  public Real excess(RealVector x) {
    return norm(x).minus(radius);
  }

  @Override
  public RealVector normal(RealVector x) {
    if (isSumNorm()) {
      return RealVector.of(x.size(), i -> x.arithmetic().exact(x.get(i).signum()));
    }
    Real norm = norm(x);
    Real exponent = x.arithmetic().rounded(p.minus(Rational.ONE));
    return RealVector.of(
        x.size(),
        i -> {
          Real slope = power(x.get(i).abs().over(norm), exponent).times(x.get(i).signum());
          double moved = bend(x.get(i), norm) * (x.get(i).bound() + norm.bound());
          return slope.withBound(moved + (exponent.size() + 4) * slope.size());
        });
  }

  @Override
  public @Nullable RealMatrix curvature(RealVector x) {
    if (isSumNorm()) {
      return null;
    }
    Real norm = norm(x);
    int size = x.size();
    double[] entries = new double[size * size];
    for (int i = 0; i < size; i++) {
      entries[i * size + i] = bend(x.get(i), norm);
    }
    return new RealMatrix(size, x.arithmetic().exact(entries));
  }

  @Override
  public BitSet kinks(RealVector x) {
    BitSet kinks = new BitSet();
    for (int i = 0; isSumNorm() && i < x.size(); i++) {
      kinks.set(i, x.get(i).isPositive() == Verdict.UNDECIDED);
    }
    return kinks;
  }

  @Override
  public Real gauge(RealVector x) {
    return norm(x).over(radius);
  }

  @Override
  public Constraint scaled(Real factor) {
    return new NormBound(p, radius.times(factor));
  }

  @Override
  public @Nullable Quadratic cut(Vector x) {
    return new LpBall(x.size(), p, radius.toRational()).cut(x);
  }

  @Override
  public Constraint inBinary() {
    return new NormBound(p, Arithmetic.BINARY64.exact(radius.near()));
  }

  public boolean isSumNorm() {
    return p.equals(Rational.ONE);
  }

  /** No entry moves a norm by more than its own error, which gives the bound. */
  private Real norm(RealVector x) {
    Arithmetic arithmetic = x.arithmetic();
    Real norm = arithmetic.exact(0);
    if (isSumNorm()) {
      for (int i = 0; i < x.size(); i++) {
        norm = norm.plus(x.get(i).abs());
      }
    } else if (x.norm() > 0) {
      Real exponent = arithmetic.rounded(p);
      Real largest = arithmetic.exact(x.norm());
      for (int i = 0; i < x.size(); i++) {
        norm = norm.plus(power(x.get(i).abs().over(largest), exponent));
      }
      norm = power(norm, exponent.inverse()).times(largest);
    }
    return norm.withBound(x.size() * x.bound() + (x.size() + 4) * norm.size());
  }

  /** The derivative of one entry of the normal along its own axis, with the norm held fixed. */
  private double bend(Real entry, Real norm) {
    double exponent = p.toDouble();
    double share = Math.max(LEAST_SHARE, entry.size() / norm.size());
    return (exponent - 1) * StrictMath.pow(share, exponent - 2) / norm.size();
  }

  private static Real power(Real base, Real exponent) {
    return base.size() == 0 ? base.arithmetic().exact(0) : base.log().times(exponent).exp();
  }
}
