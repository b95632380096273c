package bco.internal.lemmas.gaussian;

import bco.internal.exact.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An interval of one whitened coordinate, with integrals over it of the three kernels He_k·φ: φ, wφ
 * and (w² − 1)φ. Below, t runs from −1 to 1 across the interval.
 */
final class Span {
  private static final int KERNELS = 3;
  private static final int TERMS = 24;
  private static final double WIDEST_SERIES = 0.125;

  /** Since |φ⁽ⁿ⁾| ≤ √(n!), a kernel is within 8⁻²⁴·√(26!)/24! of its Taylor polynomial. */
  private static final Range REMAINDER = Range.of(-1e-32, 1e-32);

  /** Narrower halves are not kept, which bounds the memory. */
  private static final double NARROWEST_KEPT = 0x1p-9;

  private final double centre;
  private final double radius;
  private final Weights[] weights = new Weights[KERNELS];
  private final double peak;
  private @Nullable List<Span> halves;

  /**
   * The integrals of one kernel.
   *
   * @param left against (1 − t)/2
   * @param right against (1 + t)/2
   * @param arch against 1 − t²
   * @param extent the interval's length times every value of the kernel on it
   */
  record Weights(Range left, Range right, Range arch, Range extent) {
    Range mass() {
      return left.plus(right);
    }

    /** The weights of the union with the next interval, which is as long. */
    Weights joined(Weights next) {
      Range middle = right.plus(next.left);
      return new Weights(
          left.plus(middle.times(0.5)),
          next.right.plus(middle.times(0.5)),
          middle.plus(arch.plus(next.arch).times(0.25)),
          extent.hull(next.extent).times(2));
    }
  }

  /** The radius is a power of two, and the centre a multiple of it. */
  Span(double centre, double radius) {
    this.centre = centre;
    this.radius = radius;
    double largest = 0;
    for (int k = 0; k < KERNELS; k++) {
      weights[k] =
          radius <= WIDEST_SERIES
              ? series(k)
              : halves().get(0).weights[k].joined(halves().get(1).weights[k]);
      largest = Math.max(largest, weights[k].extent.magnitude());
    }
    peak = largest;
  }

  /** The coordinate at t, which is −1, 0 or 1. */
  Range at(int t) {
    return Range.of(centre + t * radius);
  }

  double radius() {
    return radius;
  }

  Weights weights(int kernel) {
    return weights[kernel];
  }

  /** The largest extent of the three kernels. */
  double peak() {
    return peak;
  }

  /** The left half and the right half. */
  synchronized List<Span> halves() {
    if (halves != null) {
      return halves;
    }
    double half = radius / 2;
    List<Span> both = List.of(new Span(centre - half, half), new Span(centre + half, half));
    halves = half < NARROWEST_KEPT ? null : both;
    return both;
  }

  /** The kernel's Taylor coefficient of tⁿ is (−radius)ⁿ/n! · He_(k+n)·φ at the centre. */
  private Weights series(int k) {
    Range[] hermite = new Range[k + TERMS];
    Range twoPi = Range.of(2 * Math.PI, 2 * Math.nextUp(Math.PI));
    hermite[0] = at(0).square().times(-0.5).exp().dividedBy(twoPi.sqrt());
    hermite[1] = hermite[0].times(centre);
    for (int n = 2; n < hermite.length; n++) {
      hermite[n] = hermite[n - 1].times(centre).minus(hermite[n - 2].times(n - 1));
    }
    Range even = Range.ZERO;
    Range odd = Range.ZERO;
    Range arch = REMAINDER;
    Range extent = REMAINDER;
    Range factor = Range.of(radius);
    for (int n = 0; n < TERMS; n++) {
      Range term = hermite[k + n].times(factor);
      if (n % 2 == 0) {
        even = even.plus(term.dividedBy(Range.of(n + 1)));
        arch = arch.plus(term.times(4).dividedBy(Range.of((n + 1) * (n + 3))));
      } else {
        odd = odd.plus(term.dividedBy(Range.of(n + 2)));
      }
      extent = extent.plus((n == 0 ? term : Ranges.plusOrMinus(term)).times(2));
      factor = factor.times(-radius).dividedBy(Range.of(n + 1));
    }
    even = even.plus(REMAINDER);
    return new Weights(even.minus(odd), even.plus(odd), arch, extent);
  }
}
