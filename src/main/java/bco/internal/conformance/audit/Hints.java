package bco.internal.conformance.audit;

import bco.internal.conformance.judge.Ruling;
import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.exact.Matrix;
import bco.internal.format.TraceField;
import bco.internal.format.TraceHeader;
import bco.internal.format.TraceRound;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Ordinary causes that a deviation looks like. They are guesses, unlike the known mistakes. */
final class Hints {
  static final String INVERSE =
      "this is the inverse of the precision. If the program keeps the covariance, name the field"
          + " \"covariance\"";

  /** Jitter is at most this share of the diagonal. */
  private static final double MOST_JITTER = 1e-3;

  /** Rounded inputs may spoil a value by this many of their last places. */
  private static final double AMPLIFICATION = 1e4;

  /** Shorter numbers than this say nothing of how they were printed. */
  private static final int TELLING_DIGITS = 3;

  private Hints() {}

  static List<String> of(
      Ruling deviation, TraceRound line, TraceHeader header, boolean breakdownDue) {
    Ruling.Values values = deviation.values();
    if (deviation.field() == TraceField.PRECISION && breakdownDue) {
      return List.of(
          "the run broke down here, since the right precision is not positive definite."
              + " The algorithm stops at that, and does not repair P; a smaller eta or lambda may avoid it");
    }
    if (values == null || values.error() == null || values.tolerance() == null) {
      return List.of();
    }
    Optional<String> hint = rounding(values.error().toDouble(), line, header.arithmetic());
    if (hint.isEmpty()
        && deviation.field() == TraceField.PRECISION
        && values.expected() instanceof Matrix expected
        && values.found() instanceof Matrix found) {
      hint =
          isInverse(expected, found) && !line.has(TraceRound.Mark.COVARIANCE)
              ? Optional.of(INVERSE)
              : jitter(expected, found, values.tolerance().toDouble());
    }
    return hint.stream().toList();
  }

  private static boolean isInverse(Matrix expected, Matrix found) {
    RealMatrix precision = Arithmetic.BINARY64.rounded(expected);
    if (!precision.cholesky().exists()) {
      return false;
    }
    RealMatrix inverse = precision.cholesky().inverse();
    return inverse.minus(Arithmetic.BINARY64.rounded(found)).norm() <= 1e-5 * inverse.norm();
  }

  /** The same small amount on each diagonal entry, or the same small share of each. */
  private static Optional<String> jitter(Matrix expected, Matrix found, double tolerance) {
    Matrix added = found.minus(expected);
    double first = added.get(0, 0).toDouble();
    double share = first / expected.get(0, 0).toDouble();
    boolean constant = true;
    boolean proportional = true;
    for (int i = 0; i < added.size(); i++) {
      for (int j = 0; j < added.size(); j++) {
        double entry = added.get(i, j).toDouble();
        constant &= Math.abs(entry - (i == j ? first : 0)) <= tolerance;
        proportional &=
            Math.abs(entry - (i == j ? share * expected.get(i, i).toDouble() : 0)) <= tolerance;
      }
    }
    return share > 0 && share <= MOST_JITTER && (constant || proportional)
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "only the diagonal is off, by about %.2g. That looks like jitter, added to keep P positive"
                    + " definite; the algorithm adds none",
                first))
        : Optional.empty();
  }

  private static Optional<String> rounding(double error, TraceRound line, String arithmetic) {
    double[] numbers =
        line.values().values().stream()
            .flatMapToDouble(value -> DoubleStream.of(value.near()))
            .filter(Double::isFinite)
            .toArray();
    List<BigDecimal> printed =
        DoubleStream.of(numbers).mapToObj(x -> BigDecimal.valueOf(x).stripTrailingZeros()).toList();
    int digits = printed.stream().mapToInt(BigDecimal::precision).max().orElse(0);
    int decimals = printed.stream().mapToInt(BigDecimal::scale).max().orElse(0);
    double size = Math.max(1, DoubleStream.of(numbers).map(Math::abs).max().orElse(0));
    Arithmetic declared = new Arithmetic(arithmetic);
    if (arithmetic.equals("binary64")
        && digits > Float.SIZE / 3
        && DoubleStream.of(numbers).allMatch(x -> x == (float) x)
        && error <= AMPLIFICATION * Math.ulp((float) size)) {
      return Optional.of(
          "every number in this round is a binary32 number; if the program works in those, declare \"binary32\"");
    }
    // Binary64 holds 15 digits of any decimal, so beyond that the spelling cannot be seen here.
    boolean cut = digits >= TELLING_DIGITS && digits <= Math.min(15, declared.shownDigits() - 2);
    double lastPlace = Math.max(Math.pow(10, -decimals), size * Math.pow(10, -digits));
    if (!cut || error > Math.min(AMPLIFICATION * lastPlace, 0.01 * size)) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "no number in this round has more than %d decimals or %d digits, so they were rounded when"
                + " they were written. Write every digit: \"%%.17g\", or json.dumps in Python, not pandas' to_json",
            decimals,
            digits));
  }
}
