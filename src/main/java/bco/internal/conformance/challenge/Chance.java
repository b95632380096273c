package bco.internal.conformance.challenge;

import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.RealVector;
import bco.internal.environment.SplitMix64;
import bco.internal.exact.Rational;
import java.util.stream.DoubleStream;

/** The opponent's random choices. */
final class Chance {
  private static final int SHORT_BITS = 10;

  private final SplitMix64 random;

  Chance(long seed) {
    random = new SplitMix64(seed);
  }

  /** An independent source, so that one game's length does not change the next. */
  Chance split() {
    return new Chance(random.next());
  }

  double between(double least, double most) {
    return least + (most - least) * random.uniform();
  }

  /** Uniform in the logarithm. */
  double spanning(double least, double most) {
    return least * StrictMath.pow(most / least, random.uniform());
  }

  double sign() {
    return random.uniform() < 0.5 ? -1 : 1;
  }

  double oneOf(double... values) {
    return values[(int) between(0, values.length)];
  }

  RealVector normal(int dimension) {
    return Arithmetic.BINARY64.exact(
        DoubleStream.generate(random::normal).limit(dimension).toArray());
  }

  /** Of length 1. */
  RealVector direction(int dimension) {
    RealVector normal = normal(dimension);
    return normal.times(1 / normal.length());
  }

  /** A nearby number that binary32 holds too, and that is short in decimal. */
  static Rational brief(double value) {
    int shift = SHORT_BITS - Math.getExponent(value);
    return value == 0
        ? Rational.ZERO
        : Rational.ofDouble(Math.scalb(Math.rint(Math.scalb(value, shift)), -shift));
  }
}
