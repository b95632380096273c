package bco.internal.conformance.operations;

import static bco.internal.conformance.operations.Examples.plain;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.algorithm.Setting;
import bco.internal.conformance.mistakes.Mistake;
import bco.internal.conformance.model.Model;
import bco.internal.conformance.operations.LossInput.QuadraticInput;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each wrong value is worked by hand from the row of specs/mistakes.md. */
class ModellingTest {
  private static String answer(Modelling with, Input<?> input) {
    return plain(
        Entries.map(
            with.answer(input).orElseThrow(), x -> x.plus(q("1000")).round(15).minus(q("1000"))));
  }

  private static String wrong(Mistake mistake, Input<?> input) {
    return answer(Modelling.of(mistake), input);
  }

  @ParameterizedTest
  @CsvSource({
    "NO_PROJECTION, 4",
    "RADIAL_PROJECTION, 1.5",
    "EUCLIDEAN_PROJECTION, 1",
    "NO_FOCUS, 1.5",
    "LATEST_FOCUS_ONLY, 1.25"
  })
  void inTheMean(Mistake mistake, String mean) {
    assertThat(wrong(mistake, Examples.CONSTRAINED)).isEqualTo("{mu:[" + mean + "]}");
  }

  @Test
  void inTheSampleAndTheAction() {
    assertThat(wrong(Mistake.PRECISION_AS_COVARIANCE, Examples.DRAW)).isEqualTo("{x:[5,3]}");
    assertThat(wrong(Mistake.NUDGE_WITHOUT_EPSILON, Examples.extension("3")))
        .isEqualTo("{overshoot:2,nudge:1,e:2,f:3}");
    assertThat(wrong(Mistake.UNSHRUNK_GAUGE, Examples.ACTION)).isEqualTo("{action:[2],y:4.75}");
  }

  @Test
  void inTheEstimateAndTheUpdate() {
    assertThat(wrong(Mistake.RATIO_NO_PREFACTOR, Examples.RATIO)).isEqualTo("{ratio:1}");
    assertThat(wrong(Mistake.RATIO_NO_PREFACTOR, Examples.ESTIMATE))
        .isEqualTo("{value:3,gradient:[24],hessian:[[72]]}");
    assertThat(wrong(Mistake.BONUS_HALF, Examples.UPDATE))
        .isEqualTo("{precision:[[7]],linear:[-3.5]}");
  }

  @Test
  void inTheBonus() {
    assertThat(wrong(Mistake.LOEWNER_ENTRYWISE, new LoewnerInput(mat("1 0; 0 1"), mat("1 2; 2 1"))))
        .isEqualTo("{holds:true}");
    assertThat(wrong(Mistake.BONUS_NO_CAP, Examples.bonus("2", "4", "144"))).isEqualTo("{case:2}");
    assertThat(wrong(Mistake.BONUS_INCLUDES_CURRENT, Examples.bonus("2", "4", "144")))
        .isEqualTo("{case:1}");
  }

  @ParameterizedTest
  @CsvSource({
    "RESTART_THRESHOLD_16, 0.93, true",
    "RESTART_THRESHOLD_16, 0.94, false",
    "RESTART_AT_MEAN, 1.248, true",
    "RESTART_AT_MEAN, 1.249, false"
  })
  void inTheRestart(Mistake mistake, String threshold, boolean restart) {
    assertThat(wrong(mistake, Examples.restart(threshold))).isEqualTo("{restart:" + restart + "}");
  }

  @Test
  void inARoundWhoseLaterStepsFollowFromTheWrongValue() {
    assertThat(wrong(Mistake.HESSIAN_NO_LAMBDA, Examples.round(Setting.STOCHASTIC, "4")))
        .endsWith("h:[[-16]],nextPrecision:[[-4]],nextLinear:[0]}");
  }

  /** With w = 0, X is the mean, and b gains −(η/2)Hμ = 4μ. */
  @ParameterizedTest
  @CsvSource({"0.125, 0.125, 0.5", "0.124, 0, 0"})
  void goesOnFromAProgramsMeanOnlyWithinReach(double reach, String x, String linear) {
    Modelling with = new Modelling(Model.CORRECT, Evaluation.ROUGH, List.of(vec("0.125")), reach);
    assertThat(answer(with, Examples.round(Setting.STOCHASTIC, "4")))
        .contains("mu:[0],x:[" + x + "]", "nextLinear:[" + linear + "]");
  }

  @Test
  void hasNoAnswerWhereAStepFails() {
    assertThat(Modelling.of(Model.CORRECT).answer(new SampleInput(vec("0"), mat("0"), vec("1"))))
        .isEmpty();
  }

  /** With Y = 0 nothing changes, so μ stays 0. */
  @ParameterizedTest
  @CsvSource({"0, 3", "1, 2"})
  void endsARunWhereTheProgramPartsFromIt(String second, int rounds) {
    RunInput run =
        RunInput.written(
            Examples.setup(Setting.STOCHASTIC),
            new QuadraticInput(mat("0"), vec("0"), q("0")),
            Collections.nCopies(3, vec("0")),
            Collections.nCopies(3, q("0")));
    Modelling with =
        new Modelling(Model.CORRECT, Evaluation.ROUGH, List.of(vec("0"), vec(second)), 0.5);
    assertThat(run.modelled(with).trace()).hasSize(rounds);
  }
}
