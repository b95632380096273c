package bco.internal.conformance.vectors;

import static bco.internal.conformance.vectors.Examples.plain;
import static bco.internal.conformance.vectors.Examples.read;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.algorithm.Setting;
import bco.internal.exact.Verdict;
import bco.internal.format.Json;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked by hand from specs/algorithm.md; see {@link Examples}. */
class OperationTest {
  private static String output(Operation operation, Json input) {
    return plain(Entries.map(operation.evaluate(read(input)), x -> x.round(15)));
  }

  @Test
  void placesAPoint() {
    assertThat(output(Operation.GAUGE, Examples.outside())).isEqualTo("{gauge:1.5}");
    assertThat(output(Operation.EXTENSION, Examples.outside()))
        .isEqualTo("{overshoot:2,nudge:4,e:5,f:9}");
    assertThat(output(Operation.ACTION, Examples.outside())).isEqualTo("{action:[1.5],y:9}");
  }

  @Test
  void readsAnEllipsoidsCentre() {
    Json body = Json.of("type", "ellipsoid").put("q", mat("0.25"));
    Json input = Examples.outside().put("body", body);
    assertThat(output(Operation.GAUGE, input)).isEqualTo("{gauge:1.5}");
    body.put("centre", vec("1"));
    assertThat(output(Operation.GAUGE, input)).isEqualTo("{gauge:1}");
  }

  @Test
  void minimisesOverTheBodyAndEveryEllipsoid() {
    assertThat(output(Operation.MINIMISER, Examples.constrained())).isEqualTo("{mu:[1]}");
    assertThat(output(Operation.MINIMISER, Examples.constrained().put("ellipsoids", List.of())))
        .isEqualTo("{mu:[1.5]}");
  }

  @Test
  void samplesEstimatesAndUpdates() {
    assertThat(output(Operation.SAMPLE, Examples.draw())).isEqualTo("{x:[1.5,1]}");
    assertThat(output(Operation.RATIO, Examples.estimate())).isEqualTo("{ratio:2}");
    assertThat(output(Operation.ESTIMATE, Examples.estimate()))
        .isEqualTo("{value:9,gradient:[48],hessian:[[144]]}");
    assertThat(output(Operation.UPDATE, Examples.update()))
        .isEqualTo("{precision:[[6]],linear:[-1.5]}");
  }

  @ParameterizedTest
  @CsvSource({"2, 4, 144, 1", "2, 4, 145, 2", "7, 3, 145, 3", "2, 3, 145, 4"})
  void numbersTheBonusCases(String mean, String precision, String fmax, int number) {
    Json input = Examples.bonus(mean, precision, fmax);
    assertThat(output(Operation.BONUS, input)).isEqualTo("{case:" + number + "}");
    assertThat(output(Operation.BONUS_CENTRE, input)).isEqualTo("{z:[2],c:6}");
  }

  @Test
  void comparesAWithB() {
    assertThat(output(Operation.LOEWNER, Json.of("a", mat("1")).put("b", mat("2"))))
        .isEqualTo("{holds:true}");
    assertThat(output(Operation.LOEWNER, Json.of("a", mat("2")).put("b", mat("1"))))
        .isEqualTo("{holds:false}");
  }

  @Test
  void restartsUpToTheLeastExcess() {
    assertThat(output(Operation.RESTART, Examples.restart("0.941"))).isEqualTo("{restart:true}");
    assertThat(output(Operation.RESTART, Examples.restart("0.942"))).isEqualTo("{restart:false}");
    assertThatThrownBy(() -> Steps.decided(Verdict.UNDECIDED)).isInstanceOf(Unfit.class);
  }

  @Test
  void tabulatesTheTuningsWhereLIsC() {
    Json input =
        Json.of("dimension", 1).put("horizon", q("1")).put("delta", q("1")).put("c", q("4"));
    assertThat(output(Operation.TUNING, input.put("setting", Setting.ADVERSARIAL)))
        .isEqualTo(
            "{logFactor:4,eta:0.125,lambda:0.0009765625,sigma2:1,epsilon:131072,gamma:0.0625,"
                + "fmax:65536,coefficient:10,threshold:327808}");
    assertThat(output(Operation.TUNING, input.put("setting", Setting.STOCHASTIC).put("m", q("2"))))
        .isEqualTo(
            "{logFactor:4,eta:2,lambda:0.0390625,sigma2:0.000244140625,epsilon:2048,gamma:0,fmax:102400}");
  }

  /** SplitMix64's well-known first output from the state 0 is 0xE220A8397B1DCDAF. */
  @Test
  void printsTheGeneratorsOutputsUnsigned() {
    assertThat(output(Operation.GENERATOR, Json.of("seed", "0").put("count", 1)))
        .startsWith("{outputs:[16294208416658607535],uniforms:[0.");
  }

  @Test
  void playsARound() {
    String start = "{breakdown:false,mu:[0],x:[0],action:[0],y:0.5,g:[0],h:[[-8]],";
    assertThat(output(Operation.ROUND, Examples.round(Setting.STOCHASTIC)))
        .isEqualTo(start + "nextPrecision:[[0]],nextLinear:[0]}");
    assertThat(output(Operation.ROUND, Examples.round(Setting.ADVERSARIAL)))
        .isEqualTo(start + "bonus:true,restart:false,nextPrecision:[[-2]],nextLinear:[0]}");
    assertThat(
            output(Operation.ROUND, Examples.round(Setting.STOCHASTIC).put("precision", mat("0"))))
        .isEqualTo("{breakdown:true}");
  }

  /** The first round is that of {@link Examples#round}, which leaves P = 0. */
  @ParameterizedTest
  @CsvSource({"1, false", "2, true"})
  void aRunBreaksDownOnlyIfARoundIsLeft(int rounds, boolean breakdown) {
    Json problem =
        Examples.configuration(Setting.STOCHASTIC)
            .put("rounds", rounds)
            .put(
                "loss",
                Json.of("type", "quadratic")
                    .put("a", mat("0"))
                    .put("b", vec("0"))
                    .put("c", q("0.375")))
            .put("draws", Json.of("gaussian", List.of(vec("0"))).put("noise", List.of(q("0.125"))));
    assertThat(output(Operation.RUN, problem))
        .isEqualTo(
            "{trace:[{precision:[[4]],mu:[0],x:[0],action:[0],observed:0.5}],breakdown:"
                + breakdown
                + "}");
  }
}
