package bco.internal.conformance.audit;

import bco.testing.Traces;
import java.util.Arrays;

/** Small inputs whose results can be worked out by hand. */
final class Givens {
  static final Arithmetic BINARY = new Arithmetic("binary64");
  static final double U = 0x1p-53;

  private Givens() {}

  static Real real(double value, double bound) {
    return BINARY.exact(value).withBound(bound);
  }

  static Column column(double... entries) {
    return BINARY.exact(entries);
  }

  /** From the entries, row by row. */
  static Square square(double... entries) {
    int size = (int) Math.sqrt(entries.length);
    return new Square(size, i -> column(Arrays.copyOfRange(entries, i * size, (i + 1) * size)));
  }

  /** K = [−1, 1]^d, η = λ = ½, σ² = ε = γ = ¼ and F = 4, so that θ = 1/32. */
  static Formulas formulas(int dimension, Mistake mistake) {
    return formulas(dimension, mistake, "");
  }

  static Formulas formulas(int dimension, Mistake mistake, String moreHeader) {
    String header =
        Traces.HEADER
            .replace("'dimension':1", moreHeader + "'dimension':" + dimension)
            .replace("stochastic", "adversarial")
            .replace("'fmax'", "'gamma':0.25,'fmax'");
    return new Formulas(Traces.reader(header).configuration(), BINARY, mistake);
  }

  /** A round in one dimension, the first of its stretch. */
  static Played played(double mean, double precision, double sample, double weight) {
    return new Played(column(mean), square(precision), column(sample), real(weight, 0), null);
  }

  /** What a check stops with; null if it passes. */
  static Finding stopOf(Runnable check) {
    try {
      check.run();
      return null;
    } catch (Judge.Stop stop) {
      return stop.finding;
    }
  }
}
