package bco.internal.cli;

import static bco.internal.lemmas.constants.SymbolicTuning.ADVERSARIAL;
import static bco.internal.lemmas.constants.SymbolicTuning.CORRECTED_STOCHASTIC;
import static bco.internal.lemmas.constants.SymbolicTuning.STOCHASTIC;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.lemmas.constants.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** At d = M = 1, L = 10 and n = 10¹², the tuning is in powers of ten, so it is checked by hand. */
class ConstantsReportTest {
  private static final Point POINT = withL(Interval.of(Rational.of(10)));

  /** 4·20000¹⁰ + 1. */
  private static final String LEAST_HORIZON = "4.096" + "0".repeat(39) + "1e43";

  private static Point withL(Interval l) {
    return new Point(1, Rational.ONE, l, Rational.parse("1e12"), Rational.parse("1e-12"));
  }

  @Test
  void textOfAnObstructedTuning() {
    // C = 10/(1 + 12 log 10), and later 20000/(1 + 89 log 10).
    assertThat(new ConstantsReport(STOCHASTIC, POINT).text())
        .startsWith(
            """
            The paper's stochastic tuning at d = 1, n = 1e12, delta = 1e-12, M = 1, C = 0.34927, L = 10
              eta      0.000001     eta = M d / n^0.5
              lambda   0.005        lambda = 5 / (M d^1.5 L^3)
              sigma2   0.0000625    sigma = 1 / (4 M d^0.5 L^1.5)
              epsilon  0.1          epsilon = M d^2 L^5 / n^0.5
              fmax     2500000      F = 25 M^2 d^3 L^5

            inequality           verdict   left/right   L at least where: formula
            epsilon              holds     0.2          1          Section 3: 2 epsilon < 1
            """)
        .contains("\nfocus-quadratic      violated  625          no L       Lemma 27: ")
        .endsWith(
            """
            The bound on L is for every n and delta; the given ones may need more.
            Lip bounds the extension's slope (Lemma 22), and W the confidence width (Step 2).

            No L >= 1 meets sandwich, whatever n and delta are: left/right is at least 400.
            No L >= 1 meets focus-quadratic, whatever n and delta are: left/right is at least 625.
            No L >= 1 meets focus-concentration, whatever n and delta are: left/right is at least 1250.
            These are side conditions of the proof, read with one L throughout. They do not show \
            that the algorithm fails with this tuning.
            With --corrected, eta = M d / (4 L n^0.5); lambda = 1 / (10 M d^1.5 L^3); \
            F = 100 M^2 d^3 L^4. Then:
            All hold at L = 20000, delta = 1e-89 and n = %s (C is about 97.12, n about 4.096e43).
            A smaller whole L breaks gradient-sum, and a smaller n breaks epsilon.
            """
                .formatted(LEAST_HORIZON));
  }

  @Test
  void jsonOfAnObstructedTuning() {
    assertThat(new ConstantsReport(STOCHASTIC, POINT).json().toString().replace('"', '\''))
        .startsWith("{'setting':'stochastic','corrected':false,'dimension':1,")
        .contains("'m':{'lower':'1','upper':'1'},'l':{'lower':'10','upper':'10'},")
        .contains("'fmax':{'formula':'F = 25 M^2 d^3 L^5','value':{'lower':'2500000',")
        .contains(
            "{'id':'epsilon','where':'Section 3','formula':'2 epsilon < 1','verdict':'holds',"
                + "'ratio':{'lower':'0.2','upper':'0.2'},'leastL':'1','obstacle':null}")
        .contains("'leastL':null,'obstacle':'625'}")
        .contains("'smallest':null,'correction':{'changes':['eta = M d / (4 L n^0.5)',")
        .contains("'smallest':{'l':'20000','horizon':'" + LEAST_HORIZON + "','delta':'1e-89',")
        .endsWith("'binding':'gradient-sum'}}}");
  }

  @Test
  void correctedTuningNeedsNoCorrection() {
    Interval around = Interval.of(Rational.of(19_999), Rational.of(20_001));
    ConstantsReport report = new ConstantsReport(CORRECTED_STOCHASTIC, withL(around));
    assertThat(report.text())
        .startsWith("The corrected stochastic")
        .contains("\ngradient-sum         undecided ", "\n\nAll hold at L = 20000,");
    assertThat(report.json().toString().replace('"', '\''))
        .contains("'corrected':true")
        .endsWith("'binding':'gradient-sum'},'correction':null}");
  }

  @Test
  void adversarialTuningOnTheLine() {
    assertThat(new ConstantsReport(ADVERSARIAL, POINT).text())
        .startsWith("The paper's adversarial")
        .contains("  gamma    0.025 ", "With --corrected, sigma = 1 / (2 d). Then:");
  }

  @ParameterizedTest
  @CsvSource({"1/3, 0.33333", "1e9, 1000000000", "1e10, 1e10", "1e-8, 0.00000001", "-1e-9, -1e-9"})
  void showsAFewDigits(String number, String shown) {
    assertThat(ConstantsReport.about(Rational.parse(number))).isEqualTo(shown);
  }
}
