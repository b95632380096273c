package bco.internal.conformance.operations;

import bco.internal.algorithm.Bonus;
import bco.internal.conformance.model.BonusSum;
import bco.internal.conformance.operations.Outputs.BonusCentreOutput;
import bco.internal.exact.Matrix;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The operation {@code bonus-centre}. */
public record BonusCentreInput(List<MeanAndPrecision> bonuses) implements Input<BonusCentreOutput> {
  @Override
  public BonusCentreOutput answer(Evaluation at) {
    Bonus taken = taken(at);
    return new BonusCentreOutput(taken.centre(), taken.spread());
  }

  @Override
  public BonusCentreOutput modelled(Modelling with) {
    BonusSum sum = Objects.requireNonNull(with.bonuses(bonuses));
    return new BonusCentreOutput(sum.centre().toVector(), sum.spread().toRational());
  }

  @Override
  public Map<String, Double> cancellingTerms(BonusCentreOutput right) {
    Matrix sum = taken(Evaluation.ROUGH).sum().a();
    double reach =
        bonuses.stream().mapToDouble(pair -> Entries.size(pair.mu())).max().orElseThrow();
    double centre = Entries.condition(sum) * reach;
    return Map.of("z", centre, "c", centre * reach * Entries.size(sum));
  }

  private Bonus taken(Evaluation at) {
    return MeanAndPrecision.bonuses(bonuses, bonuses.get(0).mu().size(), at);
  }
}
