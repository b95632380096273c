package bco.internal.conformance.judge;

import bco.internal.algorithm.BonusCase;
import bco.internal.conformance.model.BonusSum;
import bco.internal.conformance.model.Model;
import bco.internal.conformance.model.Parameters;
import bco.internal.conformance.number.Real;
import bco.internal.exact.Verdict;
import bco.internal.format.TraceField;
import java.util.Collections;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Step 7. */
final class BonusDecision {
  private BonusDecision() {}

  /** Objects unless the round's decision is one that the model allows, and gives those cases. */
  static Set<BonusCase> check(
      Model model, Parameters parameters, @Nullable BonusSum earlier, Reported round) {
    Set<BonusCase> cases =
        parameters.configuration().isAdversarial()
            ? model.bonusCases(earlier, round.member(), parameters.fmax())
            : Set.of();
    long taking = cases.stream().filter(BonusCase::takesBonus).count();
    Verdict due =
        taking == 0 ? Verdict.NO : taking == cases.size() ? Verdict.YES : Verdict.UNDECIDED;
    Objection.unlessAllowed(
        TraceField.BONUS,
        due,
        round.tookBonus(),
        () -> reason(cases, earlier, round, parameters.fmax()));
    return cases;
  }

  private static String reason(
      Set<BonusCase> cases, @Nullable BonusSum earlier, Reported round, Real fmax) {
    if (cases.isEmpty()) {
      return "the stochastic setting has no bonuses";
    }
    if (earlier == null) {
      return "the first round of a stretch always takes a bonus";
    }
    String distance =
        " applies: the squared distance of mu from z is "
            + against(earlier.distance(round.member()), fmax, 3);
    return switch (Collections.max(cases)) {
      case SPREAD -> "case 1 applies: c is " + against(earlier.spread(), fmax, 24);
      case SHARPER -> "case 2 applies: P exceeds S, the earlier bonuses' sum, in some direction";
      case MOVED -> "case 3" + distance;
      case COVERED -> "case 4" + distance;
    };
  }

  private static String against(Real value, Real fmax, int share) {
    return Ruling.brief(value.near())
        + ", and F/"
        + share
        + " is "
        + Ruling.brief(fmax.near() / share);
  }
}
