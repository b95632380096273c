package bco.internal.conformance.audit;

import bco.internal.exact.Rational;
import bco.internal.exact.Verdict;
import bco.internal.format.TraceField;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Compares a round's values with the recomputed ones, and stops it at the first that deviates. */
final class Judge {
  static final String OUT_OF_RANGE = "the recomputed value is out of the audit's range";

  private final Arithmetic arithmetic;
  private final int dimension;
  private int round;
  private Map<TraceField, Double> ratios = new EnumMap<>(TraceField.class);
  private double widestMeanTolerance;

  /** Ends the audit of a trace. */
  static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Finding finding;

    Stop(Finding finding) {
      super(finding.reason(), null, false, false);
      this.finding = finding;
    }
  }

  Judge(Arithmetic arithmetic, int dimension) {
    this.arithmetic = arithmetic;
    this.dimension = dimension;
  }

  void begin(int number) {
    round = number;
    ratios = new EnumMap<>(TraceField.class);
  }

  /** Each field's error over its tolerance, in the current round. */
  Map<TraceField, Double> ratios() {
    return ratios;
  }

  /** The largest absolute tolerance that μ has had. */
  double widestMeanTolerance() {
    return widestMeanTolerance;
  }

  /** The entries of a field, which share the largest of their tolerances. */
  void compare(TraceField field, Column expected, Column found) {
    compare(field, field.rank(), expected, found, rule(field));
  }

  /** ‖w‖², which carries the tolerance, and ‖X − μ‖²_P. */
  void compareLengths(Real drawn, Real sampled) {
    compare(
        TraceField.X,
        0,
        new Column(1, i -> drawn),
        new Column(1, i -> sampled),
        "(x - mu)' precision (x - mu) must be w'w, whatever the square root of the covariance");
  }

  /** A field whose error is known only as a ratio. The tolerance is in units of u. */
  void measured(TraceField field, double ratio, double tolerance) {
    if (!record(field, ratio, tolerance)) {
      throw deviation(field, "it is off by more than its tolerance");
    }
  }

  /** A decision, of which both answers pass if it is undecided. */
  void decide(TraceField field, Verdict expected, boolean found, Supplier<String> reason) {
    if (expected == (found ? Verdict.NO : Verdict.YES)) {
      throw deviation(field, reason.get(), new Finding.Values(!found, found, null, null));
    }
  }

  Stop deviation(TraceField field, String reason) {
    return deviation(field, reason, null);
  }

  Stop deviation(TraceField field, String reason, Finding.@Nullable Values values) {
    return new Stop(new Finding(Outcome.DEVIATES, round, field, reason, values));
  }

  Finding undecided(@Nullable TraceField field, String reason) {
    return new Finding(Outcome.UNDECIDED, round, field, reason, null);
  }

  private void compare(TraceField field, int rank, Column expected, Column found, String reason) {
    Column errors = found.minus(expected);
    double tolerance = expected.largest(Real::tolerance);
    if (record(field, errors.largest(Real::inUnits) / tolerance, tolerance)) {
      return;
    }
    if (Double.isInfinite(errors.largest(Real::size))) {
      throw deviation(field, "it is too large for binary64");
    }
    Rational error = errors.toVector().maxNorm().round(3);
    Rational allowed = arithmetic.units(tolerance).toRational().round(3);
    throw deviation(
        field,
        reason,
        new Finding.Values(shaped(expected, rank), shaped(found, rank), error, allowed));
  }

  private static String rule(TraceField field) {
    return switch (field) {
      case PRECISION ->
          "it must be (1 - 2 gamma_t) P + eta H / 2 of the round before, or I / sigma2 at a start";
      case MU -> "it must minimise the potential of the earlier rounds over the focus region";
      case ACTION -> "it must be x / overshoot, where overshoot = max(1, gauge(x) / (1 - epsilon))";
      case Y -> "it must be overshoot * observed + 2 (overshoot - 1) / epsilon";
      case G -> "it must be Y R P (x - mu) / (1 - lambda)^2";
      default ->
          "it must be lambda Y R (P r r' P - P) / (1 - lambda)^2, with r = (x - mu) / (1 - lambda)";
    };
  }

  private boolean record(TraceField field, double ratio, double tolerance) {
    if (Double.isNaN(ratio) || !Double.isFinite(tolerance)) {
      throw new Stop(undecided(field, OUT_OF_RANGE));
    }
    ratios.put(field, ratio);
    if (field == TraceField.MU) {
      widestMeanTolerance = Math.max(widestMeanTolerance, tolerance * arithmetic.unit());
    }
    return ratio <= 1;
  }

  private Object shaped(Column entries, int rank) {
    int digits = arithmetic.shownDigits();
    return switch (rank) {
      case 0 -> entries.get(0).toRational().round(digits);
      case 1 -> entries.toVector().round(digits);
      default ->
          new Square(dimension, i -> new Column(dimension, j -> entries.get(i * dimension + j)))
              .toMatrix()
              .round(digits);
    };
  }
}
