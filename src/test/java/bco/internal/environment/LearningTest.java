package bco.internal.environment;

import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.format.JsonInput;
import bco.internal.format.ProblemReader;
import bco.internal.lemmas.RunChecks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The presets at real horizons. It prints the figures that docs/problems.md quotes. */
@Tag("external")
class LearningTest {
  private static final int DIGITS = 5;

  private static String example(String name, int seed) throws IOException {
    return Files.readString(Path.of("test-vectors/examples", name))
        .replace("\"seed\": 1", "\"seed\": " + seed);
  }

  private static Problem read(String text) {
    return ProblemReader.read(JsonInput.parse(text, "example", 1), DIGITS);
  }

  @Test
  void practicalHasAMeanRegretOfAtMost450OnTheRidge() throws IOException {
    Rational total = Rational.ZERO;
    for (int seed = 1; seed <= 5; seed++) {
      Simulation simulation = new Simulation(read(example("ridge.json", seed)), DIGITS);
      while (simulation.hasNext()) {
        // The least loss is 0, so all that is paid is regret.
        total = total.plus(simulation.next().paid().round(10));
      }
    }
    System.out.println("practical, mean regret: " + total.dividedBy(5).round(4));
    assertThat(total.dividedBy(5)).isLessThanOrEqualTo(q("450"));
  }

  @Test
  void cautiousStaysInTheSandwichOnTheRidge() throws IOException {
    for (int seed = 1; seed <= 5; seed++) {
      Problem problem =
          read(
              example("ridge.json", seed).replace("practical", "cautious").replace("10000", "500"));
      Simulation simulation = new Simulation(problem, DIGITS);
      RunChecks checks = new RunChecks(problem, simulation.learner());
      while (simulation.hasNext()) {
        checks.watch(simulation.next());
      }
      assertThat(checks.ratios()).hasSize(500).allMatch(ratios -> ratios.verdict() == Verdict.YES);
    }
  }

  @Test
  void practicalFindsTheBestSetOfAGraphCutForNineSeedsOfTen() throws IOException {
    Vector best = vec("1 1 -1 -1");
    List<Vector> recommended = new ArrayList<>();
    for (int seed = 1; seed <= 10; seed++) {
      Problem problem = read(example("graph-cut.json", seed));
      assertThat(Hindsight.of(problem, 1).point()).isEqualTo(best);
      Simulation simulation = new Simulation(problem, DIGITS);
      while (simulation.hasNext()) {
        simulation.next();
      }
      recommended.add(simulation.player().recommendation());
    }
    System.out.println("graph cut, recommended corners: " + recommended);
    assertThat(recommended).filteredOn(best::equals).hasSizeGreaterThanOrEqualTo(9);
  }
}
