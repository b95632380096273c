package bco.internal.lemmas.enclosed;

import static bco.internal.lemmas.gaussian.Enclosures.assertEncloses;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.algorithm.Learner;
import bco.internal.environment.Problem;
import bco.internal.environment.Simulation;
import bco.internal.exact.Range;
import bco.internal.exact.Verdict;
import bco.internal.lemmas.Check;
import bco.internal.lemmas.Finding;
import bco.internal.lemmas.Run;
import bco.internal.lemmas.RunChecks;
import bco.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnclosedChecksTest {
  @Test
  void theOthersComeLastAndAreToldTau() {
    Problem problem = Fixtures.problem("interval-bowl");
    Run run = Run.of(problem, new Learner(problem.configuration(), 10));
    List<Check> checks = EnclosedChecks.before(run, tau -> List.of((Check) tau));
    assertThat(checks).hasSize(9).last().isSameAs(checks.get(1));
  }

  /** The tables are those of sandwich/quadrature.py, whose error is below 10⁻⁵. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"interval-bowl,", "interval-restart, 49", "triangle-ridge, 15", "ellipse-swing, 32"})
  void theSandwichAgreesWithASeparateQuadrature(String name, Integer firstRound)
      throws IOException {
    Problem problem = Fixtures.problem(name);
    Simulation simulation = new Simulation(problem, 20);
    RunChecks checks = new RunChecks(problem, simulation.learner());
    while (simulation.hasNext()) {
      checks.watch(simulation.next());
    }
    List<String> table = Files.readAllLines(Path.of("src/test/resources/sandwich", name + ".csv"));
    assertThat(checks.ratios()).hasSameSizeAs(table);
    for (Ratios ratios : checks.ratios()) {
      double[] row =
          Stream.of(table.get(ratios.round() - 1).split(","))
              .mapToDouble(Double::parseDouble)
              .toArray();
      Range slip = Range.of(-1e-5, 1e-5);
      assertEncloses(ratios.least().plus(slip), row[1], 0.03);
      assertEncloses(ratios.greatest().plus(slip), row[2], 0.03);
      assertThat(ratios.verdict())
          .isEqualTo(row[1] < 0.5 || row[2] > 1.5 ? Verdict.NO : Verdict.YES);
    }
    List<Finding> findings = checks.findings();
    assertThat(findings).noneMatch(Finding::isContradiction);
    assertThat(findings.stream().flatMap(f -> f.parts().stream()))
        .noneMatch(p -> p.note().contains("stopped early"));
    assertThat(findings)
        .filteredOn(f -> f.id().equals("lem:cov"))
        .extracting(Finding::firstRound)
        .containsExactly(firstRound);
  }
}
