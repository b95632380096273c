package bco.internal.lemmas;

import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.algorithm.Configuration;
import bco.internal.algorithm.Learner;
import bco.internal.algorithm.Setting;
import bco.internal.algorithm.Tuning;
import bco.internal.environment.Draws;
import bco.internal.environment.Noise;
import bco.internal.environment.PiecewiseLoss;
import bco.internal.environment.Presets;
import bco.internal.environment.Problem;
import bco.internal.environment.Schedule;
import bco.internal.environment.Theory;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.format.ProblemReader;
import bco.internal.geometry.Polytope;
import bco.testing.Fixtures;
import bco.testing.Problems;
import java.util.List;
import org.junit.jupiter.api.Test;

class RunTest {
  private static Run run(Draws draws, String preset) {
    Tuning tuning = new Tuning(q("1/3"), q("0.5"), q("1"), q("0.2"), q("0"), q("1"));
    Configuration configuration =
        new Configuration(Setting.STOCHASTIC, Polytope.box(2, Rational.ONE), tuning);
    Schedule losses = Schedule.constant(PiecewiseLoss.of(Quadratic.affine(vec("0 0"), q("0"))));
    Problem problem = Problems.of(configuration, 10, losses, draws, Theory.of(10), preset, true);
    return Run.of(problem, new Learner(configuration, 1));
  }

  private static Draws seeded(String deviation) {
    return new Draws.Seeded(1, new Noise(Noise.Kind.GAUSSIAN, q(deviation)));
  }

  /** 1 + log 10 = 3.302585093. */
  @Test
  void knowsTheRoundedTuningAndL() {
    Run run = run(seeded("0.1"), "");
    assertThat(run.dimension()).isEqualTo(2);
    assertThat(run.tuning().eta()).isEqualTo(q("1/3").round(21));
    assertThat(run.logFactor().lower().round(10)).isEqualTo(q("3.302585093"));
  }

  @Test
  void thePapersTuningIsNeverSure() {
    assertThat(run(seeded("0.1"), Problem.PAPER).paperTuning()).isEqualTo(Premises.UNDECIDED);
    assertThat(run(seeded("0.1"), Presets.CAUTIOUS).paperTuning()).isEqualTo(Premises.NOT_MET);
  }

  @Test
  void onlySeededDrawsHaveAKnownLaw() {
    Run written = run(new Draws.Written(List.of(), List.of()), "");
    assertThat(written.gaussianDraws()).isEqualTo(Premises.UNDECIDED);
    assertThat(written.subgaussianNoise()).isEqualTo(Premises.UNDECIDED);
    assertThat(run(seeded("1"), "").gaussianDraws()).isEqualTo(Premises.MET);
    assertThat(run(seeded("1"), "").subgaussianNoise()).isEqualTo(Premises.NOT_MET);
    assertThat(run(seeded("0.6"), "").subgaussianNoise()).isEqualTo(Premises.MET);
  }

  @Test
  void levelSetsAreASecondSourceOfNoise() {
    assertThat(onSets("{'type':'none'}").subgaussianNoise()).isEqualTo(Premises.MET);
    assertThat(onSets("{'type':'bounded','bound':0.1}").subgaussianNoise())
        .isEqualTo(Premises.UNDECIDED);
  }

  private static Run onSets(String noise) {
    String text =
        "{'setting':'stochastic','dimension':1,'rounds':1,'body':{'type':'sets'},'seed':1,"
            + "'loss':{'type':'set-table','values':[0,1]},'tuning':{'preset':'cautious'},'noise':";
    Problem problem = ProblemReader.read(Fixtures.json(text + noise + "}"), 1);
    return Run.of(problem, new Learner(problem.configuration(), 1));
  }

  @Test
  void aRangeThatIsNotSettledPutsTheLossesInDoubt() {
    assertThat(boundedLosses("0.25")).isEqualTo(Premises.MET);
    // The loss dips 10⁻⁹⁰ below 0, which is too little for the reader to see.
    assertThat(boundedLosses("0.24" + "9".repeat(88))).isEqualTo(Premises.UNDECIDED);
  }

  @Test
  void anotherNoteLeavesTheLossesConfirmed() {
    Problem problem = Problems.small().with("tuning", "{'preset':'cautious'}").read();
    assertThat(problem.notes()).isNotEmpty();
    assertThat(Run.of(problem, new Learner(problem.configuration(), 1)).boundedLosses())
        .isEqualTo(Premises.MET);
  }

  private static Premises boundedLosses(String offset) {
    String loss = "{'type':'max-affine','slopes':[[0.25]],'offsets':['" + offset + "']}";
    Problem problem = Problems.small().with("loss", loss).read();
    return Run.of(problem, new Learner(problem.configuration(), 1)).boundedLosses();
  }
}
