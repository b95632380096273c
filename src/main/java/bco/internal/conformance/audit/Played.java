package bco.internal.conformance.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What later rounds need of a round, linked to the round before it in its stretch. Immutable. */
final class Played {
  private final Column mean;
  private final Square precision;
  private final Column sample;

  private final Real weight;
  private final @Nullable Played before;

  /** The weight is Y·R(μ). */
  Played(Column mean, Square precision, Column sample, Real weight, @Nullable Played before) {
    this.mean = mean;
    this.precision = precision;
    this.sample = sample;

    this.weight = weight;
    this.before = before;
  }

  /** The stretch that ends with this round, if there is one, in order. */
  static List<Played> stretch(@Nullable Played last) {
    List<Played> rounds = new ArrayList<>();
    for (Played round = last; round != null; round = round.before) {
      rounds.add(round);
    }
    Collections.reverse(rounds);
    return rounds;
  }

  Column mean() {
    return mean;
  }

  Square precision() {
    return precision;
  }

  Column sample() {
    return sample;
  }

  Real weight() {
    return weight;
  }

  /** ‖point − μ‖²_P. */
  double distanceSquared(double[] point) {
    return Math.max(0, product(point, point));
  }

  /** √tr(P), so that ‖v‖_P is at most this times ‖v‖. */
  double steepness() {
    double trace = 0;
    for (int i = 0; i < mean.size(); i++) {
      trace += precision.get(i, i).near();
    }
    return Math.sqrt(trace);
  }

  /** ŝ(point) − ŝ(μ), in a form that loses no digits when λ is tiny. */
  double rise(double[] point, double lambda) {
    return weight.near() / lambda * Math.expm1(exponent(point, lambda));
  }

  /** Adds ŝ'(point) to the sum. */
  void addSlope(double[] point, double lambda, double[] sum) {
    double factor =
        weight.near() * Math.exp(exponent(point, lambda)) / ((1 - lambda) * (1 - lambda));
    for (int j = 0; j < point.length; j++) {
      double centre = mean.get(j).near();
      double offset = sample.get(j).near() - centre - lambda * (point[j] - centre);
      for (int i = 0; i < point.length; i++) {
        sum[i] += factor * precision.get(i, j).near() * offset;
      }
    }
  }

  /** log(R(point)/R(μ)). */
  private double exponent(double[] point, double lambda) {
    double growth = product(point, sample.near()) - lambda / 2 * product(point, point);
    return growth * lambda / ((1 - lambda) * (1 - lambda));
  }

  /** (a − μ)ᵀP(b − μ). */
  private double product(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        sum +=
            (a[i] - mean.get(i).near()) * precision.get(i, j).near() * (b[j] - mean.get(j).near());
      }
    }
    return sum;
  }
}
