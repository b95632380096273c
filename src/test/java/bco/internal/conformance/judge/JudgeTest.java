package bco.internal.conformance.judge;

import static bco.testing.Givens.U;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import bco.internal.exact.Rational;
import bco.internal.format.TraceField;
import bco.internal.format.TraceReader;
import bco.testing.Traces;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgeTest {
  private static final String HEADER = Traces.HEADER;
  private static final String ADVERSARIAL = Traces.ADVERSARIAL;

  @ParameterizedTest
  @CsvSource({
    "precision, PRECISION",
    "mu, MU",
    "w, X",
    "x, X",
    "action, ACTION",
    "observed, Y",
    "y, Y",
    "g, G",
    "h, H"
  })
  void catchesAPlantedErrorInItsRoundAndField(String planted, TraceField caught) {
    for (String kind : List.of("binary64", "50-digits")) {
      List<String> lines = Traces.fixture("triangle-ridge." + kind, 2);
      var number = Pattern.compile("'" + planted + "': [\\[']*([-\\d.]+)").matcher(lines.get(2));
      assertThat(number.find()).isTrue();
      BigDecimal value = new BigDecimal(number.group(1));
      BigDecimal wrong = value.add(value.movePointLeft(kind.equals("binary64") ? 9 : 40));
      lines.set(
          2,
          new StringBuilder(lines.get(2))
              .replace(number.start(1), number.end(1), wrong.toString())
              .toString());
      assertThat(where(firstRuling(lines))).isEqualTo("DEVIATES 2 " + caught);
    }
  }

  @ParameterizedTest
  @CsvSource({"mu, NaN, MU", "x, -inf, X", "w, null, W", "action, 'Infinity', ACTION"})
  void aValueThatIsNotFiniteDeviates(String field, String value, TraceField caught) {
    String line =
        Traces.round(1, 4, 0).replace("'" + field + "':[0]", "'" + field + "':[" + value + "]");
    Ruling ruling = firstRuling(List.of(HEADER, line));
    assertThat(where(ruling)).isEqualTo("DEVIATES 1 " + caught);
    assertThat(ruling.reason())
        .isEqualTo("it holds \"" + value + "\", which is not a finite number");
  }

  @Test
  void roundsMustBeInOrder() {
    Ruling ruling = firstRuling(List.of(HEADER, Traces.round(1, 4, 0), Traces.round(3, 4, 0)));
    assertThat(where(ruling)).isEqualTo("DEVIATES 2 T");
    assertThat(ruling.values()).isEqualTo(new Ruling.Values(2, 3, null, null));
  }

  @Test
  void aRunMustStopAtABreakdown() {
    Ruling ruling = firstRuling(List.of(HEADER, Traces.round(1, 4, 2), Traces.round(2, -4, 0)));
    assertThat(where(ruling)).isEqualTo("DEVIATES 2 PRECISION");
    assertThat(ruling.reason()).contains("breaks down");
    assertThat(where(firstRuling(List.of(HEADER, Traces.round(1, 4, 1), Traces.round(2, 0, 0)))))
        .isEqualTo("UNDECIDED 2 PRECISION");
  }

  @Test
  void theStochasticSettingHasNoDecisions() {
    assertThat(firstRuling(List.of(HEADER, decided(1, 4, true, false))).reason())
        .isEqualTo("the stochastic setting has no bonuses");
    assertThat(firstRuling(List.of(HEADER, decided(1, 4, false, true))).reason())
        .isEqualTo("the stochastic setting has no restarts");
  }

  @Test
  void checksTheDecisionsOfTheAdversarialSetting() {
    String first = decided(1, 4, true, false);
    assertThat(firstRuling(List.of(ADVERSARIAL, first, decided(2, 2, false, false)))).isNull();
    assertThat(firstRuling(List.of(ADVERSARIAL, decided(1, 4, false, false))).reason())
        .isEqualTo("the first round of a stretch always takes a bonus");
    assertThat(firstRuling(List.of(ADVERSARIAL, first, decided(2, 2, true, false))).reason())
        .startsWith("case 4");
    assertThat(firstRuling(List.of(ADVERSARIAL, decided(1, 4, true, true))).reason())
        .startsWith("no restart is due");
  }

  /** With H = 0 the bounds are 4 for the P that was read, 4 for the sum, and 4 for inverting it. */
  @Test
  void thePrecisionsTolerance() {
    Ruling ruling = firstRuling(List.of(HEADER, Traces.round(1, 4, 0), Traces.round(2, 5, 0)));
    assertThat(ruling.values().tolerance()).isEqualTo(Rational.ofDouble(16 * 12 * U).round(3));
  }

  @Test
  void aHugeLossIsUndecided() {
    String huge = Traces.round(1, 4, 7).replace("7.0", "1e400");
    assertThat(firstRuling(List.of(HEADER, huge, Traces.round(2, 4, 0))).outcome())
        .isEqualTo(Outcome.UNDECIDED);
  }

  @Test
  void aHugeMeanDeviatesAlthoughItsSquareOverflows() {
    String huge = Traces.round(1, 4, 0).replace("'mu':[0]", "'mu':[1e160]");
    assertThat(where(firstRuling(List.of(HEADER.replace("'box'", "'ball'"), huge))))
        .isEqualTo("DEVIATES 1 MU");
  }

  /** With X = μ and Y = ¼, YR is ½, so the terms add ηYR/λ = ½ to θ = 1/32. */
  @Test
  void saysWhatItHasSeen() {
    TraceReader trace =
        Traces.reader(
            ADVERSARIAL, decided(1, 4, true, false).replace("'observed':0.0", "'observed':0.25"));
    try (Judge judge = new Judge(trace.header(), 0)) {
      judge.take(trace.next());
      assertThat(judge.wantsMore()).isTrue();
      assertThat(judge.suspects()).isEmpty();
      assertThat(judge.isBreakdownDue()).isFalse();
      assertThat(judge.restartTolerance())
          .isCloseTo(1e-10 * (1 / 32.0 + 0.5), withinPercentage(0.1));
    }
  }

  private static String decided(int t, double precision, boolean bonus, boolean restart) {
    return Traces.round(t, precision, 0)
        .replace("}", ",'bonus':" + bonus + ",'restart':" + restart + "}");
  }

  private static Ruling firstRuling(List<String> lines) {
    return Traces.audit(lines).ruling();
  }

  private static String where(Ruling ruling) {
    return ruling.outcome() + " " + ruling.round() + " " + ruling.field();
  }

  /** P becomes (1 − Y)·4. */
  @ParameterizedTest
  @CsvSource({
    "0.5, 0.5, ,",
    "0.5, 0.500000001, DEVIATES, it must be",
    "0.5, -0.5, DEVIATES, the covariance is not positive definite",
    "2, -0.25, DEVIATES, the run breaks down here",
    "1, 0, UNDECIDED, singular as printed"
  })
  void aRoundMayGiveItsCovariance(
      double observed, double covariance, Outcome outcome, String words) {
    String second = Traces.round(2, covariance, 0).replace("precision", "covariance");
    Ruling ruling = firstRuling(List.of(HEADER, Traces.round(1, 4, observed), second));
    assertThat(ruling == null ? null : ruling.outcome()).isEqualTo(outcome);
    assertThat(ruling == null || ruling.reason().contains(words)).isTrue();
  }

  /** Inverting Σ adds 4 to the factor of χ, for d = 1, beside the bounds of the test above. */
  @Test
  void theCovariancesTolerance() {
    String second = Traces.round(2, 0.2, 0).replace("precision", "covariance");
    assertThat(firstRuling(List.of(HEADER, Traces.round(1, 4, 0), second)).values().tolerance())
        .isEqualTo(Rational.ofDouble(16 * 16 * U).round(3));
  }

  @ParameterizedTest
  @CsvSource({"precision, 4", "covariance, 0.25"})
  void aMatrixMustBeSymmetric(String field, String diagonal) {
    String round =
        "{'t':1,'mu':[0,0],'%s':[[%s,1e-9],[-1e-9,%s]],'x':[0,0],'action':[0,0],'observed':0}"
            .formatted(field, diagonal, diagonal);
    assertThat(where(firstRuling(List.of(HEADER.replace("'dimension':1", "'dimension':2"), round))))
        .isEqualTo("DEVIATES 1 PRECISION");
  }
}
