package bco.internal.lemmas.constants;

import static bco.internal.lemmas.constants.Points.at;
import static bco.internal.lemmas.constants.Points.named;
import static bco.internal.lemmas.constants.Points.q;
import static bco.internal.lemmas.constants.SymbolicTuning.ADVERSARIAL;
import static bco.internal.lemmas.constants.SymbolicTuning.CORRECTED_ADVERSARIAL;
import static bco.internal.lemmas.constants.SymbolicTuning.CORRECTED_STOCHASTIC;
import static bco.internal.lemmas.constants.SymbolicTuning.STOCHASTIC;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.exact.Verdict;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The errata about the constants. Expected values are worked out from the paper's table. */
class TuningErrataTest {
  private static final Point LINE = at(1, "10", "100", "0.01");

  private static long leastL(SymbolicTuning tuning, String formula) {
    return new Inequality("", "", formula, tuning.formulas()).leastLogFactor(LINE);
  }

  @Test
  void varianceAtDimensionOne() {
    assertThat(named(ADVERSARIAL, "variance").obstacle(LINE)).contains("4 d^-2");
    assertThat(named(ADVERSARIAL, "variance").decide(at(2, "1", "1", "1"))).isEqualTo(Verdict.YES);
    assertThat(named(CORRECTED_ADVERSARIAL, "variance").decide(LINE)).isEqualTo(Verdict.YES);
  }

  @Test
  void confidenceMustBePolynomiallySmall() {
    Point loose = at(1, "100", "1e22", "0.01");
    assertThat(STOCHASTIC.value("epsilon", loose).lower()).isEqualTo(q("0.1"));
    assertThat(STOCHASTIC.value("1 / sigma^2", loose).lower()).isEqualTo(q("1.6e7"));
    assertThat(named(STOCHASTIC, "precision-cap").decide(loose)).isEqualTo(Verdict.NO);
    Point large = at(1, "100", "1e30", "1e-30");
    assertThat(named(STOCHASTIC, "approximation").decide(large)).isEqualTo(Verdict.NO);
    assertThat(named(STOCHASTIC, "failure-probability").decide(large)).isEqualTo(Verdict.NO);
  }

  @Test
  void focusRegionTooWide() {
    assertThat(Monomial.parse("lambda^2 F", STOCHASTIC.formulas())).hasToString("625 L^-1");
    assertThat(named(STOCHASTIC, "focus-quadratic").obstacle(LINE)).contains("625");
    assertThat(named(STOCHASTIC, "focus-concentration").obstacle(LINE)).contains("1250");
    assertThat(Monomial.parse("lambda^2 F", CORRECTED_STOCHASTIC.formulas())).hasToString("1 L^-2");
  }

  @Test
  void sandwichLosesAFactor() {
    assertThat(leastL(STOCHASTIC, "10 eta lambda L^2 d^0.5 n^0.5 <= 1 / 8")).isEqualTo(400);
    assertThat(named(STOCHASTIC, "sandwich").obstacle(LINE)).contains("400");
    // The corrected ratio is 2/L + 2/L⁶.
    assertThat(named(CORRECTED_STOCHASTIC, "sandwich").leastLogFactor(LINE)).isEqualTo(3);
  }

  /** The cited statements get L/1250, and all else the printed L. */
  @Test
  void printedTuningSuitsASmallerCitedL() {
    Point point = at(2, "1e8", "1e82", "1e-200");
    Map<String, String> definitions = new HashMap<>(STOCHASTIC.formulas());
    definitions.put("cited", "L / 1250");
    assertThat(STOCHASTIC.inequalities())
        .filteredOn(one -> one.decide(point) != Verdict.YES)
        .extracting(Inequality::id)
        .containsExactly("sandwich", "focus-quadratic", "focus-concentration");
    assertThat(
            List.of(
                "10 eta lambda cited^2 L d^0.5 n^0.5 + 10 eta lambda cited^2 L d^2 / epsilon <= 1 / 8",
                "lambda^2 F <= 1 / cited",
                "lambda^2 F <= 1 / (2 cited)",
                "17 log(105 d / (epsilon delta)) <= cited"))
        .allMatch(text -> new Inequality("", "", text, definitions).decide(point) == Verdict.YES);
  }

  /** A search over d, M, and L and n from their thresholds upwards, with δ = n⁻³. */
  @Test
  @Tag("slow")
  void correctedTuningsMeetEveryInequality() {
    Random random = new Random(1);
    for (int trial = 0; trial < Integer.getInteger("errata.effort", 1) * 12; trial++) {
      boolean adversarial = trial % 2 == 0;
      SymbolicTuning tuning = adversarial ? CORRECTED_ADVERSARIAL : CORRECTED_STOCHASTIC;
      int d = (int) Math.pow(1e9, Math.pow(random.nextDouble(), 3));
      Rational widthSquared = Rational.of(1, List.of(1, d, 1 + random.nextInt(d)).get(trial % 3));
      Rational l = q(adversarial ? "160579594" : "20000").timesPowerOfTen(extra(random));
      Point unit = new Point(d, widthSquared, Interval.of(l), Rational.ONE, Rational.ONE);
      Rational least = tuning.value("4 epsilon^2", unit).upper().floor().plus(Rational.ONE);
      Rational n = least.timesPowerOfTen(extra(random));
      Point point = unit.with(n, Rational.ONE.dividedBy(n.pow(3)));
      assertThat(tuning.inequalities())
          .filteredOn(one -> one.decide(point) != Verdict.YES)
          .extracting(Inequality::id)
          .as("%s at %s", tuning, point)
          .isEmpty();
    }
  }

  private static int extra(Random random) {
    return random.nextBoolean() ? 0 : random.nextInt(20);
  }

  @Test
  void uniformWidthLosesAFactor() {
    // Step 4 needs 3ηC ≤ γF/96: 12672 ≤ L^1.5 with the printed width, 12672 ≤ √L with Lemma 36's.
    String step = "33 eta L^%d d^0.5 n^0.5 / lambda <= gamma F / 96";
    assertThat(leastL(ADVERSARIAL, step.formatted(2))).isEqualTo(544);
    assertThat(leastL(ADVERSARIAL, step.formatted(3))).isEqualTo(12672L * 12672);
  }

  @Test
  void gradientSum() {
    assertThat(leastL(STOCHASTIC, "100 n d L^3 <= n d L^4 / 2")).isEqualTo(200);
    assertThat(named(STOCHASTIC, "gradient-sum").leastLogFactor(LINE)).isEqualTo(20_000);
  }

  @Test
  void convexifiedExponent() {
    assertThat(Monomial.parse("eta lambda L^3 n^0.5 d^0.5", ADVERSARIAL.formulas()))
        .hasToString("1 L^-3.5 d^-2");
  }
}
