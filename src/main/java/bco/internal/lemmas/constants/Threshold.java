package bco.internal.lemmas.constants;

import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.exact.Verdict;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The smallest L and n at which a tuning meets every inequality.
 *
 * @param point the least whole L; the least n for it; and the largest power of ten δ for the two
 * @param binding an inequality that fails at every smaller whole L, whatever n and δ are
 */
public record Threshold(Point point, Inequality binding) {
  /** δ is sought down to ten to the minus this. */
  private static final int MOST_PLACES = 1000;

  /**
   * Takes the L that the most demanding inequality needs, the n that ε < ½ then needs, and a δ that
   * is small enough. Empty unless every inequality is then shown to hold.
   */
  public static Optional<Threshold> find(
      SymbolicTuning tuning, int dimension, Rational widthSquared) {
    Point unit =
        new Point(dimension, widthSquared, Interval.of(Rational.ONE), Rational.ONE, Rational.ONE);
    List<Inequality> all = tuning.inequalities();
    Inequality binding =
        all.stream().max(Comparator.comparingLong(one -> one.leastLogFactor(unit))).orElseThrow();
    Point atL = unit.withLogFactor(Rational.of(binding.leastLogFactor(unit)));

    // ε is proportional to 1/√n, so (2ε)² at n = 1 is what n must exceed.
    Rational exceeded = Monomial.parse("2 epsilon", tuning.formulas()).squareAt(atL).upper();
    Rational horizon = exceeded.floor().plus(Rational.ONE);

    List<Inequality> withDelta = all.stream().filter(Inequality::needsSmallDelta).toList();
    long places = Bisection.least(MOST_PLACES, k -> hold(withDelta, atL.with(horizon, tenth(k))));
    Point point = atL.with(horizon, tenth(places));
    return hold(all, point) ? Optional.of(new Threshold(point, binding)) : Optional.empty();
  }

  private static Rational tenth(long power) {
    return Rational.ONE.timesPowerOfTen(-power);
  }

  private static boolean hold(List<Inequality> inequalities, Point point) {
    return inequalities.stream().allMatch(one -> one.decide(point) == Verdict.YES);
  }
}
