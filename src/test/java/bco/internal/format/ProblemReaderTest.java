package bco.internal.format;

import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.algorithm.Configuration;
import bco.internal.algorithm.RestartRule;
import bco.internal.environment.Draws;
import bco.internal.environment.Noise;
import bco.internal.environment.Problem;
import bco.internal.environment.Theory;
import bco.internal.exact.Rational;
import bco.testing.Fixtures;
import bco.testing.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ProblemReaderTest {
  private static Problems adversarial() {
    return Problems.small().with("setting", "'adversarial'");
  }

  @ParameterizedTest(name = "{3}")
  @CsvFileSource(resources = "bad-problems.txt", delimiter = '|', quoteCharacter = '`')
  void namesTheFieldAndTheCause(String start, String field, String value, String message) {
    Problems problem =
        switch (start) {
          case "adversarial" -> adversarial();
          case "sets" -> Problems.onSets();
          case "written" -> Problems.breakingInRoundTwo();
          default -> Problems.small();
        };
    assertThatThrownBy(problem.with(field, value)::read)
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("test.json: line 1: " + message);
  }

  @Test
  void readsTheDefaults() {
    Problem problem = Problems.small().read();
    assertThat(problem.configuration().hasFocus()).isTrue();
    assertThat(problem.draws()).isEqualTo(new Draws.Seeded(7, Noise.NONE));
    assertThat(problem.theory()).isEqualTo(Theory.of(3));
    assertThat(problem.preset()).isEmpty();
    assertThat(problem.notes()).isEmpty();
  }

  @Test
  void readsEachKindOfNoise() {
    assertThat(noise("{'type':'none'}")).isEqualTo(Noise.NONE);
    assertThat(noise("{'type':'gaussian','deviation':0}"))
        .isEqualTo(new Noise(Noise.Kind.GAUSSIAN, q("0")));
    assertThat(noise("{'type':'bounded','bound':1}"))
        .isEqualTo(new Noise(Noise.Kind.BOUNDED, q("1")));
  }

  private static Noise noise(String json) {
    return ((Draws.Seeded) Problems.small().with("noise", json).read().draws()).noise();
  }

  @Test
  void aQuadraticLossNeedNotHaveASymmetricMatrix() {
    Problem problem =
        Problems.small()
            .with("dimension", "2")
            .with("loss", "{'type':'quadratic','a':[[0.25,0.5],[0,0.25]],'b':[0,0],'c':0}")
            .read();
    assertThat(problem.losses().lossAt(1).valueAt(vec("1 1"))).isEqualTo(q("1"));
    assertThat(problem.notes()).isEmpty();
  }

  @Test
  void aGraphCutIsReadWithItsLinearTerms() {
    Problem problem =
        Problems.onSets()
            .with(
                "loss",
                "{'type':'graph-cut','edges':[[0,1,0.5],[1,0,0]],'linear':[0.25,-0.25],'offset':0.25}")
            .read();
    assertThat(problem.losses().lossAt(1).valueAt(vec("1 -1"))).isEqualTo(q("1"));
    assertThat(problem.losses().lossAt(1).valueAt(vec("-1 1"))).isEqualTo(q("0.5"));
  }

  @Test
  void notesWhatIsOutsideTheTheory() {
    String line = "{'rounds':1,'loss':{'type':'max-affine','slopes':[[0]],'offsets':[1]}}";
    String schedule = "{'type':'schedule','segments':[" + line + "," + line + "]}";
    assertThat(
            Problems.small()
                .with("loss", schedule)
                .with("tuning", "{'preset':'cautious'}")
                .read()
                .notes())
        .containsExactly(
            "the cautious preset is outside the paper's theorems",
            "the loss changes, but the stochastic setting assumes that it does not");
    assertThat(adversarial().with("loss", schedule).read().notes()).isEmpty();
  }

  @Test
  void aRangeThatIsNotSettledIsNotedAndNotAssumed() {
    String dip = "{'type':'max-affine','slopes':[[0.25]],'offsets':['0.24" + "9".repeat(88) + "']}";
    assertThat(Problems.small().with("loss", dip).read().notes())
        .singleElement()
        .asString()
        .contains("loss: undecided whether the loss is at least 0");
  }

  @Test
  void thePapersPresetSuppliesTheConvexifiedRule() {
    // With δ = 1/n = 10⁻⁴⁰ and d = 1: L = 1 + 40 log 10 = 93.1034, and κ = 160·√n/L².
    Problem problem =
        adversarial()
            .with("tuning", "{'preset':'paper','horizon':1e40,'delta':1e-40,'c':1,'m':1}")
            .with("restart", "{'form':'convexified','threshold':3}")
            .read();
    RestartRule rule = problem.configuration().restartRule();
    assertThat(rule.coefficient().round(4)).isEqualTo(q("1.846e18"));
    assertThat(rule.threshold()).isEqualTo(q("3"));
    assertThat(problem.preset()).isEqualTo("paper");
    assertThat(problem.notes()).isEmpty();
  }

  @Test
  void aHeaderReadsBackAsItWasWritten() {
    for (Problems problem :
        new Problems[] {
          Problems.small().with("focus", "false"),
          adversarial().with("restart", "{'form':'printed'}"),
          adversarial().with("restart", "{'form':'convexified','coefficient':'1/3','threshold':2}")
        }) {
      Configuration written = problem.read().configuration();
      Configuration read =
          ConfigurationFormat.read(Fixtures.json(ConfigurationFormat.write(written).toString()));
      assertThat(read)
          .usingRecursiveComparison()
          .withEqualsForType(Rational::equals, Rational.class)
          .isEqualTo(written);
    }
  }
}
