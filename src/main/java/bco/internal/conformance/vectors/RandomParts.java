package bco.internal.conformance.vectors;

import bco.internal.algorithm.Setting;
import bco.internal.conformance.operations.Setup;
import bco.internal.conformance.operations.Setup.ExplicitTuning;
import bco.internal.environment.SplitMix64;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.Arrays;

/** Draws the parts of inputs in one dimension. Numbers are short binary fractions. */
final class RandomParts {
  private final SplitMix64 source;
  private final int dimension;
  private int bits = 7;

  RandomParts(SplitMix64 source, int dimension) {
    this.source = source;
    this.dimension = dimension;
  }

  static Rational exact(double x) {
    return Rational.ofDouble(x);
  }

  /** From now on numbers use all the bits of binary64. */
  RandomParts fine() {
    bits = 52;
    return this;
  }

  int dimension() {
    return dimension;
  }

  int below(int bound) {
    return (int) (bound * source.uniform());
  }

  String seed() {
    return Long.toUnsignedString(source.next());
  }

  double oneOf(double... options) {
    return options[below(options.length)];
  }

  Rational pick(double... options) {
    return exact(oneOf(options));
  }

  double uniform(double least, double most) {
    return least + (most - least) * source.uniform();
  }

  Rational between(double least, double most) {
    return shorten(uniform(least, most));
  }

  Rational shorten(double x) {
    return shorten(new double[] {x}).get(0);
  }

  Vector shorten(Vector v, double factor) {
    return shorten(Arrays.stream(v.toDoubles()).map(entry -> entry * factor).toArray());
  }

  /** Rounds to a grid that is fine for the largest entry. */
  private Vector shorten(double[] entries) {
    double largest = Arrays.stream(entries).map(Math::abs).max().orElseThrow();
    double unit = Math.scalb(1.0, Math.getExponent(Math.max(largest, 0x1p-900)) - bits);
    return Vector.ofDoubles(Arrays.stream(entries).map(x -> Math.rint(x / unit) * unit).toArray());
  }

  /** A standard normal vector. */
  Vector normal() {
    double[] entries = new double[dimension];
    Arrays.setAll(entries, i -> source.normal());
    return shorten(entries);
  }

  /** A vector of about this length. */
  Vector ofLength(double length) {
    return ofLength(length, Matrix.identity(dimension));
  }

  /** A vector of about this length in the norm of the matrix. */
  Vector ofLength(double length, Matrix norm) {
    Vector v = normal();
    return shorten(v, length / Math.sqrt(norm.form(v).toDouble()));
  }

  /** A point of every shrunken body. */
  Vector mean() {
    return ofLength(uniform(0.1, 0.5));
  }

  Vector zero() {
    return Vector.zero(dimension);
  }

  Matrix scalar(double value) {
    return Matrix.identity(dimension).times(exact(value));
  }

  /** vvᵀ for a v ≠ 0 whose entries are multiples of ¼ in [−1, 1]. */
  Matrix rankOne() {
    double[] entries = new double[dimension];
    Arrays.setAll(entries, i -> (below(9) - 4) / 4.0);
    entries[below(dimension)] = oneOf(0.5, 0.75, 1);
    return Matrix.outer(Vector.ofDoubles(entries));
  }

  /** A well-conditioned precision of about this size. */
  Matrix precision(double size) {
    return scalar(0.5).plus(rankOne()).plus(rankOne()).times(exact(size));
  }

  Matrix precision() {
    return precision(oneOf(4, 16, 64));
  }

  /** A precision whose condition number is about 2⁸, 2¹⁶ or 2²⁶, along no axis in particular. */
  Matrix illConditioned() {
    return scalar(4).plus(rankOne().times(pick(0x1p10, 0x1p18, 0x1p28)));
  }

  /** A symmetric matrix, in general indefinite. */
  Matrix symmetric(double size) {
    return rankOne().minus(rankOne()).times(between(size / 2, size));
  }

  Rational epsilon() {
    return pick(0.0625, 0.125, 0.25, 0.3125, 0.4375);
  }

  Rational lambda() {
    return pick(0.03125, 0.125, 0.1875, 0.25, 0.375);
  }

  ExplicitTuning tuning(Setting setting) {
    return new ExplicitTuning(
        pick(0.0625, 0.125, 0.375),
        pick(0.0625, 0.125, 0.1875),
        pick(0.03125, 0.046875, 0.125),
        epsilon(),
        setting == Setting.ADVERSARIAL ? pick(0.03125, 0.0625, 0.125) : Rational.ZERO,
        pick(4, 8, 12));
  }

  /** With any body. */
  Setup setup(Setting setting, ExplicitTuning tuning) {
    return Setup.of(setting, RandomBodies.any(this), tuning);
  }
}
