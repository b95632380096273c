package bco.internal.conformance.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A sequential test that vectors are independent draws from N(0, I).
 *
 * <p>For a sum S of n terms with log E[exp(θ·term)] = ψ(θ), exp(θS − nψ(θ)) is a martingale. By
 * Ville's inequality, one of m such ever reaches m/α with probability at most α.
 */
final class Normality {
  /** α, for a whole trace of any length. The rest of 10⁻⁶ is more than {@link Repetition} needs. */
  static final double FALSE_ALARM_RATE = 0.999e-6;

  /** Above this dimension, a coordinate is compared only with itself in the round before. */
  private static final int MOST_CROSSED_DIMENSION = 8;

  /** ±8, ±4, …, ±1/128. */
  private static final double[] STEPS =
      IntStream.rangeClosed(-7, 3)
          .mapToDouble(k -> Math.scalb(1.0, k))
          .flatMap(step -> DoubleStream.of(step, -step))
          .toArray();

  /** The square of 4 standard errors. */
  private static final double PLAIN_SHIFT = 16;

  private static final Law NORMAL = new Law(step -> step, theta -> theta * theta / 2);

  /** The square of a normal draw, against the variances exp(step). */
  private static final Law SQUARE =
      new Law(step -> -Math.expm1(-step) / 2, theta -> -Math.log1p(-2 * theta) / 2);

  /** Whether a normal draw is within ½ of 0, and whether it is beyond 2. */
  private static final Law CENTRAL = indicator(0.3829249225480262);

  private static final Law EXTREME = indicator(0.04550026389635842);

  private final List<Sum> sums = new ArrayList<>();
  private final double[] evidence = new double[Statistic.values().length];
  private final Repetition repetition = new Repetition();
  private double[] previous = new double[0];
  private double previousSquares;
  private int cursor;
  private long count;
  private double total;
  private double totalOfSquares;

  /** The plainest come first, since a wrong mean or variance upsets the others too. */
  private enum Statistic {
    MEAN("mean", NORMAL),
    VARIANCE("variance", SQUARE),
    CORRELATION("correlation", SQUARE),
    ECHO("dependence on the round before", NORMAL),
    SIZES("dependence between the sizes of entries", SQUARE),
    CENTRE("share of values near 0", CENTRAL),
    TAILS("share of values beyond 2", EXTREME);

    private final String words;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Law law;

    Statistic(String words, Law law) {
      this.words = words;
      this.law = law;
    }
  }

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

  void add(double[] z) {
    cursor = 0;
    int d = z.length;
    double squares = 0;
    double echo = 0;
    int central = 0;
    int extreme = 0;
    for (int i = 0; i < d; i++) {
      observe(Statistic.MEAN, z[i], 1);
      observe(Statistic.VARIANCE, z[i] * z[i], 1);
      for (int j = 0; j < i; j++) {
        observe(Statistic.CORRELATION, (z[i] + z[j]) * (z[i] + z[j]) / 2, 1);
        observe(Statistic.CORRELATION, (z[i] - z[j]) * (z[i] - z[j]) / 2, 1);
      }
      for (int j = 0; j < d && d <= MOST_CROSSED_DIMENSION; j++) {
        observe(Statistic.ECHO, signOfPrevious(j) * z[i], 1);
      }
      // Which terms count is settled by what came before them, so the ratios stay martingales.
      boolean afterLarge = i == 0 ? previousSquares > d : squares > i;
      observe(Statistic.SIZES, afterLarge ? z[i] * z[i] : 0, afterLarge ? 1 : 0);
      total += z[i];
      squares += z[i] * z[i];
      echo += signOfPrevious(i) * z[i];
      central += Math.abs(z[i]) < 0.5 ? 1 : 0;
      extreme += Math.abs(z[i]) > 2 ? 1 : 0;
    }
    observe(Statistic.VARIANCE, squares, d);
    observe(Statistic.ECHO, echo, d);
    observe(Statistic.CENTRE, central, d);
    observe(Statistic.TAILS, extreme, d);
    repetition.add(squares);
    previous = z;
    previousSquares = squares;
    count += d;
    totalOfSquares += squares;
  }

  /** The largest log-martingale so far, over log(m/α): above 1 the draws are rejected. */
  double evidence() {
    if (repetition.isFound()) {
      return Double.POSITIVE_INFINITY;
    }
    return sums.isEmpty() ? 0 : strongest() / limit();
  }

  /** What is off: the plainest statistic that is rejected, or else the one with most evidence. */
  String complaint() {
    if (repetition.isFound()) {
      return "the lengths of its first draws come again, as from a generator that is seeded anew,"
          + " or from draws that all have one length";
    }
    double enough = Math.min(limit(), strongest());
    Statistic suspect =
        Stream.of(Statistic.values())
            .filter(statistic -> evidence[statistic.ordinal()] >= enough)
            .findFirst()
            .orElseThrow();
    double mean = total / count;
    double variance = Math.max(0, totalOfSquares / count - mean * mean);
    // All entries together can show a wrong mean long before any one coordinate does.
    suspect =
        total * total > PLAIN_SHIFT * count * Math.max(1, variance) ? Statistic.MEAN : suspect;
    return String.format(
        Locale.ROOT,
        "its %s is off; the entries have mean %.2g and variance %.2g, where 0 and 1 are due",
        suspect.words,
        mean,
        variance);
  }

  private int signOfPrevious(int index) {
    return count > 0 && previous[index] < 0 ? -1 : 1;
  }

  private double strongest() {
    double strongest = 0;
    for (double each : evidence) {
      strongest = Math.max(strongest, each);
    }
    return strongest;
  }

  private double limit() {
    return Math.log(sums.size() * STEPS.length / FALSE_ALARM_RATE);
  }

  private void observe(Statistic statistic, double value, int terms) {
    if (cursor == sums.size()) {
      sums.add(new Sum());
    }
    Sum sum = sums.get(cursor++);
    sum.total += value;
    sum.terms += terms;
    Law law = statistic.law;
    double most = evidence[statistic.ordinal()];
    // No variance gives more than (S − n)²/2S, which spares the loop for most of the d² pairs.
    double surplus = sum.total - sum.terms;
    if (statistic == Statistic.CORRELATION && surplus * surplus <= 2 * sum.total * most) {
      return;
    }
    for (int k = 0; k < STEPS.length; k++) {
      double logMartingale = law.thetas[k] * sum.total - sum.terms * law.cumulants[k];
      most = logMartingale > most ? logMartingale : most;
    }
    evidence[statistic.ordinal()] = most;
  }

  private static Law indicator(double chance) {
    return new Law(step -> step, theta -> Math.log1p(chance * Math.expm1(theta)));
  }
}
