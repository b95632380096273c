package bco.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.format.Node;
import bco.testing.Bco;
import bco.testing.Fixtures;
import bco.testing.Traces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditCommandTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({"conforms, 0", "deviates, 1", "undecided, 3"})
  void readsStandardInput(String verdict, int code) {
    Bco result = Bco.withInput(trace(verdict), "audit", "--json", "-");
    assertThat(result.exitCode()).isEqualTo(code);
    assertThat(result.json().get("verdict").text()).isEqualTo(verdict);
    assertThat(result.json().get("file").text()).isEqualTo("standard input");
  }

  @ParameterizedTest
  @CsvSource({
    "conforms, conforms, 0",
    "undecided, conforms, 3",
    "deviates, undecided, 1",
    "unreadable, deviates, 2"
  })
  void theWorstOfSeveralTracesWins(String worse, String better, int code) throws IOException {
    Bco result = Bco.run("audit", "--json", file(worse), file(better));
    assertThat(result.exitCode()).isEqualTo(code);
    assertThat(result.json().get("verdict").text()).isEqualTo(worse);
    assertThat(result.json().get("traces").items())
        .map(trace -> trace.get("verdict").text())
        .containsExactly(worse, better);
  }

  @Test
  void countsTheVerdicts() throws IOException {
    Bco result = Bco.run("audit", file("unreadable"), file("conforms"), file("conforms"));
    assertThat(result.out())
        .contains("unreadable: unreadable\n", "conforms: conforms (1 rounds, binary64)")
        .endsWith("3 traces: conforms 2, unreadable 1\n");
    assertThat(result.err()).contains("it is empty");
  }

  @Test
  void writesAReportOnOneTrace() throws IOException {
    Path page = folder.resolve("page.html");
    Path trace = file("deviates");
    assertThat(Bco.run("audit", trace, trace, "--report", page).err()).contains("one trace");
    assertThat(Bco.run("audit", trace, "--report", trace).err()).contains("same file");
    assertThat(page).doesNotExist();
    assertThat(Bco.run("audit", trace, "--report", page).out())
        .contains("deviates in round 1, field precision");
    assertThat(page).content().contains("precision");
  }

  @Test
  void refusesMisuse() {
    assertThat(Bco.run("audit", "-", "-").err()).contains("only once");
    assertThat(Bco.run("audit", folder.resolve("missing")).exitCode()).isEqualTo(2);
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvSource({
    "triangle-ridge, 1",
    "interval-restart, 3",
    "ellipse-swing, 8",
    "triangle-ridge, 50",
    "interval-bowl, 350"
  })
  void bcosOwnTracesConform(String problem, int digits) {
    Path trace = folder.resolve("trace.jsonl");
    Bco.run(
        "run",
        Fixtures.path(problem + ".problem.json"),
        "--no-checks",
        "--digits",
        digits,
        "--trace",
        trace);
    assertThat(Bco.run("audit", trace).out()).contains(": conforms (", "decimal:" + digits);
  }

  @Test
  void strictLeavesAQuietTraceUndecided() {
    Bco result = Bco.withInput(trace("conforms"), "audit", "--strict", "--json", "-");
    assertThat(result.exitCode()).isEqualTo(3);
    assertThat(result.json().get("coverage").get("ruledOut").items())
        .map(Node::text)
        .containsExactly("initial-covariance");
  }

  @ParameterizedTest
  @CsvSource({"1e-8, 0", "1e-9, 1", "0, 2", "-1, 2", "NaN, 2", "Infinity, 2"})
  void takesASolverTolerance(String tolerance, int code) {
    assertThat(
            Bco.run(
                    "audit",
                    "--solver-tolerance=" + tolerance,
                    "src/test/resources/traces/slsqp-tight.jsonl")
                .exitCode())
        .isEqualTo(code);
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvSource({
    "1, 1.5, 3, no-focus",
    "1, 1.5, 90, unshrunk-mean",
    "1.5, 1.2, 3, no-focus",
    "1.5, 1.2, 90, unshrunk-mean",
    "3, 1, 3, no-focus",
    "3, 1, 90, unshrunk-mean"
  })
  void bcosOwnTracesOnLpBallsConform(String p, String radius, int fmax, String ruledOut)
      throws IOException {
    String problem =
        "{'format':'bco-problem/1','setting':'stochastic','dimension':2,'rounds':25,'seed':1,'body':{'type':'lp-ball','p':%s,'radius':%s},'loss':{'type':'max-affine','slopes':[[0.3,0.2]],'offsets':[0.5]},"
                .formatted(p, radius)
            + "'tuning':{'eta':2,'lambda':0.02,'sigma2':0.09,'epsilon':0.45,'fmax':"
            + fmax
            + "}}";
    Path file = Files.writeString(folder.resolve("ball.json"), Traces.text(List.of(problem)));
    Path trace = folder.resolve("trace.jsonl");
    assertThat(Bco.run("run", file, "--no-checks", "--digits", 17, "--trace", trace).err())
        .isEmpty();
    Node result = Bco.run("audit", "--json", trace).json();
    assertThat(result.get("verdict").text()).isEqualTo("conforms");
    assertThat(result.get("coverage").get("ruledOut").items()).map(Node::text).contains(ruledOut);
  }

  private Path file(String verdict) throws IOException {
    return Files.writeString(folder.resolve(verdict), trace(verdict));
  }

  private static String trace(String verdict) {
    String header =
        Traces.HEADER.replace(
            "'body'", verdict.equals("undecided") ? "'rounds':2,'body'" : "'body'");
    String round = Traces.round(1, verdict.equals("deviates") ? 5 : 4, 0);
    return verdict.equals("unreadable") ? "" : Traces.text(List.of(header, round));
  }
}
