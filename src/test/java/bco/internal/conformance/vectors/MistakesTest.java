package bco.internal.conformance.vectors;

import static bco.internal.conformance.vectors.Examples.plain;
import static bco.internal.conformance.vectors.Examples.read;
import static bco.testing.Exact.mat;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.algorithm.Setting;
import bco.internal.format.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each wrong value is worked by hand from the row of specs/mistakes.md. */
class MistakesTest {
  private static String wrong(Operation operation, Json input) {
    Json mistakes = Mistakes.of(operation, read(input), operation.evaluate(read(input)));
    return plain(Entries.map(mistakes, x -> x.round(15)));
  }

  @Test
  void inTheMean() {
    assertThat(wrong(Operation.MINIMISER, Examples.constrained()))
        .isEqualTo(
            "{no-projection:{mu:[4]},radial-projection:{mu:[1.5]},euclidean-projection:{mu:[1]},"
                + "unshrunk-mean:{mu:[1]},no-focus:{mu:[1.5]},latest-focus-only:{mu:[1.25]}}");
  }

  @Test
  void inTheSample() {
    assertThat(wrong(Operation.SAMPLE, Examples.draw()))
        .isEqualTo(
            "{precision-as-covariance:{x:[5,3]},covariance-as-root:{x:[1.5,0]},transposed-factor:{x:[2,0]}}");
  }

  @Test
  void inTheAction() {
    assertThat(wrong(Operation.EXTENSION, Examples.outside()))
        .isEqualTo("{unshrunk-gauge:{overshoot:1.5},nudge-without-epsilon:{nudge:1}}");
    assertThat(wrong(Operation.ACTION, Examples.outside()))
        .isEqualTo(
            "{unshrunk-gauge:{action:[2]},unprojected-action:{action:[3]},single-nudge:{y:5},"
                + "no-nudge:{y:1},nudge-without-epsilon:{y:3},unscaled-loss:{y:8.5}}");
  }

  @Test
  void inTheEstimate() {
    assertThat(wrong(Operation.RATIO, Examples.estimate()))
        .isEqualTo(
            "{ratio-no-prefactor:{ratio:1},ratio-power-one:{ratio:2},ratio-no-half:{ratio:2}}");
    assertThat(wrong(Operation.ESTIMATE, Examples.estimate()))
        .contains(
            "ratio-no-prefactor:{gradient:[24],hessian:[[72]]}",
            "gradient-lambda-power:{gradient:[24]}",
            "hessian-no-lambda:{hessian:[[288]]}",
            "hessian-no-centring:{hessian:[[192]]}");
  }

  @Test
  void inTheBonus() {
    assertThat(wrong(Operation.LOEWNER, Json.of("a", mat("1 0; 0 1")).put("b", mat("1 2; 2 1"))))
        .isEqualTo("{loewner-entrywise:{holds:true},loewner-total-order:{holds:true}}");
    assertThat(wrong(Operation.BONUS, Examples.bonus("2", "4", "144")))
        .contains("bonus-includes-current:{case:1}", "bonus-no-cap:{case:2}");
    assertThat(wrong(Operation.BONUS, Examples.bonus("7", "3", "145")))
        .contains("bonus-no-distance:{case:4}");
  }

  @Test
  void inTheUpdate() {
    assertThat(wrong(Operation.UPDATE, Examples.update()))
        .isEqualTo(
            "{full-hessian-step:{precision:[[10]],linear:[-9.5]},bonus-half:{precision:[[7]],linear:[-3.5]},"
                + "gradient-sign:{precision:[[6]],linear:[-4.5]},uncentred-hessian:{linear:[6.5]},uncentred-bonus:{linear:[-5.5]}}");
  }

  @ParameterizedTest
  @CsvSource({
    "0.93, restart-threshold-16:{restart:true}",
    "0.94, restart-threshold-16:{restart:false}",
    "1.248, restart-at-mean:{restart:true}",
    "1.249, restart-at-mean:{restart:false}"
  })
  void inTheRestart(String threshold, String answer) {
    assertThat(wrong(Operation.RESTART, Examples.restart(threshold))).contains(answer);
  }

  @Test
  void inARoundUnderItsOwnFieldNames() {
    assertThat(wrong(Operation.ROUND, Examples.round(Setting.ADVERSARIAL)))
        .contains(
            "hessian-no-lambda:{h:[[-16]]}",
            "bonus-includes-current:{bonus:false}",
            "bonus-half:{nextPrecision:[[-1]],nextLinear:[0]}");
  }
}
