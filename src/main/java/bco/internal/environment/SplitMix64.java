package bco.internal.environment;

import bco.internal.exact.Elementary;
import bco.internal.exact.Interval;
import bco.internal.exact.Range;
import bco.internal.exact.Rational;

/** The generator of Steele, Lea and Flood, and the draws that specs/algorithm.md makes from it. */
public final class SplitMix64 {
  private long state;

  /** The independent streams of a seed, in the order in which they are derived. */
  public enum Stream {
    SAMPLING,
    NOISE,
    LEVEL
  }

  public SplitMix64(long state) {
    this.state = state;
  }

  public static SplitMix64 of(long seed, Stream stream) {
    SplitMix64 root = new SplitMix64(seed);
    long start = root.next();
    for (Stream earlier : Stream.values()) {
      start = earlier.compareTo(stream) < 0 ? root.next() : start;
    }
    return new SplitMix64(start);
  }

  public long next() {
    state += 0x9E3779B97F4A7C15L;
    long z = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  /** Uniform on the multiples of 2⁻⁵³ in [0, 1). */
  public double uniform() {
    return (next() >>> 11) * 0x1p-53;
  }

  /** Standard normal, by Kinderman and Monahan's ratio of uniforms. */
  public double normal() {
    while (true) {
      double u = 1 - uniform();
      double x = (2 * uniform() - 1) / u;
      if (accepts(x, u)) {
        return x;
      }
    }
  }

  /** Whether x² + 4 log u ≤ 0, exactly. */
  static boolean accepts(double x, double u) {
    Range quick = Range.of(x).square().plus(Range.of(u).log().times(4));
    if (quick.upper() < 0 || quick.lower() > 0) {
      return quick.upper() < 0;
    }
    // This ends: log u is irrational, unless u = 1, where its enclosure is the point 0.
    for (int digits = 40; ; digits *= 2) {
      Interval logarithm = Elementary.log(Rational.ofDouble(u), digits);
      Interval value = logarithm.times(Rational.of(4)).plus(Rational.ofDouble(x).square());
      if (value.upper().signum() <= 0 || value.lower().signum() > 0) {
        return value.upper().signum() <= 0;
      }
    }
  }
}
