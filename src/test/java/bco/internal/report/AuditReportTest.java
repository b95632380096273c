package bco.internal.report;

import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.conformance.audit.AuditResult;
import bco.internal.conformance.audit.Diagnosis;
import bco.internal.conformance.judge.Coverage;
import bco.internal.format.Node;
import bco.internal.format.TraceField;
import bco.testing.Traces;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AuditReportTest {
  private static final AuditResult CONFORMS =
      new AuditResult(
          "t.jsonl",
          "binary64",
          3,
          null,
          Diagnosis.NONE,
          Coverage.NONE,
          false,
          Map.of(),
          List.of(),
          List.of("n"));

  @Test
  void drawsEachFieldWithinTheScaleAndWithGaps() {
    AuditReport report = new AuditReport();
    report.onRound(1, Map.of(TraceField.MU, 0.0));
    report.onRound(2, Map.of(TraceField.MU, 0.5, TraceField.G, 0.25));
    report.onRound(3, Map.of(TraceField.MU, Double.POSITIVE_INFINITY));
    Node page = RunReportTest.data(report.html(CONFORMS));
    assertThat(page.get("verdict").text()).startsWith("t.jsonl: conforms");
    assertThat(page.get("tone").text()).isEqualTo("good");
    Node chart = page.get("charts").items(1).get(0);
    assertThat(chart.get("logarithmic").bool()).isTrue();
    List<Node> lines = chart.get("lines").items(2);
    assertThat(lines.get(0).get("values").vector(3)).isEqualTo(vec("1e-6 0.5 1e12"));
    assertThat(lines.get(1).get("values").items())
        .extracting(Node::isNull)
        .containsExactly(true, false, true);
  }

  @Test
  void aTraceWithoutRoundsHasNoChart() {
    assertThat(RunReportTest.data(new AuditReport().html(CONFORMS)).get("charts").items())
        .isEmpty();
  }

  @Test
  void aRunThatLeftMistakesUnseenIsNotShownAsGood() {
    AuditResult quiet = Traces.audit(Traces.HEADER, Traces.round(1, 4, 0));
    String html = new AuditReport().html(quiet);
    assertThat(RunReportTest.data(html).get("tone").text()).isEqualTo("open");
    assertThat(html)
        .contains(
            "could not show",
            "sample-inside (1), mean-free (1)",
            "sample-outside, sample-far-outside,");
    assertThat(
            RunReportTest.data(
                    new AuditReport().html(Traces.audit(Traces.HEADER, Traces.round(1, 5, 0))))
                .get("tone")
                .text())
        .isEqualTo("bad");
  }
}
