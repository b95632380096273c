package bco.internal.conformance.operations;

import bco.internal.algorithm.Bonus;
import bco.internal.algorithm.BonusCase;
import bco.internal.conformance.model.BonusSum;
import bco.internal.conformance.operations.Outputs.BonusOutput;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The operation {@code bonus}. */
public record BonusInput(List<MeanAndPrecision> bonuses, Vector mu, Matrix precision, Rational fmax)
    implements Input<BonusOutput> {
  @Override
  public BonusOutput answer(Evaluation at) {
    BonusCase found = MeanAndPrecision.bonuses(bonuses, mu.size(), at).caseOf(mu, precision, fmax);
    return new BonusOutput(found.ordinal() + 1);
  }

  @Override
  public BonusOutput modelled(Modelling with) {
    BonusSum.Member round = with.real(new MeanAndPrecision(mu, precision));
    return new BonusOutput(
        with.bonusCase(with.bonuses(bonuses), round, with.real(fmax)).ordinal() + 1);
  }

  @Override
  public Set<Integer> closeAnswers(double slack) {
    if (bonuses.isEmpty()) {
      return Set.of(2);
    }
    Bonus taken = MeanAndPrecision.bonuses(bonuses, mu.size(), Evaluation.ROUGH);
    Matrix sum = taken.sum().a();
    double slope = Math.sqrt(fmax.toDouble() * Entries.size(sum.plus(precision)));
    double reach = Entries.condition(sum) * (1 + Entries.size(taken.centre()));
    double shift = slack * (fmax.toDouble() + slope * reach);
    Rational distance = precision.form(mu.minus(taken.centre()));
    Set<Integer> cases = new TreeSet<>();
    for (boolean capped :
        Input.either(shift, s -> fmax.isAtMost(taken.spread().plus(s).times(24)))) {
      for (boolean covered : new LoewnerInput(precision, sum).closeAnswers(slack)) {
        for (boolean far : Input.either(shift, s -> fmax.isAtMost(distance.plus(s).times(3)))) {
          cases.add(capped ? 1 : !covered ? 2 : far ? 3 : 4);
        }
      }
    }
    return cases;
  }
}
