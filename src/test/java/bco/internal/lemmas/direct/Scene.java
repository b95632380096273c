package bco.internal.lemmas.direct;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.algorithm.Configuration;
import bco.internal.algorithm.Learner;
import bco.internal.algorithm.Setting;
import bco.internal.algorithm.Tuning;
import bco.internal.environment.Draws;
import bco.internal.environment.Loss;
import bco.internal.environment.Noise;
import bco.internal.environment.PiecewiseLoss;
import bco.internal.environment.Problem;
import bco.internal.environment.Schedule;
import bco.internal.environment.Theory;
import bco.internal.exact.Interval;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.geometry.Body;
import bco.internal.geometry.Polytope;
import bco.internal.geometry.implicit.OracleBody;
import bco.internal.lemmas.Conclusion;
import bco.internal.lemmas.Part;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.Run;
import bco.internal.lemmas.StoppingTime;
import bco.internal.lemmas.Tally;
import bco.testing.Problems;
import java.util.List;
import java.util.function.Consumer;

/** A problem to plant faults in. By default K = [−1, 1], K_ε = [−0.8, 0.8] and L = C = 1. */
final class Scene {
  static final StoppingTime BEFORE_TAU = () -> Premises.MET;
  static final StoppingTime AFTER_TAU = () -> Premises.NOT_MET;

  static final Body ORACLE =
      new OracleBody(
          x -> x.maxNorm().isAtMost(Rational.ONE), vec("0"), mat("1"), Interval.of(Rational.ONE));

  Setting setting = Setting.ADVERSARIAL;
  Body body = Polytope.box(1, Rational.ONE);
  String eta = "1";
  String lambda = "0.5";
  String sigma2 = "1";
  String gamma = "0.1";
  String fmax = "24";
  Schedule losses = Schedule.constant(affine("0.25", "0.5"));
  Draws draws = new Draws.Seeded(1, Noise.NONE);
  Theory theory = Theory.of(1);
  String preset = "";
  boolean rangeConfirmed = true;

  static Run run(Consumer<Scene> changes) {
    Scene s = new Scene();
    changes.accept(s);
    Tuning tuning = new Tuning(q(s.eta), q(s.lambda), q(s.sigma2), q("0.2"), q(s.gamma), q(s.fmax));
    Configuration configuration = new Configuration(s.setting, s.body, tuning);
    Problem problem =
        Problems.of(configuration, 1, s.losses, s.draws, s.theory, s.preset, s.rangeConfirmed);
    return Run.of(problem, new Learner(configuration, 10));
  }

  static Run run() {
    return run(scene -> {});
  }

  static Loss affine(String slope, String offset) {
    return PiecewiseLoss.of(Quadratic.affine(vec(slope), q(offset)));
  }

  /** The part with this label and name, such as "lem:bonus count". */
  static Part part(List<Tally> tallies, String which) {
    return tallies.stream()
        .filter(tally -> which.equals(tally.id() + " " + tally.part().name()))
        .findFirst()
        .orElseThrow()
        .part();
  }

  /** Asserts the verdict that goes with this margin, and the margin to five digits from below. */
  static void assertMargin(Part part, String expected) {
    Rational margin = q(expected);
    assertThat(part.verdict())
        .isEqualTo(margin.signum() < 0 ? Conclusion.VIOLATED : Conclusion.HOLDS);
    assertThat(part.margin()).isBetween(margin.minus(margin.abs().timesPowerOfTen(-5)), margin);
  }
}
