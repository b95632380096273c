package bco.internal.conformance.vectors;

import bco.internal.algorithm.Bonus;
import bco.internal.algorithm.Learner;
import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.algorithm.Tuning;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Interval;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** The answers that a decision can have when its threshold moves by slack times its terms' size. */
final class Decisions {
  private Decisions() {}

  static Set<?> accepted(Operation operation, Input in, double slack) {
    return switch (operation) {
      case LOEWNER -> atMost(in.matrix("a"), in.matrix("b"), slack);
      case BONUS -> bonusCases(in, slack);
      case RESTART -> restarts(in, slack);
      // A breakdown is the failure of 0 ≺ P, so it has as many answers as that comparison.
      default -> atMost(Matrix.zero(in.integer("dimension")), in.matrix("precision"), slack);
    };
  }

  private static Set<Boolean> atMost(Matrix a, Matrix b, double slack) {
    Rational shift = Entries.brief(slack * (Entries.size(a) + Entries.size(b)));
    return either(
        shift,
        s ->
            Definiteness.ofDifference(b, a.plus(Matrix.identity(a.size()).times(s)))
                .isPositiveSemidefinite());
  }

  private static Set<Integer> bonusCases(Input in, double slack) {
    Bonus bonuses = in.bonuses();
    if (bonuses.count() == 0) {
      return Set.of(2);
    }
    Matrix sum = bonuses.sum().a();
    Matrix precision = in.matrix("precision");
    Rational fmax = in.number("fmax");
    double slope = Math.sqrt(fmax.toDouble() * Entries.size(sum.plus(precision)));
    double reach = Terms.condition(sum) * (1 + Entries.size(bonuses.centre()));
    Rational shift = Entries.brief(slack * (fmax.toDouble() + slope * reach));
    Rational distance = precision.form(in.vector("mu").minus(bonuses.centre()));
    Set<Integer> cases = new TreeSet<>();
    for (boolean capped : either(shift, s -> fmax.isAtMost(bonuses.spread().plus(s).times(24)))) {
      for (boolean covered : atMost(precision, sum, slack)) {
        for (boolean far : either(shift, s -> fmax.isAtMost(distance.plus(s).times(3)))) {
          cases.add(bonusCase(capped, covered, far));
        }
      }
    }
    return cases;
  }

  /** The table of step 7. */
  static int bonusCase(boolean capped, boolean covered, boolean far) {
    return capped ? 1 : !covered ? 2 : far ? 3 : 4;
  }

  private static Set<Boolean> restarts(Input in, double slack) {
    Learner learner = Rounds.learner(in);
    Tuning tuning = learner.configuration().tuning();
    List<SurrogateEstimate> history = Rounds.recall(in, learner);
    Vector mean = history.get(history.size() - 1).mean();
    double terms =
        learner.configuration().restartRule().coefficient().times(tuning.fmax()).toDouble();
    for (SurrogateEstimate s : history) {
      Interval ratios = s.ratio(s.mean(), in.digits()).plus(s.ratio(mean, in.digits()));
      terms +=
          s.y().abs().times(ratios.upper().plus(Rational.ONE)).dividedBy(s.lambda()).toDouble();
    }
    return either(
        Entries.brief(slack * tuning.eta().toDouble() * terms), s -> Steps.restarts(in, s));
  }

  private static Set<Boolean> either(Rational shift, Predicate<Rational> decision) {
    return new TreeSet<>(List.of(decision.test(shift), decision.test(shift.negate())));
  }
}
