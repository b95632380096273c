package bco.internal.conformance.judge;

import bco.internal.algorithm.BonusCase;
import bco.internal.conformance.model.BonusSum;
import bco.internal.conformance.model.Constraint;
import bco.internal.conformance.model.Parameters;
import bco.internal.conformance.model.Phi;
import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts the branches of the rounds that have passed. */
final class BranchCounter {
  private static final double FAR = 10;
  private static final double LARGE = 1000;
  private static final double TILTED = 0.5;

  private final Parameters parameters;
  private final Map<Branch, Integer> counts = new EnumMap<>(Branch.class);
  private boolean wasHeld;
  private boolean everRestarted;

  /** The least factor by which the last update changed P along a direction. */
  private double shrinkage = 1;

  BranchCounter(Parameters parameters, Map<Branch, Integer> start) {
    this.parameters = parameters;
    counts.putAll(start);
  }

  /** Each branch that can occur, with its number of rounds. */
  Map<Branch, Integer> counts() {
    return new EnumMap<>(counts);
  }

  void count(Branch branch, boolean taken) {
    if (taken) {
      counts.merge(branch, 1, Integer::sum);
    }
  }

  /** Counts a round that stands at this place in its stretch, and found these bonuses. */
  void add(Reported round, Recomputed work, @Nullable BonusSum earlier, int place) {
    double overshoot = work.overshoot().near();
    count(overshoot > 1 ? Branch.SAMPLE_OUTSIDE : Branch.SAMPLE_INSIDE, true);
    count(Branch.SAMPLE_FAR_OUTSIDE, overshoot >= FAR);
    count(
        Branch.SAMPLE_TILTED,
        round.precision().cholesky().inverse().largestCorrelation() >= TILTED);
    double y = work.y().near();
    count(Branch.Y_LARGE, y >= LARGE);
    count(Branch.Y_NEGATIVE, y < 0);
    count(Branch.Y_LARGE_NEGATIVE, y <= -LARGE);
    addMean(work.mean(), round.precision(), place);
    if (earlier != null && work.cases().size() == 1) {
      addBonus(work.cases().iterator().next(), earlier, round.member());
    }
    count(Branch.NEAR_BREAKDOWN, shrinkage <= Branch.CLOSE);
    shrinkage = shrinkage(round, work.estimate().weight());
    count(Branch.AFTER_RESTART, everRestarted);
    if (round.restarted()) {
      count(Branch.SECOND_RESTART, everRestarted);
      count(Branch.RESTART_BEFORE_BREAKDOWN, shrinkage < 0);
      everRestarted = true;
      wasHeld = false;
      shrinkage = 1;
    }
  }

  private void addMean(MeanCheck.Passed mean, RealMatrix precision, int place) {
    boolean held = mean.binding() > 0;
    count(Branch.MEAN_FREE, !held);
    count(Branch.MEAN_RELEASED, !held && wasHeld);
    wasHeld = held;
    if (held) {
      count(Branch.MEAN_ON_BODY, mean.touching().stream().anyMatch(each -> each.round() == 0));
      count(Branch.MEAN_ON_SEVERAL, mean.binding() > 1);
      int newest = mean.touching().stream().mapToInt(Constraint::round).max().orElse(0);
      if (newest > 0 && mean.binding() > 1) {
        RealVector free = new Phi(precision, mean.linear()).freeMinimiser();
        count(
            Branch.MEAN_ON_UNVIOLATED_ELLIPSOID,
            mean.touching().stream()
                .anyMatch(each -> each.round() > 0 && each.excess(free).signum() < 0));
      }
      if (newest > 0) {
        count(
            place - newest == 1 ? Branch.MEAN_ON_NEW_ELLIPSOID : Branch.MEAN_ON_OLDER_ELLIPSOID,
            true);
        count(Branch.MEAN_ON_LONG_PAST_ELLIPSOID, place - newest >= Branch.LONG_PAST);
      }
    }
  }

  private void addBonus(BonusCase which, BonusSum earlier, BonusSum.Member round) {
    double fmax = parameters.fmax().near();
    double distance = 3 * earlier.distance(round).near() / fmax;
    boolean atCap = isClose(24 * earlier.spread().near() / fmax);
    count(Branch.BONUS_AFTER_THREE_UNLIKE, hasThreeUnlike(earlier.members()));
    count(Branch.CAP_JUST_MISSED, atCap && which.takesBonus());
    switch (which) {
      case SPREAD -> {
        count(Branch.BONUS_CASE_1, true);
        count(Branch.CAP_JUST_REACHED, atCap && (distance > 1 || !isBelow(round, earlier, 1)));
      }
      case SHARPER -> {
        count(Branch.BONUS_CASE_2, true);
        count(Branch.LOEWNER_JUST_FAILS, distance < 1 && isBelow(round, earlier, 1 + Branch.CLOSE));
      }
      case MOVED -> {
        count(Branch.BONUS_CASE_3, true);
        count(Branch.DISTANCE_JUST_REACHED, isClose(distance));
      }
      case COVERED -> {
        count(Branch.BONUS_CASE_4, true);
        count(Branch.DISTANCE_JUST_MISSED, isClose(distance));
        count(Branch.LOEWNER_JUST_HOLDS, !isBelow(round, earlier, 1 - Branch.CLOSE));
      }
    }
  }

  /** Step 8 is P ← (1 − 2γ_t − a)P + a·PrrᵀP, whose factors across and along r these are. */
  private double shrinkage(Reported round, Real weight) {
    double keep = 1 - parameters.lambda().near();
    double a =
        parameters.eta().near() * parameters.lambda().near() * weight.near() / (2 * keep * keep);
    double across = 1 - 2 * parameters.gamma(round.tookBonus()).near() - a;
    double along =
        across
            + a * round.precision().form(round.sample().minus(round.mean())).near() / (keep * keep);
    return parameters.dimension() == 1 ? along : Math.min(across, along);
  }

  private static boolean hasThreeUnlike(List<BonusSum.Member> members) {
    return members.size() >= 3
        && members.stream().map(BonusSum.Member::mean).distinct().limit(3).count() == 3
        && members.stream().map(member -> member.precision().norm()).distinct().limit(3).count()
            == 3;
  }

  private static boolean isBelow(BonusSum.Member round, BonusSum earlier, double factor) {
    return earlier.total().times(factor).minus(round.precision()).cholesky().exists();
  }

  private static boolean isClose(double share) {
    return Math.abs(share - 1) <= Branch.CLOSE;
  }
}
