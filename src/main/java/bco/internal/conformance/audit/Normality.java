package bco.internal.conformance.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A sequential test that vectors are independent draws from N(0, I).
 *
 * <p>For a sum S of n terms with log E[exp(θ·term)] = ψ(θ), exp(θS − nψ(θ)) is a martingale. By
 * Ville's inequality, one of m such ever reaches m/α with probability at most α.
 */
final class Normality {
  /** α, for a whole trace of any length. */
  static final double FALSE_ALARM_RATE = 1e-6;

  /** ±8, ±4, …, ±1/128. */
  private static final double[] STEPS =
      IntStream.rangeClosed(-7, 3)
          .mapToDouble(k -> Math.scalb(1.0, k))
          .flatMap(step -> DoubleStream.of(step, -step))
          .toArray();

  private static final Law NORMAL = new Law(step -> step, theta -> theta * theta / 2);

  /** The square of a normal draw, against the variances exp(step). */
  private static final Law SQUARE =
      new Law(step -> -Math.expm1(-step) / 2, theta -> -Math.log1p(-2 * theta) / 2);

  /** Whether a normal draw is within ½ of 0, and whether it is beyond 2. */
  private static final Law CENTRAL = indicator(0.3829249225480262);

  private static final Law EXTREME = indicator(0.04550026389635842);

  private final List<Sum> sums = new ArrayList<>();
  private double[] previous;
  private int cursor;
  private double evidence;
  private String suspect = "";

  private static final class Law {
    final double[] thetas;
    final double[] cumulants;

    Law(DoubleUnaryOperator theta, DoubleUnaryOperator cumulant) {
      thetas = DoubleStream.of(STEPS).map(theta).toArray();
      cumulants = DoubleStream.of(thetas).map(cumulant).toArray();
    }
  }

  private static final class Sum {
    double total;
    long terms;
  }

  Normality(int dimension) {
    previous = new double[dimension];
  }

  void add(double[] z) {
    cursor = 0;
    int d = z.length;
    double squares = 0;
    double echo = 0;
    int central = 0;
    int extreme = 0;
    for (int i = 0; i < d; i++) {
      observe("mean", NORMAL, z[i], 1);
      observe("variance", SQUARE, z[i] * z[i], 1);
      for (int j = 0; j < i; j++) {
        observe("correlation", SQUARE, (z[i] + z[j]) * (z[i] + z[j]) / 2, 1);
        observe("correlation", SQUARE, (z[i] - z[j]) * (z[i] - z[j]) / 2, 1);
      }
      squares += z[i] * z[i];
      echo += previous[i] < 0 ? -z[i] : z[i];
      central += Math.abs(z[i]) < 0.5 ? 1 : 0;
      extreme += Math.abs(z[i]) > 2 ? 1 : 0;
    }
    observe("variance", SQUARE, squares, d);
    observe("dependence on the round before", NORMAL, echo, d);
    observe("share of values near 0", CENTRAL, central, d);
    observe("share of values beyond 2", EXTREME, extreme, d);
    previous = z;
  }

  /** The largest log-martingale so far, over log(m/α): above 1 the draws are rejected. */
  double evidence() {
    return sums.isEmpty() ? 0 : evidence / Math.log(sums.size() * STEPS.length / FALSE_ALARM_RATE);
  }

  /** The statistic that gave the evidence. */
  String suspect() {
    return suspect;
  }

  private void observe(String name, Law law, double value, int terms) {
    if (cursor == sums.size()) {
      sums.add(new Sum());
    }
    Sum sum = sums.get(cursor++);
    sum.total += value;
    sum.terms += terms;
    for (int k = 0; k < STEPS.length; k++) {
      double logMartingale = law.thetas[k] * sum.total - sum.terms * law.cumulants[k];
      if (logMartingale > evidence) {
        evidence = logMartingale;
        suspect = name;
      }
    }
  }

  private static Law indicator(double chance) {
    return new Law(step -> step, theta -> Math.log1p(chance * Math.expm1(theta)));
  }
}
