package bco.internal.conformance.audit;

import static bco.internal.conformance.audit.Givens.U;
import static bco.internal.conformance.audit.Givens.formulas;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Rational;
import bco.internal.format.TraceField;
import bco.testing.Traces;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayTest {
  private static final String HEADER = Traces.HEADER;
  private static final String ADVERSARIAL =
      HEADER.replace("stochastic", "adversarial").replace("'fmax'", "'gamma':0.25,'fmax'");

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
      assertThat(where(firstFinding(lines))).isEqualTo("DEVIATES 2 " + caught);
    }
  }

  @ParameterizedTest
  @CsvSource({"mu, NaN, MU", "x, -inf, X", "w, null, W", "action, 'Infinity', ACTION"})
  void aValueThatIsNotFiniteDeviates(String field, String value, TraceField caught) {
    String line =
        Traces.round(1, 4, 0).replace("'" + field + "':[0]", "'" + field + "':[" + value + "]");
    Finding finding = firstFinding(List.of(HEADER, line));
    assertThat(where(finding)).isEqualTo("DEVIATES 1 " + caught);
    assertThat(finding.reason())
        .isEqualTo("it holds \"" + value + "\", which is not a finite number");
  }

  @Test
  void roundsMustBeInOrder() {
    Finding finding = firstFinding(List.of(HEADER, Traces.round(1, 4, 0), Traces.round(3, 4, 0)));
    assertThat(where(finding)).isEqualTo("DEVIATES 2 T");
    assertThat(finding.values()).isEqualTo(new Finding.Values(2, 3, null, null));
  }

  @Test
  void aRunMustStopAtABreakdown() {
    Finding finding = firstFinding(List.of(HEADER, Traces.round(1, 4, 2), Traces.round(2, -4, 0)));
    assertThat(where(finding)).isEqualTo("DEVIATES 2 PRECISION");
    assertThat(finding.reason()).contains("breaks down");
    assertThat(where(firstFinding(List.of(HEADER, Traces.round(1, 4, 1), Traces.round(2, 0, 0)))))
        .isEqualTo("UNDECIDED 2 PRECISION");
  }

  @Test
  void theStochasticSettingHasNoDecisions() {
    assertThat(firstFinding(List.of(HEADER, decided(1, 4, true, false))).reason())
        .isEqualTo("the stochastic setting has no bonuses");
    assertThat(firstFinding(List.of(HEADER, decided(1, 4, false, true))).reason())
        .isEqualTo("the stochastic setting has no restarts");
  }

  @Test
  void checksTheDecisionsOfTheAdversarialSetting() {
    String first = decided(1, 4, true, false);
    assertThat(firstFinding(List.of(ADVERSARIAL, first, decided(2, 2, false, false)))).isNull();
    assertThat(firstFinding(List.of(ADVERSARIAL, decided(1, 4, false, false))).reason())
        .isEqualTo("the first round of a stretch always takes a bonus");
    assertThat(firstFinding(List.of(ADVERSARIAL, first, decided(2, 2, true, false))).reason())
        .startsWith("case 4");
    assertThat(firstFinding(List.of(ADVERSARIAL, decided(1, 4, true, true))).reason())
        .startsWith("no restart is due");
  }

  @ParameterizedTest
  @CsvSource({
    "NONE, 4, true",
    "RESTART_KEEPS_POTENTIAL, 2, true",
    "RESTART_KEEPS_BONUSES, 4, false"
  })
  void aRestartResetsTheState(Mistake mistake, double precision, boolean bonus) {
    Formulas formulas = formulas(1, mistake);
    Replay replay = new Replay(formulas, Replay.State.initial(formulas), false);
    var trace =
        Traces.reader(ADVERSARIAL, decided(1, 4, true, true), decided(2, precision, bonus, false));
    assertThat(replay.check(trace.next())).isNull();
    assertThat(replay.state().last()).isNull();
    assertThat(replay.state().bonuses() == null).isEqualTo(bonus);
    assertThat(replay.check(trace.next())).isNull();
    assertThat(replay.state().rounds()).isEqualTo(2);
  }

  /** With H = 0 the bounds are 4 for the P that was read, 4 for the sum, and 4 for inverting it. */
  @Test
  void thePrecisionsTolerance() {
    Finding finding = firstFinding(List.of(HEADER, Traces.round(1, 4, 0), Traces.round(2, 5, 0)));
    assertThat(finding.values().tolerance()).isEqualTo(Rational.ofDouble(16 * 12 * U).round(3));
  }

  @Test
  void aHugeLossIsUndecided() {
    String huge = Traces.round(1, 4, 7).replace("7.0", "1e400");
    assertThat(firstFinding(List.of(HEADER, huge, Traces.round(2, 4, 0))).outcome())
        .isEqualTo(Outcome.UNDECIDED);
  }

  private static String decided(int t, double precision, boolean bonus, boolean restart) {
    return Traces.round(t, precision, 0)
        .replace("}", ",'bonus':" + bonus + ",'restart':" + restart + "}");
  }

  private static Finding firstFinding(List<String> lines) {
    var trace = Traces.reader(lines.toArray(String[]::new));
    Formulas formulas =
        new Formulas(trace.configuration(), new Arithmetic(trace.arithmetic()), Mistake.NONE);
    Replay replay = new Replay(formulas, Replay.State.initial(formulas), true);
    Finding finding = null;
    for (int t = 1; t < lines.size() && finding == null; t++) {
      finding = replay.check(trace.next());
    }
    return finding;
  }

  private static String where(Finding finding) {
    return finding.outcome() + " " + finding.round() + " " + finding.field();
  }
}
