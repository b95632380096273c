package bco.internal.conformance.operations;

import bco.internal.environment.SplitMix64;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.format.Json;
import java.util.Arrays;

/**
 * How an answer is computed: with how many digits, and how far each real input is moved as it is
 * read. A probe moves them a little, which shows how sensitive the output is. The order of reading
 * therefore decides the tolerances of the vectors.
 */
public final class Evaluation {
  /** How many roundings of each input a sensible program is allowed. */
  public static final double ROUNDINGS = 128;

  /** Enough digits to see the effect of the smallest probe. */
  private static final int ROUGH_DIGITS = 25;

  /** For sizes and decisions, where few digits will do. */
  public static final Evaluation ROUGH = unmoved(ROUGH_DIGITS);

  private final int digits;
  private final SplitMix64 direction;
  private final Rational step;

  private Evaluation(int digits, long direction, Rational step) {
    this.digits = digits;
    this.direction = new SplitMix64(direction);
    this.step = step;
  }

  public static Evaluation unmoved(int digits) {
    return new Evaluation(digits, 0, Rational.ZERO);
  }

  /** Moves by ½ to 1 times the step, relative to each number, vector or matrix. */
  public static Evaluation probe(long direction, Rational step) {
    return new Evaluation(ROUGH_DIGITS, direction, step);
  }

  /** The working precision. */
  public int digits() {
    return digits;
  }

  /** The output in JSON, as decimals of the working precision. */
  public Json rounded(Record output) {
    return Entries.map(Fields.json(output), x -> x.round(digits));
  }

  Rational moved(Rational x) {
    return step.signum() == 0 ? x : x.plus(x.times(noise()));
  }

  Vector moved(Vector v) {
    return moved(v, Entries.size(v));
  }

  /** The vector with each entry moved relative to this size. */
  Vector moved(Vector v, double size) {
    if (step.signum() == 0) {
      return v;
    }
    Rational unit = Entries.brief(size);
    Rational[] entries = new Rational[v.size()];
    Arrays.setAll(entries, i -> v.get(i).plus(unit.times(noise())));
    return Vector.of(entries);
  }

  /** A symmetric matrix, which stays symmetric. */
  Matrix moved(Matrix m) {
    if (step.signum() == 0) {
      return m;
    }
    Vector[] rows = new Vector[m.size()];
    Arrays.setAll(rows, i -> moved(m.row(i), Entries.size(m)));
    return Matrix.of(rows).symmetricPart();
  }

  /** Throws {@link UnsuitableInput} if a probe pushes an ill-conditioned one out of the cone. */
  Matrix movedPrecision(Matrix given) {
    Matrix precision = moved(given);
    UnsuitableInput.unless(
        Definiteness.of(precision).isPositiveDefinite(), "a precision is not definite");
    return precision;
  }

  private Rational noise() {
    long draw = (long) (1000 * direction.uniform());
    return step.times(draw < 500 ? draw - 1000 : draw).timesPowerOfTen(-3);
  }
}
