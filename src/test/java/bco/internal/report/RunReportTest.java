package bco.internal.report;

import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.environment.Problem;
import bco.internal.environment.Simulation;
import bco.internal.exact.Range;
import bco.internal.exact.Rational;
import bco.internal.format.JsonInput;
import bco.internal.format.Node;
import bco.internal.lemmas.Conclusion;
import bco.internal.lemmas.Finding;
import bco.internal.lemmas.Kind;
import bco.internal.lemmas.Part;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.enclosed.Ratios;
import bco.testing.Problems;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RunReportTest {
  /** With w = 1 the first round pays ¾, and its focus interval is 0 ± √(9/4). */
  private static Problems oneRound() {
    return Problems.small().with("rounds", "1").without("seed").with("draws", "{'gaussian':[[1]]}");
  }

  static Node data(String html) {
    String start = "type=\"application/json\">";
    int from = html.indexOf(start) + start.length();
    return JsonInput.parse(html.substring(from, html.indexOf("</script>", from)), "page", 1);
  }

  private static Node page(Problems text, String best, List<Ratios> ratios, Finding... findings) {
    Problem problem = text.read();
    RunReport report = new RunReport(problem);
    report.watch(new Simulation(problem, 10).next());
    return data(report.html("</script>", Map.of("a", "b"), vec(best), List.of(findings), ratios));
  }

  private static Finding finding(String id, Conclusion verdict, Premises premises) {
    Integer round = verdict == Conclusion.VIOLATED ? 3 : null;
    return new Finding(
        id,
        List.of(
            new Part(
                "p",
                "x <= y",
                Kind.DETERMINISTIC,
                verdict,
                premises,
                1,
                round,
                Rational.of(1, 3),
                null,
                Map.of(),
                Map.of(),
                "Note.")));
  }

  private static Node values(Node chart, int line) {
    return chart.get("lines").items().get(line).get("values");
  }

  @Test
  void drawsRegretTheSandwichAndThePathOnALine() {
    Node page =
        page(
            oneRound().with("setting", "'adversarial'"),
            "-0.5",
            List.of(new Ratios(1, Range.of(0.7, 0.8), Range.of(1.1, 1.2))));
    List<Node> charts = page.get("charts").items(3);
    assertThat(page.get("title").text()).isEqualTo("</script>");
    assertThat(values(charts.get(0), 0).vector(1)).isEqualTo(vec("0.5"));
    assertThat(charts.get(0).get("bonuses").vector(1)).isEqualTo(vec("1"));
    assertThat(charts.get(0).get("restarts").items()).isEmpty();
    assertThat(charts.get(0).get("caption").text()).contains("bonuses");
    assertThat(values(charts.get(1), 0).vector(1)).isEqualTo(vec("0.7"));
    assertThat(values(charts.get(1), 1).vector(1)).isEqualTo(vec("1.2"));
    assertThat(charts.get(2).get("levels").vector(4)).isEqualTo(vec("-1 -0.8 0.8 1"));
    assertThat(values(charts.get(2), 0).vector(1)).isEqualTo(vec("0"));
    assertThat(values(charts.get(2), 1).vector(1)).isEqualTo(vec("-1.5"));
    assertThat(values(charts.get(2), 2).vector(1)).isEqualTo(vec("1.5"));
  }

  @Test
  void drawsThePlaneWithItsCorners() {
    Problems triangle =
        oneRound()
            .with("dimension", "2")
            .with("draws", "{'gaussian':[[1,0]]}")
            .with("body", "{'type':'polytope','a':[[-1,0],[0,-1],[3,4]],'b':[1,1,5]}")
            .with("loss", "{'type':'max-affine','slopes':[[0,0]],'offsets':[0.5]}");
    Node plane = page(triangle, "1 -1", List.of()).get("plane");
    assertThat(plane.get("body").rows(2))
        .hasSize(123)
        .contains(vec("3 -1"), vec("-1 2"), vec("-1 -1"));
    // The ray at 3° comes just after the one at 0°, and meets the facet 3x + 4y = 5.
    assertThat(plane.get("body").rows(2))
        .extracting(p -> p.round(3))
        .containsSequence(vec("1.67 0"), vec("1.56 0.0816"));
    assertThat(plane.get("ellipses").items(1).get(0).get("axes").rows(2))
        .containsExactly(vec("1.5 0"), vec("0 1.5"));
    assertThat(plane.get("path").rows(1)).containsExactly(vec("0"), vec("0"));
    assertThat(plane.get("best").vector(2)).isEqualTo(vec("1 -1"));
    assertThat(
            page(triangle.with("focus", "false"), "0 0", List.of())
                .get("plane")
                .get("ellipses")
                .items())
        .isEmpty();
  }

  @Test
  void theWorstVerdictsComeFirst() {
    Node page =
        page(
            oneRound(),
            "0",
            List.of(),
            finding("fine", Conclusion.HOLDS, Premises.MET),
            finding("off", Conclusion.VIOLATED, Premises.NOT_MET));
    assertThat(page.get("verdict").text())
        .startsWith("No deterministic")
        .endsWith("violated 1, holds 1.");
    assertThat(page.get("tone").text()).isEqualTo("open");
    Node first = page.get("checks").items(2).get(0);
    assertThat(first.get("heading").text()).isEqualTo("off violated in round 3");
    assertThat(first.get("tone").text()).isEqualTo("bad");
    assertThat(first.get("details").items(1).get(0).text())
        .isEqualTo("x <= y: violated, premises not-met, margin 0.3333. Note.");
  }

  @Test
  void onlyACheckedAndSettledRunIsGreen() {
    assertThat(
            page(oneRound(), "0", List.of(), finding("a", Conclusion.HOLDS, Premises.MET))
                .get("tone")
                .text())
        .isEqualTo("good");
    assertThat(
            page(oneRound(), "0", List.of(), finding("a", Conclusion.VIOLATED, Premises.MET))
                .get("tone")
                .text())
        .isEqualTo("bad");
    assertThat(page(oneRound(), "0", List.of()).get("tone").text()).isEqualTo("open");
    Node broken = page(Problems.breakingInRoundTwo(), "0", List.of());
    assertThat(broken.get("tone").text()).isEqualTo("bad");
    assertThat(broken.get("verdict").text())
        .isEqualTo("The run broke down. The paper's statements were not checked.");
  }
}
