package bco.internal.geometry.implicit;

import bco.internal.exact.Elementary;
import bco.internal.exact.Interval;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The set ‖x‖_p ≤ radius, for p ≥ 1. Its cuts are valid exactly. A point that {@value #MOST_DIGITS}
 * digits cannot tell from the boundary counts as inside.
 */
public record LpBall(int dimension, Rational p, Rational radius) implements ImplicitBody {
  private static final int FIRST_DIGITS = 30;
  private static final int MOST_DIGITS = 240;
  private static final Rational LARGEST_EXACT_POWER = Rational.of(16);

  /** Logarithms reach this far down. */
  private static final Rational TINY = Rational.ONE.timesPowerOfTen(-3000);

  @Override
  public Interval gauge(Vector x, int digits) {
    if (x.isZero()) {
      return Interval.of(Rational.ZERO);
    }
    Interval sum = sum(powers(x, digits + 2));
    return root(sum, digits + 2).times(x.maxNorm()).dividedBy(radius).outward(digits);
  }

  /** The Minkowski functional in binary64, for estimates. */
  public double roughGauge(double[] x) {
    double largest = Arrays.stream(x).map(Math::abs).max().orElseThrow();
    double power = p.toDouble();
    double sum = Arrays.stream(x).map(v -> StrictMath.pow(Math.abs(v) / largest, power)).sum();
    return largest * StrictMath.pow(sum, 1 / power) / radius.toDouble();
  }

  /** gᵀy ≤ radius, where g is the norm's gradient at x rounded towards 0, so that ‖g‖_q ≤ 1. */
  @Override
  public @Nullable Quadratic cut(Vector x) {
    if (x.sumNorm().isAtMost(radius)) {
      return null;
    }
    Rational largest = x.maxNorm();
    for (int digits = FIRST_DIGITS; digits <= MOST_DIGITS; digits *= 2) {
      List<Interval> powers = powers(x, digits);
      Interval sum = sum(powers);
      Interval norm = root(sum, digits).times(largest);
      if (norm.upper().isAtMost(radius)) {
        return null;
      }
      Rational share = norm.lower().dividedBy(sum.upper());
      Vector gradient = Vector.zero(dimension);
      for (int i = 0; i < dimension; i++) {
        if (x.get(i).signum() != 0) {
          Rational size = powers.get(i).lower().times(share).dividedBy(x.get(i).abs());
          gradient = gradient.with(i, size.enclose(digits).lower().times(x.get(i).signum()));
        }
      }
      if (radius.isBelow(gradient.dot(x))) {
        return Quadratic.affine(gradient, radius.negate());
      }
    }
    return null;
  }

  @Override
  public LpBall scaled(Rational factor) {
    return new LpBall(dimension, p, radius.times(factor));
  }

  /** The boundary is nearest and furthest on the axes and on the diagonals, at d^(½ − 1/p). */
  @Override
  public Interval radii() {
    Interval count = Interval.of(Rational.of(dimension));
    Interval diagonal = Elementary.sqrt(count, FIRST_DIGITS).dividedBy(root(count, FIRST_DIGITS));
    return diagonal.outward(FIRST_DIGITS).hull(Interval.of(Rational.ONE)).times(radius);
  }

  /** An affine function is settled by the dual norm. */
  @Override
  public Verdict satisfies(Quadratic convex) {
    if (!convex.isAffine()) {
      return ImplicitBody.super.satisfies(convex);
    }
    Interval dualNorm =
        p.equals(Rational.ONE)
            ? Interval.of(convex.b().maxNorm())
            : new LpBall(dimension, p.dividedBy(p.minus(Rational.ONE)), Rational.ONE)
                .gauge(convex.b(), FIRST_DIGITS);
    Interval most = dualNorm.times(radius).plus(convex.c());
    if (most.upper().signum() <= 0) {
      return Verdict.YES;
    }
    return most.lower().signum() > 0 ? Verdict.NO : Verdict.UNDECIDED;
  }

  @Override
  public String caveat() {
    return "on an lp ball each minimiser is found to within 1e-6 only, whatever the digits shown";
  }

  /** Each (|x_i| / ‖x‖_∞)^p. */
  private List<Interval> powers(Vector x, int digits) {
    Rational largest = x.maxNorm();
    return IntStream.range(0, dimension)
        .mapToObj(i -> power(x.get(i).abs().dividedBy(largest), digits))
        .toList();
  }

  private Interval power(Rational fraction, int digits) {
    if (fraction.isBelow(TINY) || fraction.equals(Rational.ONE)) {
      return Interval.of(fraction.floor(), fraction.reduced());
    }
    if (p.floor().equals(p) && p.isAtMost(LARGEST_EXACT_POWER)) {
      return fraction.pow((int) p.toDouble()).enclose(digits);
    }
    Interval exponent = Elementary.log(fraction, digits).times(p);
    return Elementary.exp(
        Interval.of(exponent.lower(), exponent.upper().min(Rational.ZERO)), digits);
  }

  private Interval root(Interval sum, int digits) {
    boolean trivial = p.equals(Rational.ONE) || sum.upper().equals(Rational.ONE);
    return trivial ? sum : Elementary.exp(Elementary.log(sum, digits).dividedBy(p), digits);
  }

  private static Interval sum(List<Interval> terms) {
    return terms.stream().reduce(Interval.of(Rational.ZERO), Interval::plus);
  }
}
