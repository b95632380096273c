package bco.internal.conformance.search;

import bco.internal.conformance.model.QuadraticBound;
import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What later rounds need of a round: its focus ellipsoid, and what its estimate is made of. */
final class StoredRound {
  private final int place;
  private final RealVector mean;
  private final double[] offset;
  private final double[] pull;
  private final double steepness;
  private final Supplier<double[]> precision;
  private final double precisionBound;

  /** P's entries where binary64 does not hold them. */
  private final @Nullable RealVector digits;

  StoredRound(
      int place, RealVector mean, RealMatrix precision, RealVector sample, Archive archive) {
    this.place = place;
    this.mean = mean;
    this.precision = archive.keep(precision.entries().near());
    precisionBound = precision.entries().bound();
    digits = mean.arithmetic().isBinary() ? null : precision.entries();
    offset = sample.minus(mean).near();
    pull = Doubles.times(precision.entries().near(), offset);
    double trace = 0;
    for (int i = 0; i < mean.size(); i++) {
      trace += precision.get(i, i).near();
    }
    steepness = Math.sqrt(trace);
  }

  QuadraticBound ellipsoid(Real fmax) {
    RealVector entries =
        digits == null ? mean.arithmetic().exact(precision()).withBound(precisionBound) : digits;
    return new QuadraticBound(new RealMatrix(mean.size(), entries), mean, fmax, place);
  }

  double[] mean() {
    return mean.near();
  }

  /** P, row by row. */
  double[] precision() {
    return precision.get();
  }

  /** X − μ. */
  double[] offset() {
    return offset;
  }

  /** P(X − μ). */
  double[] pull() {
    return pull;
  }

  /** √tr(P), so that ‖v‖_P is at most this times ‖v‖. */
  double steepness() {
    return steepness;
  }

  /** ‖point − μ‖²_P. */
  double distanceSquared(double[] point) {
    double[] shift = Doubles.minus(point, mean());
    return Math.max(0, Doubles.dot(shift, Doubles.times(precision(), shift)));
  }
}
