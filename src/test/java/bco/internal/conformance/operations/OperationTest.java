package bco.internal.conformance.operations;

import static bco.internal.conformance.operations.Examples.plain;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.algorithm.Setting;
import bco.internal.conformance.operations.BodyInput.EllipsoidInput;
import bco.internal.conformance.operations.LossInput.QuadraticInput;
import bco.internal.exact.Verdict;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked by hand from specs/algorithm.md; see {@link Examples}. */
class OperationTest {
  private static String output(Input<?> input) {
    return plain(Evaluation.unmoved(15).rounded(input.answer(Evaluation.ROUGH)));
  }

  @Test
  void placesAPoint() {
    assertThat(output(new GaugeInput(Examples.BODY, vec("3")))).isEqualTo("{gauge:1.5}");
    assertThat(output(Examples.extension("3"))).isEqualTo("{overshoot:2,nudge:4,e:5,f:9}");
    assertThat(output(Examples.ACTION)).isEqualTo("{action:[1.5],y:9}");
  }

  @Test
  void readsAnEllipsoidsCentre() {
    BodyInput centred = new EllipsoidInput(mat("0.25"), Optional.empty());
    assertThat(output(new GaugeInput(centred, vec("3")))).isEqualTo("{gauge:1.5}");
    BodyInput shifted = new EllipsoidInput(mat("0.25"), Optional.of(vec("1")));
    assertThat(output(new GaugeInput(shifted, vec("3")))).isEqualTo("{gauge:1}");
  }

  @Test
  void minimisesOverTheBodyAndEveryEllipsoid() {
    assertThat(output(Examples.CONSTRAINED)).isEqualTo("{mu:[1]}");
    assertThat(
            output(
                new MinimiserInput(
                    Examples.BODY, q("0.25"), mat("2"), vec("-8"), q("4"), List.of())))
        .isEqualTo("{mu:[1.5]}");
  }

  @Test
  void samplesEstimatesAndUpdates() {
    assertThat(output(Examples.DRAW)).isEqualTo("{x:[1.5,1]}");
    assertThat(output(Examples.RATIO)).isEqualTo("{ratio:2}");
    assertThat(output(Examples.ESTIMATE)).isEqualTo("{value:9,gradient:[48],hessian:[[144]]}");
    assertThat(output(Examples.UPDATE)).isEqualTo("{precision:[[6]],linear:[-1.5]}");
  }

  @ParameterizedTest
  @CsvSource({"2, 4, 144, 1", "2, 4, 145, 2", "7, 3, 145, 3", "2, 3, 145, 4"})
  void numbersTheBonusCases(String mean, String precision, String fmax, int number) {
    BonusInput input = Examples.bonus(mean, precision, fmax);
    assertThat(output(input)).isEqualTo("{case:" + number + "}");
    assertThat(output(Examples.BONUSES)).isEqualTo("{z:[2],c:6}");
  }

  @Test
  void comparesAWithB() {
    assertThat(output(new LoewnerInput(mat("1"), mat("2")))).isEqualTo("{holds:true}");
    assertThat(output(new LoewnerInput(mat("2"), mat("1")))).isEqualTo("{holds:false}");
  }

  @Test
  void restartsUpToTheLeastExcess() {
    assertThat(output(Examples.restart("0.941"))).isEqualTo("{restart:true}");
    assertThat(output(Examples.restart("0.942"))).isEqualTo("{restart:false}");
    assertThatThrownBy(() -> RestartInput.decided(Verdict.UNDECIDED))
        .isInstanceOf(UnsuitableInput.class);
  }

  @Test
  void tabulatesTheTuningsWhereLIsC() {
    assertThat(
            output(
                new TuningInput(1, Setting.ADVERSARIAL, q("1"), q("1"), q("4"), Optional.empty())))
        .isEqualTo(
            "{logFactor:4,eta:0.125,lambda:0.0009765625,sigma2:1,epsilon:131072,gamma:0.0625,"
                + "fmax:65536,coefficient:10,threshold:327808}");
    assertThat(
            output(
                new TuningInput(
                    1, Setting.STOCHASTIC, q("1"), q("1"), q("4"), Optional.of(q("2")))))
        .isEqualTo(
            "{logFactor:4,eta:2,lambda:0.0390625,sigma2:0.000244140625,epsilon:2048,gamma:0,fmax:102400}");
  }

  /** SplitMix64's well-known first output from the state 0 is 0xE220A8397B1DCDAF. */
  @Test
  void printsTheGeneratorsOutputsUnsigned() {
    assertThat(output(new GeneratorInput("0", 1)))
        .startsWith("{outputs:[16294208416658607535],uniforms:[0.");
  }

  @Test
  void playsARound() {
    String start = "{breakdown:false,mu:[0],x:[0],action:[0],y:0.5,g:[0],h:[[-8]],";
    assertThat(output(Examples.round(Setting.STOCHASTIC, "4")))
        .isEqualTo(start + "nextPrecision:[[0]],nextLinear:[0]}");
    assertThat(output(Examples.round(Setting.ADVERSARIAL, "4")))
        .isEqualTo(start + "bonus:true,restart:false,nextPrecision:[[-2]],nextLinear:[0]}");
    assertThat(output(Examples.round(Setting.STOCHASTIC, "0"))).isEqualTo("{breakdown:true}");
  }

  /** The first round is that of {@link Examples#round}, which leaves P = 0. */
  @ParameterizedTest
  @CsvSource({"1, false", "2, true"})
  void aRunBreaksDownOnlyIfARoundIsLeft(int rounds, boolean breakdown) {
    RunInput problem =
        RunInput.written(
            Examples.setup(Setting.STOCHASTIC),
            new QuadraticInput(mat("0"), vec("0"), q("0.375")),
            Collections.nCopies(rounds, vec("0")),
            Collections.nCopies(rounds, q("0.125")));
    assertThat(output(problem))
        .isEqualTo(
            "{trace:[{precision:[[4]],mu:[0],x:[0],action:[0],observed:0.5}],breakdown:"
                + breakdown
                + "}");
  }
}
