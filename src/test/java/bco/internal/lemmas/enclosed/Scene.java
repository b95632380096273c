package bco.internal.lemmas.enclosed;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.algorithm.BonusCase;
import bco.internal.algorithm.Configuration;
import bco.internal.algorithm.Derivatives;
import bco.internal.algorithm.Learner;
import bco.internal.algorithm.Potential;
import bco.internal.algorithm.Proposal;
import bco.internal.algorithm.Round;
import bco.internal.algorithm.Setting;
import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.algorithm.Tuning;
import bco.internal.environment.Draws;
import bco.internal.environment.Loss;
import bco.internal.environment.Noise;
import bco.internal.environment.PiecewiseLoss;
import bco.internal.environment.Problem;
import bco.internal.environment.Schedule;
import bco.internal.environment.Step;
import bco.internal.environment.Theory;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Interval;
import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.geometry.Body;
import bco.internal.geometry.Polytope;
import bco.internal.lemmas.Check;
import bco.internal.lemmas.Conclusion;
import bco.internal.lemmas.Part;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.Run;
import bco.internal.lemmas.StoppingTime;
import bco.internal.lemmas.Tally;
import bco.internal.lemmas.gaussian.Enclosures;
import bco.testing.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Made-up rounds, shown to one check. Unless a test says otherwise, K = [−4, 4], ε = ¼, ℓ(x) =
 * x²/16, λ = ½, η = 64, n = 1/δ = 100 and L = 1 + log 100, and a round has μ = X = Y = g = H = 0
 * and Σ⁻¹ = 16. The boundary is then 12 deviations away, so H̄ = 1/16, Σ̄⁻¹ gains 2 a round, E f =
 * 1/256 and E f² = 3/65536.
 */
final class Scene {
  static final double L = 1 + Math.log(100);
  static final Loss BOWL = PiecewiseLoss.of(Quadratic.of(mat("1/16"), vec("0"), q("0")));
  static final Loss RISING = Enclosures.maxAffine("1/8 1/2");

  Body body = Polytope.box(1, q("4"));
  Schedule losses = Schedule.constant(BOWL);
  Draws draws = new Draws.Seeded(0, Noise.NONE);
  String preset = "";
  boolean rangeConfirmed = true;
  int rounds = 100;

  private final Map<String, String> constants =
      settings("eta=64, lambda=0.5, gamma=0, fmax=200, delta=0.01, c=1");
  private final Function<Observer, List<Check>> factory;
  private final List<Check> checks = new ArrayList<>();
  private Run run;
  private int played;
  private boolean finished;

  private Scene(Function<Observer, List<Check>> factory) {
    this.factory = factory;
  }

  static Scene of(Function<Observer, Check> check) {
    return new Scene(observer -> List.of(check.apply(observer)));
  }

  /** For a check that is told, round by round, whether t ≤ τ. The last answer stands. */
  static Scene stopped(BiFunction<Observer, StoppingTime, Check> check, Premises... covers) {
    Scene[] scene = new Scene[1];
    scene[0] = of(o -> check.apply(o, () -> covers[Math.min(scene[0].played, covers.length) - 1]));
    return scene[0];
  }

  /** Changes constants, as in "gamma=0.25, fmax=4". With a γ the setting is adversarial. */
  Scene with(String changes) {
    constants.putAll(settings(changes));
    return this;
  }

  Scene with(Loss loss) {
    losses = Schedule.constant(loss);
    return this;
  }

  /** Plays rounds, each given by what is unusual in it, as in "mu=1, p=20, bonus". */
  Scene play(String... descriptions) {
    start();
    for (String description : descriptions) {
      Step step = step(++played, description);
      checks.forEach(check -> check.watch(step));
    }
    return this;
  }

  Check check() {
    return checks.get(0);
  }

  Part part(String id) {
    return part(id, "");
  }

  Part part(String id, String name) {
    start();
    if (!finished) {
      checks.forEach(Check::finish);
      finished = true;
    }
    return check().tallies().stream()
        .filter(tally -> tally.id().equals(id))
        .map(Tally::part)
        .filter(part -> name.isEmpty() || part.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** The claim holds, with this margin to the digits that a part shows. */
  static void assertHolds(Part part, double margin) {
    assertThat(part.verdict()).isEqualTo(Conclusion.HOLDS);
    assertClose(part.margin(), margin);
  }

  static void assertFires(Part part, int round) {
    assertThat(part.verdict()).isEqualTo(Conclusion.VIOLATED);
    assertThat(part.firstRound()).isEqualTo(round);
    assertThat(part.witness()).isNotEmpty();
  }

  static void assertClose(Object shown, double expected) {
    Rational value = shown instanceof Interval range ? range.midpoint() : (Rational) shown;
    assertThat(value.toDouble()).isCloseTo(expected, within(2e-5 * Math.abs(expected) + 1e-9));
  }

  private void start() {
    if (run != null) {
      return;
    }
    Tuning tuning =
        new Tuning(
            constant("eta"),
            constant("lambda"),
            q("0.0625"),
            q("0.25"),
            constant("gamma"),
            constant("fmax"));
    Setting setting = tuning.gamma().signum() > 0 ? Setting.ADVERSARIAL : Setting.STOCHASTIC;
    Configuration configuration = new Configuration(setting, body, tuning);
    Theory theory = new Theory(q("100"), constant("delta"), constant("c"), null);
    Problem problem =
        Problems.of(configuration, rounds, losses, draws, theory, preset, rangeConfirmed);
    run = Run.of(problem, new Learner(configuration, 10));
    checks.addAll(factory.apply(new Observer(run)));
  }

  /** Vectors lie along the first axis, and matrices are multiples of the identity. */
  private Step step(int number, String description) {
    Map<String, String> given = settings("mu=0, p=16, y=0, g=0, h=0, paid=0, " + description);
    given.putIfAbsent("x", given.get("mu"));
    given.putIfAbsent("next", given.get("p"));
    int d = body.dimension();
    Function<String, Vector> vector = key -> vec(given.get(key)).resized(d);
    Function<String, Matrix> matrix = key -> Matrix.identity(d).times(q(given.get(key)));
    Matrix precision = matrix.apply("p");
    Vector x = vector.apply("x");
    Proposal proposal =
        new Proposal(
            null, Definiteness.of(precision), null, x, x, run.extension().overshoot(x, 20), x);
    Round round =
        new Round(
            number,
            proposal,
            Rational.ZERO,
            new SurrogateEstimate(
                vector.apply("mu"), precision, x, q(given.get("y")), constant("lambda")),
            new Derivatives(vector.apply("g"), matrix.apply("h")),
            given.containsKey("bonus") ? BonusCase.SHARPER : null,
            new Potential(matrix.apply("next"), x),
            given.containsKey("restart") ? Verdict.YES : Verdict.NO);
    return new Step(round, losses.lossAt(number), q(given.get("paid")));
  }

  private Rational constant(String name) {
    return q(constants.get(name));
  }

  private static Map<String, String> settings(String text) {
    Map<String, String> settings = new HashMap<>();
    for (String setting : text.split(", ")) {
      String[] sides = setting.split("=");
      settings.put(sides[0], sides[sides.length - 1]);
    }
    return settings;
  }
}
