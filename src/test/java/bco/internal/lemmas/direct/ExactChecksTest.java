package bco.internal.lemmas.direct;

import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.environment.Draws;
import bco.internal.environment.Problem;
import bco.internal.environment.Simulation;
import bco.internal.environment.Step;
import bco.internal.exact.Rational;
import bco.internal.format.ProblemReader;
import bco.internal.lemmas.Check;
import bco.internal.lemmas.Conclusion;
import bco.internal.lemmas.Run;
import bco.internal.lemmas.Tally;
import bco.testing.Fixtures;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks on real runs. */
@Tag("slow")
class ExactChecksTest {
  private static List<Tally> play(Problem problem) {
    Simulation simulation = new Simulation(problem, 10);
    List<Check> checks = ExactChecks.of(Run.of(problem, simulation.learner()), Scene.BEFORE_TAU);
    while (simulation.hasNext()) {
      Step step = simulation.next();
      checks.forEach(check -> check.watch(step));
    }
    checks.forEach(Check::finish);
    List<Tally> tallies = checks.stream().flatMap(check -> check.tallies().stream()).toList();
    assertThat(tallies)
        .extracting(Tally::part)
        .noneMatch(part -> part.isContradiction() || part.verdict() == Conclusion.UNDECIDED);
    return tallies;
  }

  /**
   * The bonuses are those of the fixtures' traces, where γ = 0.15 makes w = 0.49 at the second. The
   * smallest L of E1 is the largest ‖w‖²/d of the written draws.
   */
  @ParameterizedTest
  @CsvSource({"interval-bowl,0,", "triangle-ridge,0,", "ellipse-swing,3,", "interval-restart,4,41"})
  void everythingIsDecidedOnTheFixtures(String name, int bonuses, @Nullable Integer lightWeight) {
    Problem problem = Fixtures.problem(name);
    List<Tally> tallies = play(problem);
    assertThat(Scene.part(tallies, "lem:bonus sharp-count").cases()).isEqualTo(bonuses);
    assertThat(Scene.part(tallies, "lem:bonus weight").firstRound()).isEqualTo(lightWeight);
    assertThat(Scene.part(tallies, "thm:ftrl2 regret").cases()).isEqualTo(problem.rounds());
    Rational largest =
        ((Draws.Written) problem.draws())
            .gaussian().stream()
                .map(w -> w.normSquared().dividedBy(w.size()))
                .reduce(Rational.ZERO, Rational::max);
    assertThat(Scene.part(tallies, "event:gaussian sample").smallestL())
        .isBetween(largest.minus(q("1e-20")), largest.plus(q("1e-4")));
  }

  /** Equalities, fractions, irrational boundaries and set functions raise no false alarm. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          2 | {'type':'ball'} | {'type':'max-affine','slopes':[[0,0]],'offsets':[0]}
          1 | {'type':'ellipsoid','q':[['1/3']]} | {'type':'max-affine','slopes':[[0]],'offsets':[1]}
          1 | {'type':'ellipsoid','q':[['1/9']]} | {'type':'max-affine','slopes':[['1/6']],'offsets':[0.5]}
          2 | {'type':'simplex'} | {'type':'max-affine','slopes':[['1/3','1/7']],'offsets':['1/3']}
          2 | {'type':'lp-ball','p':1} | {'type':'max-affine','slopes':[[0.3,0.2]],'offsets':[0.5]}
          3 | {'type':'sets'} | {'type':'graph-cut','edges':[[0,1,0.2],[1,2,0.3]]}
          """)
  void everythingIsDecidedOnAwkwardProblems(int dimension, String body, String loss) {
    String text =
        "{'setting':'adversarial','dimension':%d,'rounds':20,'body':%s,'loss':%s,'seed':3,'tuning':"
            + "{'eta':'2/3','lambda':0.1,'sigma2':0.2,'epsilon':'1/3','gamma':'1/30','fmax':8}}";
    List<Tally> tallies =
        play(ProblemReader.read(Fixtures.json(text.formatted(dimension, body, loss)), 10));
    assertThat(Scene.part(tallies, "lem:bonus magnitude").cases()).isEqualTo(20);
  }
}
