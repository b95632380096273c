package bco.internal.conformance.audit;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.conformance.judge.Outcome;
import bco.internal.conformance.judge.Ruling;
import bco.internal.format.TraceField;
import bco.internal.format.TraceReader;
import bco.testing.Traces;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HintsTest {
  private static final String PLANE = Traces.HEADER.replace("'dimension':1", "'dimension':2");

  /** The first round must have P = 4I. The loss has 17 digits, so nothing looks rounded. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    [[4.000001,0],[0,4.000001]] | only the diagonal is off, by about 1.0e-06
    [[4.0039,0],[0,4.0039]] | only the diagonal is off, by about 0.0039
    [[4.0041,0],[0,4.0041]] |
    [[3.999999,0],[0,3.999999]] |
    [[4.000001,0],[0,4.000002]] |
    [[4.000001,1e-6],[1e-6,4.000001]] |
    [[0.250001,0],[0,0.25]] | this is the inverse
    [[0.25001,0],[0,0.25]] |
    """)
  void aWrongPrecision(String precision, String hint) {
    String round =
        "{'t':1,'mu':[0,0],'precision':"
            + precision
            + ",'x':[0,0],'action':[0,0],'observed':0.30000000000000004}";
    assertHint(Traces.audit(PLANE, round), hint);
  }

  @ParameterizedTest
  @CsvSource({"8.000008, 2.000002, true", "8.000008, 2.000008, true", "8.000008, 2.000004, false"})
  void jitterMayBeAShareOfEachEntry(String first, String second, boolean hinted) {
    Ruling.Values values =
        new Ruling.Values(mat("8 1; 1 2"), mat(first + " 1; 1 " + second), q("8e-6"), q("1e-12"));
    Ruling deviation = new Ruling(Outcome.DEVIATES, 2, TraceField.PRECISION, "", values);
    TraceReader trace = Traces.reader(Traces.HEADER, Traces.round(1, 4, 0));
    assertThat(Hints.of(deviation, trace.next(), trace.header(), false)).hasSize(hinted ? 1 : 0);
  }

  /** X = w/2 is inside K_ε, so the action must be X. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    binary64 | 0.123456 | 0.123457 | no number in this round has more than 6 decimals or 6 digits
    binary64 | 0.123456 | 0.133 | no number in this round
    binary64 | 0.123456 | 0.2 |
    binary64 | 0.1234567891 | 0.123457 | no number in this round has more than 10 decimals
    binary64 | 0.1234567891 | 0.12347 |
    binary64 | 0.12 | 0.121 | no number in this round
    binary64 | 0.012 | 0.013 |
    binary64 | 0.1234567890123456 | 0.1234567890124456 |
    decimal:8 | 0.123456 | 0.123556 | no number in this round
    decimal:7 | 0.123456 | 0.124456 |
    binary64 | 0.10000000149011612 | 0.10000000894069672 | every number in this round is a binary32 number
    binary64 | 0.10000000149011612 | 0.20000000298023224 |
    binary64 | 0.10000000149011612 | 0.10000000894069673 |
    """)
  void roundedNumbers(String arithmetic, String x, String action, String hint) {
    String round =
        "{'t':1,'mu':0,'precision':4,'x':" + x + ",'action':" + action + ",'observed':0}";
    assertHint(Traces.audit(Traces.HEADER.replace("binary64", arithmetic), round), hint);
  }

  @Test
  void aRepairedBreakdown() {
    assertHint(
        Traces.audit(Traces.HEADER, Traces.round(1, 4, 2), Traces.round(2, 1, 0)),
        "the run broke down here");
    assertHint(Traces.audit(Traces.HEADER, Traces.round(1, 4, 0.5), Traces.round(2, 1, 0)), null);
  }

  /** With Y = ½ a precision halves and a covariance doubles. */
  @ParameterizedTest
  @CsvSource({"0.5, false, true", "0.125, true, false", "7, true, true"})
  void theSecondRoundTellsACovarianceFromAWrongStart(double second, boolean named, boolean hinted) {
    AuditResult result =
        Traces.audit(Traces.HEADER, Traces.round(1, 0.25, 0.5), Traces.round(2, second, 0));
    assertThat(result.diagnosis().suspects()).hasSize(named ? 1 : 0);
    assertHint(result, hinted ? "this is the inverse" : null);
  }

  @Test
  void aFieldCalledCovarianceIsNotToldToTakeThatName() {
    assertHint(
        Traces.audit(Traces.HEADER, Traces.round(1, 4, 0).replace("precision", "covariance")),
        null);
  }

  /** The minimiser is 0. */
  @ParameterizedTest
  @CsvSource({"4e-6, 1e-5", "6e-6, 1e-4", "9e-4, 1e-3", "1.1e-3,"})
  void aSmallErrorInTheMeanLooksLikeASolver(double error, String advice) {
    AuditResult result = Traces.audit(Traces.HEADER, offCentre(error));
    assertThat(result.ruling().field()).isEqualTo(TraceField.MU);
    assertHint(
        result,
        advice == null
            ? null
            : "--solver-tolerance " + advice + " everything else in the trace is right");
  }

  @Test
  void theSolversHintVouchesOnlyForWhatItChecked() {
    String first = offCentre(4e-6);
    assertHint(
        Traces.audit(Traces.HEADER, first, "{'t':"), "not all of the trace could be checked");
    assertHint(
        Traces.audit(Traces.HEADER, first, Traces.round(2, 9, 0)),
        "still deviates, in round 2, field precision");
    assertHint(Traces.audit(List.of(Traces.HEADER, first), new Audit.Options(1e-6, false)), null);
  }

  @Test
  void theSolversHintDoesNotVouchForATraceOfTheWrongLength() {
    String first = offCentre(4e-6);
    String second =
        first
            .replace("'t':1", "'t':2")
            .replace("0.30000000000000004", "0")
            .replace("'precision':4", "'precision':2.8");
    String announced = Traces.HEADER.replace("'body'", "'rounds':2,'body'");
    assertHint(Traces.audit(announced, first, second), "everything else in the trace is right");
    assertHint(Traces.audit(announced, first), "not all of the trace could be checked");
    assertHint(
        Traces.audit(announced.replace("'rounds':2", "'rounds':1"), first, second),
        "not all of the trace could be checked");
  }

  private static String offCentre(double mean) {
    return "{'t':1,'mu':%s,'precision':4,'x':%s,'action':%s,'observed':0.30000000000000004}"
        .formatted(mean, mean, mean);
  }

  private static void assertHint(AuditResult result, String words) {
    assertThat(result.outcome()).isEqualTo(Outcome.DEVIATES);
    assertThat(result.diagnosis().hints())
        .hasSize(words == null ? 0 : 1)
        .allMatch(hint -> hint.contains(words));
  }
}
