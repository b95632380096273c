package bco.internal.lemmas;

import bco.internal.algorithm.Configuration;
import bco.internal.algorithm.Extension;
import bco.internal.algorithm.Learner;
import bco.internal.algorithm.Tuning;
import bco.internal.environment.Draws;
import bco.internal.environment.Noise;
import bco.internal.environment.Problem;
import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.geometry.implicit.OracleBody;

/**
 * What a check may know before the first round.
 *
 * @param configuration as the learner rounded it
 * @param digits the learner's working digits
 * @param logFactor L = C·(1 + log max(n, d, 1/δ))
 */
public record Run(
    Problem problem,
    Configuration configuration,
    Extension extension,
    int digits,
    Interval logFactor) {
  private static final int LOG_DIGITS = 12;

  public static Run of(Problem problem, Learner learner) {
    Configuration configuration = learner.configuration();
    Interval logFactor =
        problem
            .theory()
            .table(configuration.setting(), configuration.dimension(), LOG_DIGITS)
            .logFactor();
    return new Run(problem, configuration, learner.extension(), learner.workingDigits(), logFactor);
  }

  public int dimension() {
    return configuration.dimension();
  }

  public Tuning tuning() {
    return configuration.tuning();
  }

  /**
   * The premise of every statement that leans on the constants: the paper's tuning, with C large
   * enough. The paper names no such C, so this is never met for sure.
   */
  public Premises paperTuning() {
    return problem.preset().equals(Problem.PAPER) ? Premises.UNDECIDED : Premises.NOT_MET;
  }

  /** Whether each loss is convex and in [0, 1] on K. */
  public Premises boundedLosses() {
    return problem.rangeConfirmed() ? convexBody() : Premises.UNDECIDED;
  }

  /** Whether K is convex, and its cuts valid. Of an oracle that is only a promise. */
  public Premises convexBody() {
    return configuration.body() instanceof OracleBody ? Premises.UNDECIDED : Premises.MET;
  }

  /** Whether the draws w are standard normal. The law of written draws is unknown. */
  public Premises gaussianDraws() {
    return problem.draws() instanceof Draws.Seeded ? Premises.MET : Premises.UNDECIDED;
  }

  /** Whether the noise has mean 0 and E exp(noise²) ≤ 2. */
  public Premises subgaussianNoise() {
    return subgaussianNoise(Rational.ONE);
  }

  /** The same for the noise times a factor of at least 1, as Y has it with the factor π₊(X). */
  public Premises subgaussianNoise(Rational factor) {
    if (!(problem.draws() instanceof Draws.Seeded seeded)) {
      return Premises.UNDECIDED;
    }
    // A random level set adds noise of its own, with E exp(noise²) ≤ 1 + (e − 1)/4.
    Noise noise = seeded.noise();
    boolean unknown =
        problem.game().onSets() && (noise.variance().signum() > 0 || Rational.ONE.isBelow(factor));
    return Premises.of(new Noise(noise.kind(), noise.scale().times(factor)).isSubgaussian())
        .and(unknown ? Premises.UNDECIDED : Premises.MET);
  }
}
