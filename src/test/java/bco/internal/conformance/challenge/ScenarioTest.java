package bco.internal.conformance.challenge;

import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.algorithm.Setting;
import bco.internal.conformance.challenge.ChallengeResult.Ending;
import bco.internal.conformance.judge.Branch;
import bco.internal.conformance.model.Model;
import bco.internal.exact.Verdict;
import bco.internal.format.TraceField;
import bco.internal.format.TraceRound;
import bco.internal.geometry.Roundness;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ScenarioTest {
  /** Each in a short game of its own, with the branches that its name promises. */
  @ParameterizedTest
  @CsvSource({
    "PLAIN, 2, sample-inside",
    "OUTSIDE, 2, sample-outside",
    "FAR_OUTSIDE, 1, sample-far-outside",
    "BEVELLED, 2, sample-outside",
    "ON_POLYTOPE, 2, mean-on-body mean-released mean-on-several",
    "ON_ELLIPSOID, 1, mean-on-body mean-released",
    "ON_FOCUS, 2, mean-on-new-ellipsoid mean-on-older-ellipsoid",
    "ON_FOCUS_AND_BODY, 2, mean-on-body mean-on-several",
    "GRAZING_BODY, 2, mean-on-body mean-released",
    "AMBUSH_BY_FOCUS, 2, mean-on-unviolated-ellipsoid",
    "LARGE_LOSSES, 1, y-large y-large-negative",
    "BARELY_BREAKING, 2, near-breakdown breakdown",
    "BREAKING_ACROSS, 3, breakdown",
    "BREAKING_EVERYWHERE, 2, breakdown",
    "SHARPENING, 1, loewner-just-holds loewner-just-fails bonus-after-three-unlike",
    "STRAYING, 2, distance-just-missed distance-just-reached bonus-case-1 bonus-case-3",
    "STRAYING_AT_ONCE, 1, distance-just-missed distance-just-reached",
    "BELOW_CAP, 1, cap-just-missed",
    "ABOVE_CAP, 1, cap-just-reached",
    "ROUND_TRIPS, 1, restart-near-miss restart-just-due second-restart after-restart",
    "ROUND_TRIP_ON_BODY, 1, restart-peak-on-body",
    "CONVEXIFIED_ROUND_TRIP, 1, restart-peak-inside restart-near-miss restart-just-due",
    "TWO_WELLS, 1, restart-two-peaks restart-near-miss restart-just-due",
    "CONVEXIFIED_WELLS, 1, restart-near-miss",
    "WELL_FILLED_FROM_AFAR, 1, restart",
    "THIRD_WELL, 1, restart-two-peaks",
    "WELL_CUT_OFF, 1, restart-peak-on-new-ellipsoid",
    "WELL_TOO_DEEP, 1, restart-before-breakdown",
    "LONG_PAST, 1, mean-on-long-past-ellipsoid",
    "TILTED_SAMPLES, 2, sample-tilted"
  })
  void takesItsBranchesWithinAFewGames(Scenario scenario, int dimension, String branches) {
    ModelLearner learner = new ModelLearner(Model.CORRECT, true);
    ChallengeResult result = play(learner, scenario, Setting.ADVERSARIAL, dimension);
    assertThat(result.entries())
        .extracting(ChallengeResult.Entry::ending)
        .containsExactly(Ending.PASSED);
    assertThat(result.coverage().missedBranches())
        .map(Branch::id)
        .doesNotContain(branches.split(" "));
    assertThat(learner.games).hasSizeLessThanOrEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({
    "SMALL_LOSSES, OBSERVED, 0, 1e-3",
    "LARGE_LOSSES, OBSERVED, 1e8, 1e80",
    "LONG_DRAWS, W, 30, 40",
    "LARGE_PRECISION, PRECISION, 1e14, 1e17",
    "SMALL_PRECISION, PRECISION, 1e-13, 1e-11"
  })
  void reachesItsScale(Scenario scenario, TraceField field, double least, double most) {
    List<Double> sizes = new ArrayList<>();
    ModelLearner learner =
        new ModelLearner(Model.CORRECT, true) {
          @Override
          public TraceRound ask(int round, double[] draw) {
            TraceRound answer = super.ask(round, draw);
            if (field != TraceField.OBSERVED) {
              sizes.add(Math.abs((field == TraceField.W ? draw : answer.get(field).near())[0]));
            }
            return answer;
          }

          @Override
          public TraceRound tell(int round, double observed) {
            sizes.add(field == TraceField.OBSERVED ? Math.abs(observed) : 0);
            return super.tell(round, observed);
          }
        };
    play(learner, scenario, Setting.STOCHASTIC, 1);
    assertThat(Collections.max(sizes)).isBetween(least, most);
  }

  @Test
  void flatteningCatchesAPivotTolerance() {
    ModelLearner timid =
        new ModelLearner(Model.CORRECT, true) {
          @Override
          public TraceRound ask(int round, double[] draw) {
            TraceRound answer = super.ask(round, draw);
            double[] p = answer.get(TraceField.PRECISION).near();
            boolean flat = p[0] * p[3] - p[1] * p[2] < 1e-7 * (p[0] + p[3]) * (p[0] + p[3]);
            return flat
                ? new TraceRound(0, round, Map.of(), Set.of(TraceRound.Mark.BREAKDOWN))
                : answer;
          }
        };
    ChallengeResult result = play(timid, Scenario.FLATTENING, Setting.STOCHASTIC, 2);
    assertThat(result.ruling().reason()).contains("the program broke down");
    assertThat(result.failure().trace()).endsWith("{\"t\":2,\"breakdown\":true}\n");
  }

  @ParameterizedTest
  @EnumSource(BodyKind.class)
  void everyBodyIsInPosition(BodyKind kind) {
    for (int dimension = 1; dimension <= 3; dimension++) {
      assertThat(Roundness.of(kind.make(dimension, new Chance(dimension)))).isEqualTo(Verdict.YES);
    }
  }

  static ChallengeResult play(
      Contestant learner, Scenario scenario, Setting setting, int dimension) {
    Challenge.Options options = new Challenge.Options(setting, dimension, null, 1, 0);
    return Challenge.of(
        learner, options, Map.of(new Arena(setting, dimension, null, false), List.of(scenario)));
  }
}
