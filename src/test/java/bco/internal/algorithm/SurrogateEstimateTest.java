package bco.internal.algorithm;

import static bco.internal.algorithm.Given.assertEncloses;
import static bco.internal.algorithm.Given.assertNear;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Vector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Expected values are mpmath's, from the ratio of Gaussian densities and numerical differentiation.
 */
class SurrogateEstimateTest {

  private final SurrogateEstimate estimate =
      new SurrogateEstimate(vec("0.25 -0.5"), mat("2 1; 1 3"), vec("1 0"), q("3"), q("0.25"));

  @Test
  void keepsItsRound() {
    assertThat(estimate.mean()).isEqualTo(vec("0.25 -0.5"));
    assertThat(estimate.precision()).isEqualTo(mat("2 1; 1 3"));
    assertThat(estimate.sample()).isEqualTo(vec("1 0"));
    assertThat(Vector.of(estimate.y(), estimate.lambda())).isEqualTo(vec("3 0.25"));
  }

  @Test
  void ratioAndValue() {
    assertEncloses(estimate.ratio(estimate.mean(), 30), "0.64052367922027523909800159646093", 28);
    assertEncloses(estimate.value(estimate.mean(), 30), "-1.3137158493566971308239808424689", 27);
    assertEncloses(estimate.ratio(vec("0.5 1"), 30), "2.3470094016606582246305533735482", 28);
    assertEncloses(estimate.value(vec("0.5 1"), 30), "19.164112819927898695566640482578", 27);
  }

  @Test
  void derivativesAtTheMean() {
    assertDerivatives(
        "0.25 -0.5",
        "6.8322525783496025503786836955832",
        "7.6862841506433028691760191575311",
        "4.3650502583900238516308256944004",
        "5.9782210060559022315813482336353",
        "5.1241894337622019127840127716874");
  }

  @Test
  void derivativesElsewhere() {
    assertDerivatives(
        "0.5 1",
        "18.776075213285265797044426988385",
        "13.29971994274372993957313578344",
        "6.2586917377617552656814756627951",
        "5.7371340929482756602080193575622",
        "-3.1076143003469826492793438186795");
  }

  @Test
  void sampleAtTheMeanAttainsTheLargestRatio() {
    Vector origin = vec("0 0");
    SurrogateEstimate central =
        new SurrogateEstimate(origin, mat("1 0; 0 1"), origin, q("1"), q("0.5"));
    assertEncloses(central.ratio(origin, 20), "4", 18);
  }

  /** Here ŝ''(0) = 16·exp(−3X²/2)·(X² − ¼), and X is just above ½. */
  @ParameterizedTest
  @CsvSource({"-9, 1.35760844009813e-8", "-40, 1.35760844093616e-39", "-5, 0.000135760006024923"})
  void anEntryInWhichMuchCancelsKeepsItsDigits(int tens, String expected) {
    Vector sample = vec("0.5").plus(vec("1.234567891234567891234567e" + tens));
    SurrogateEstimate near = new SurrogateEstimate(vec("0"), mat("1"), sample, q("1"), q("0.5"));
    assertNear(near.derivatives(vec("0"), 12).hessian().get(0, 0).dividedBy(q(expected)), "1", 10);
  }

  @Test
  void farSampleGivesNoStep() {
    // The exponent is 5000 − 20000.
    SurrogateEstimate far = new SurrogateEstimate(vec("0"), mat("1"), vec("100"), q("1"), q("0.5"));
    assertThat(far.derivatives(vec("0"), 20).gradient()).isEqualTo(vec("0"));
    assertThat(far.derivatives(vec("0"), 20).hessian()).isEqualTo(mat("0"));
  }

  private void assertDerivatives(String z, String... expected) {
    Derivatives found = estimate.derivatives(vec(z), 30);
    assertNear(found.gradient().get(0), expected[0], 27);
    assertNear(found.gradient().get(1), expected[1], 27);
    assertNear(found.hessian().get(0, 0), expected[2], 27);
    assertNear(found.hessian().get(0, 1), expected[3], 27);
    assertNear(found.hessian().get(1, 1), expected[4], 27);
    assertThat(found.hessian().isSymmetric()).isTrue();
  }
}
