package bco.internal.conformance.challenge;

import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.algorithm.Setting;
import bco.internal.conformance.challenge.ChallengeResult.Ending;
import bco.internal.conformance.judge.Branch;
import bco.internal.conformance.judge.Coverage;
import bco.internal.conformance.judge.Outcome;
import bco.internal.conformance.judge.Ruling;
import bco.internal.conformance.judge.Suspect;
import bco.internal.conformance.mistakes.Mistake;
import bco.internal.conformance.model.Model;
import bco.internal.conformance.process.Broken;
import bco.internal.conformance.process.JunitXml;
import bco.internal.exact.Rational;
import bco.internal.format.FieldValue;
import bco.internal.format.TraceField;
import bco.internal.format.TraceHeader;
import bco.internal.format.TraceRound;
import bco.internal.geometry.Body;
import bco.internal.geometry.Ellipsoid;
import bco.internal.geometry.Polytope;
import bco.testing.Traces;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChallengeTest {
  @ParameterizedTest
  @Tag("slow")
  @ValueSource(booleans = {true, false})
  void aCorrectLearnerGetsFullCoverage(boolean takesDraws) {
    List<Integer> left = new ArrayList<>();
    ChallengeResult result =
        Challenge.of(
            new ModelLearner(Model.CORRECT, takesDraws),
            new Challenge.Options(Setting.ADVERSARIAL, 2, null, 1, 0),
            (done, total) -> left.add(total - done));
    assertThat(result.outcome()).isEqualTo(Outcome.CONFORMS);
    assertThat(result.coverage().ruledOut()).hasSize(Mistake.values().length);
    assertThat(result.coverage().branches()).hasSize(Branch.values().length).doesNotContainValue(0);
    assertThat(left).endsWith(1, 0);
    assertThat(new ChallengeReport(result, null).text())
        .startsWith("conforms (adversarial, d = 2, binary64)\n  No error in");
  }

  @ParameterizedTest
  @Tag("slow")
  @EnumSource(Mistake.class)
  void everyKnownMistakeIsCaughtAndNamed(Mistake mistake) {
    Challenge.Options options = new Challenge.Options(Setting.ADVERSARIAL, 2, null, 1, 0);
    ChallengeResult result =
        Challenge.of(new ModelLearner(mistake, true), options, (done, total) -> {});
    assertThat(result.diagnosis().suspects()).map(Suspect::mistake).contains(mistake);
  }

  /** The bug needs one large loss, and shows in the round after it. */
  @Test
  void theFailingGameIsShortenedAndAudited() {
    ModelLearner clipping =
        new ModelLearner(Model.CORRECT, true) {
          @Override
          public TraceRound tell(int round, double observed) {
            return super.tell(round, Math.max(observed, -1e8));
          }
        };
    ChallengeResult result =
        ScenarioTest.play(clipping, Scenario.LARGE_LOSSES, Setting.STOCHASTIC, 1);
    assertThat(result.rounds()).isGreaterThan(2);
    assertThat(result.ruling().round()).isEqualTo(2);
    assertThat(result.diagnosis().suspects()).isEmpty();
    assertThat(Traces.audit(result.failure().trace().lines().toList()).ruling())
        .isEqualTo(result.ruling());
    ChallengeReport report = new ChallengeReport(result, "game.jsonl");
    assertThat(report.text())
        .startsWith("deviates in round 2, field precision\n")
        .endsWith(
            "  game: large-losses (stochastic, d = 1)\n  To see it again: bco audit game.jsonl\n");
    assertThat(report.json().fields())
        .containsEntry("trace", "game.jsonl")
        .containsEntry("round", 2);
    assertThat(report.tests())
        .extracting(JunitXml.TestCase::status)
        .containsExactly(JunitXml.Status.FAILED, JunitXml.Status.SKIPPED);
  }

  /**
   * Where the body never binds, ignoring it fits as well, but the game before has ruled that out.
   */
  @Test
  void earlierGamesNarrowTheSuspects() {
    Arena arena = new Arena(Setting.STOCHASTIC, 2, null, false);
    ChallengeResult result =
        Challenge.of(
            new ModelLearner(Mistake.NO_FOCUS, true),
            new Challenge.Options(null, null, null, 1, 0),
            Map.of(arena, List.of(Scenario.ON_POLYTOPE, Scenario.ON_FOCUS)));
    assertThat(Traces.audit(result.failure().trace().lines().toList()).diagnosis().suspects())
        .map(Suspect::mistake)
        .contains(Mistake.NO_PROJECTION);
    assertThat(result.diagnosis().suspects())
        .map(Suspect::mistake)
        .containsExactly(Mistake.NO_FOCUS);
  }

  @Test
  void aGapIsUndecided() {
    ChallengeResult result =
        ScenarioTest.play(
            new ModelLearner(Model.CORRECT, false), Scenario.PLAIN, Setting.STOCHASTIC, 1);
    assertThat(result.outcome()).isEqualTo(Outcome.UNDECIDED);
    ChallengeReport report = new ChallengeReport(result, null);
    assertThat(report.text())
        .startsWith("undecided (stochastic, d = 1, binary64)\n  No error in 12 rounds, but")
        .contains("no round took breakdown", "no-focus is not ruled out", "draws for itself");
    assertThat(report.json().toString())
        .contains("\"round\":null", "\"gaps\":[{\"setting\":\"stochastic\",\"dimension\":1,");
  }

  @Test
  void aRefusedBodyIsReplaced() {
    ModelLearner round =
        new ModelLearner(Model.CORRECT, true) {
          @Override
          public boolean start(TraceHeader game) {
            return game.configuration().body() instanceof Ellipsoid && super.start(game);
          }
        };
    ChallengeResult result = ScenarioTest.play(round, Scenario.PLAIN, Setting.STOCHASTIC, 1);
    assertThat(result.having(Ending.PASSED)).hasSize(1);
    assertThat(new ChallengeReport(result, null).text()).contains("games on these bodies: cube\n");
  }

  @Test
  void aLearnerThatPlaysNothingDoesNotConform() {
    ModelLearner idle =
        new ModelLearner(Model.CORRECT, true) {
          @Override
          public boolean start(TraceHeader game) {
            return false;
          }
        };
    ChallengeResult result = ScenarioTest.play(idle, Scenario.PLAIN, Setting.STOCHASTIC, 1);
    assertThat(result.having(Ending.REFUSED)).hasSize(1);
    assertThat(new ChallengeReport(result, null).text())
        .startsWith("undecided")
        .contains("no game was played");
  }

  @ParameterizedTest
  @CsvSource({"false, , it fell over", "true, PRECISION, it must be"})
  void aCrashCountsUnlessTheAnswerBeforeItWasWrong(boolean wrong, TraceField field, String reason) {
    ModelLearner crashing =
        new ModelLearner(wrong ? Mistake.INITIAL_COVARIANCE : Model.CORRECT, true) {
          @Override
          public TraceRound tell(int round, double observed) {
            throw new Broken("it fell over", false);
          }
        };
    Ruling ruling = ScenarioTest.play(crashing, Scenario.PLAIN, Setting.ADVERSARIAL, 1).ruling();
    assertThat(ruling.outcome()).isEqualTo(Outcome.DEVIATES);
    assertThat(ruling.round()).isEqualTo(1);
    assertThat(ruling.field()).isEqualTo(field);
    assertThat(ruling.reason()).startsWith(reason);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, 1e300, 0, -1})
  void anyNumberInAnyFieldIsJudged(double junk) {
    for (TraceField field : List.of(TraceField.PRECISION, TraceField.MU, TraceField.X)) {
      ModelLearner garbled =
          new ModelLearner(Model.CORRECT, true) {
            @Override
            public TraceRound ask(int round, double[] draw) {
              TraceRound answer = super.ask(round, draw);
              return round == 2 ? answer.and(Map.of(field, FieldValue.of(junk)), Set.of()) : answer;
            }
          };
      ChallengeResult result = ScenarioTest.play(garbled, Scenario.PLAIN, Setting.ADVERSARIAL, 1);
      assertThat(result.outcome()).as(field.key()).isEqualTo(Outcome.DEVIATES);
      assertThat(result.ruling().field()).isEqualTo(field);
    }
  }

  @Test
  void aRoundThatCannotBeJudgedIsNotPassedOver() {
    Ruling unjudged =
        new Ruling(Outcome.UNDECIDED, Ruling.NO_ROUND, null, "round 3 overflows", null);
    Challenge.Options options = new Challenge.Options(null, null, null, 1, 0);
    Map<Arena, Coverage> full = Map.of(new Arena(Setting.STOCHASTIC, 1, null, true), Coverage.NONE);
    Contestant.Greeting hello = new Contestant.Greeting("binary64", true);
    ChallengeResult result =
        new ChallengeResult(options, hello, 9, List.of(), full, null, unjudged, List.of());
    assertThat(new ChallengeReport(result, null).text())
        .startsWith("undecided")
        .contains("round 3 overflows");
  }

  @Test
  void theArenasFollowTheOptions() {
    Challenge.Options all = new Challenge.Options(null, null, null, 1, 0);
    assertThat(all.arenas(true))
        .extracting(Arena::dimension)
        .containsExactly(2, 2, 1, 1, 3, 3, 4, 4, 5, 5);
    assertThat(all.arenas(false))
        .extracting(Arena::lengthy)
        .containsExactly(false, false, true, true, false, false);
    Body third = Polytope.box(3, Rational.of(4, 3));
    Arena only = new Challenge.Options(Setting.STOCHASTIC, null, third, 1, 0).arenas(true).get(0);
    assertThat(only).hasToString("stochastic, d = 3");
    assertThat(((Polytope) only.body()).offset(0)).isEqualTo(Rational.ofDouble(4.0 / 3));
  }
}
