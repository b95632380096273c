package bco.internal.conformance.judge;

import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import bco.internal.exact.Rational;
import bco.internal.format.TraceField;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;

/** Compares reported values with recomputed ones, and objects to the first that deviates. */
final class Comparison {
  private final boolean detailed;
  private Map<TraceField, Double> ratios = new EnumMap<>(TraceField.class);
  private double widestMeanTolerance;
  private double solverError;

  /** Without details an objection carries no values, which are costly in high dimension. */
  Comparison(boolean detailed) {
    this.detailed = detailed;
  }

  boolean isDetailed() {
    return detailed;
  }

  void beginRound() {
    ratios = new EnumMap<>(TraceField.class);
  }

  /** Each field's error over its tolerance, in the current round. */
  Map<TraceField, Double> ratios() {
    return ratios;
  }

  /** The largest absolute tolerance that rounding has given μ. */
  double widestMeanTolerance() {
    return widestMeanTolerance;
  }

  /** The largest distance of μ from the minimiser that a solver tolerance has had to cover. */
  double solverError() {
    return solverError;
  }

  /** The entries of a field, which share the largest of their tolerances. */
  void compare(TraceField field, RealVector expected, RealVector found) {
    compare(field, field.rank(), expected, found, rule(field));
  }

  /** ‖w‖², which carries the tolerance, and ‖X − μ‖²_P. */
  void compareLengths(Real drawn, Real sampled) {
    compare(
        TraceField.X,
        0,
        RealVector.of(1, i -> drawn),
        RealVector.of(1, i -> sampled),
        "(x - mu)' precision (x - mu) must be w'w, whatever the square root of the covariance");
  }

  /** μ, which may be at this Euclidean distance from the minimiser. */
  void compareWithin(RealVector minimiser, RealVector found, double allowed) {
    double distance = found.minus(minimiser).length();
    ratios.put(TraceField.MU, distance / allowed);
    solverError = Math.max(solverError, distance);
    if (!(distance <= allowed)) {
      throw deviation(
          TraceField.MU,
          rule(TraceField.MU) + ", to within the solver tolerance",
          found,
          () ->
              new Ruling.Values(
                  shaped(minimiser, 1),
                  shaped(found, 1),
                  Rational.ofDouble(distance).round(3),
                  Rational.ofDouble(allowed).round(3)));
    }
  }

  /** Notes an error that is known only as a ratio, and says whether it passes. */
  boolean passes(TraceField field, double ratio, RealVector toleranceOf) {
    double tolerance = toleranceOf.tolerance();
    if (Double.isNaN(ratio) || !Double.isFinite(tolerance)) {
      throw Objection.undecided(field, Objection.OUT_OF_RANGE);
    }
    ratios.put(field, ratio);
    if (field == TraceField.MU) {
      double absolute = tolerance * toleranceOf.arithmetic().unit();
      widestMeanTolerance = Math.max(widestMeanTolerance, absolute);
    }
    return ratio <= 1;
  }

  private void compare(
      TraceField field, int rank, RealVector expected, RealVector found, String reason) {
    RealVector errors = found.minus(expected);
    if (!passes(field, errors.inUnits() / expected.tolerance(), expected)) {
      throw deviation(
          field,
          reason,
          errors,
          () ->
              new Ruling.Values(
                  shaped(expected, rank),
                  shaped(found, rank),
                  errors.toVector().maxNorm().round(3),
                  expected.arithmetic().units(expected.tolerance()).toRational().round(3)));
    }
  }

  private Objection deviation(
      TraceField field, String reason, RealVector sized, Supplier<Ruling.Values> values) {
    return Double.isFinite(sized.norm())
        ? Objection.deviation(field, reason, detailed ? values.get() : null)
        : Objection.deviation(field, "it is too large for binary64");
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

  private static Object shaped(RealVector entries, int rank) {
    int digits = entries.arithmetic().shownDigits();
    return switch (rank) {
      case 0 -> entries.get(0).toRational().round(digits);
      case 1 -> entries.toVector().round(digits);
      default -> new RealMatrix((int) Math.sqrt(entries.size()), entries).toMatrix().round(digits);
    };
  }
}
