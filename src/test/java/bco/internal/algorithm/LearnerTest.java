package bco.internal.algorithm;

import static bco.internal.algorithm.Given.assertEncloses;
import static bco.internal.algorithm.Given.assertNear;
import static bco.internal.algorithm.Given.tuning;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Rational;
import bco.internal.exact.Verdict;
import bco.internal.geometry.Polytope;
import org.junit.jupiter.api.Test;

/** K = [−1, 1], η = λ = ½, σ² = ε = γ = ¼ and F_max = 1. */
class LearnerTest {

  private static Learner learner(Setting setting) {
    return new Learner(
        new Configuration(setting, Polytope.box(1, q("1")), tuning("0.5 0.5 0.25 0.25 0.25 1")), 5);
  }

  @Test
  void worksWithGuardDigits() {
    Configuration given =
        new Configuration(
            Setting.STOCHASTIC, Polytope.box(1, q("1")), tuning("1/3 0.5 1 0.25 0 1"));
    Learner learner = new Learner(given, 2);
    assertThat(learner.workingDigits()).isEqualTo(22);
    assertThat(learner.configuration().tuning().eta()).isEqualTo(q("0." + "3".repeat(22)));
    assertThat(learner.extension().nudge(q("2"))).isEqualTo(q("4"));
  }

  @Test
  void asksForTheSampleScaledIntoTheBody() {
    Proposal proposal = learner(Setting.STOCHASTIC).ask(vec("2"));
    assertThat(proposal.potential().precision()).isEqualTo(mat("4"));
    assertThat(proposal.factorisation().determinant()).isEqualTo(q("4"));
    assertThat(proposal.minimum().point()).isEqualTo(vec("0"));
    assertThat(proposal.draw()).isEqualTo(vec("2"));
    assertThat(proposal.sample()).isEqualTo(vec("1"));
    assertEncloses(proposal.overshoot(), "4/3", 99);
    assertThat(proposal.action()).isEqualTo(vec("0.75"));
  }

  /** Y = 10/3, r = 2 and R = 2e⁻⁶, so g = 16YR and H = 120YR. mpmath gives the digits of YR. */
  @Test
  void firstAdversarialRoundTakesABonus() {
    Learner learner = learner(Setting.ADVERSARIAL);
    Proposal proposal = learner.ask(vec("2"));
    Round round = learner.tell(q("0.5"));
    Rational weight = q("0.01652501451110905615363444953877778594338");
    assertThat(round.number()).isEqualTo(1);
    assertThat(round.proposal()).isSameAs(proposal);
    assertThat(round.observed()).isEqualTo(q("0.5"));
    assertNear(round.estimate().y(), "10/3", 24);
    assertNear(round.derivatives().gradient().get(0), weight.times(16).toString(), 22);
    assertNear(
        round.nextPotential().precision().get(0, 0), weight.times(30).plus(q("2")).toString(), 22);
    assertNear(round.nextPotential().linear().get(0), weight.times(8).toString(), 22);
    assertThat(round.bonusCase()).isEqualTo(BonusCase.SHARPER);
    assertThat(round.tookBonus()).isTrue();
    assertThat(round.restart()).isEqualTo(Verdict.NO);
    assertThat(round.restarted()).isFalse();
    assertThat(learner.stretch().bonuses().count()).isEqualTo(1);
    assertThat(learner.ask(vec("0")).potential()).isSameAs(round.nextPotential());
  }

  @Test
  void coveredRoundTakesNone() {
    Learner learner = learner(Setting.ADVERSARIAL);
    learner.ask(vec("0"));
    learner.tell(q("0"));
    learner.ask(vec("0"));
    Round round = learner.tell(q("0"));
    assertThat(round.number()).isEqualTo(2);
    assertThat(round.bonusCase()).isEqualTo(BonusCase.COVERED);
    assertThat(round.tookBonus()).isFalse();
    assertThat(round.nextPotential().precision()).isEqualTo(mat("2"));
  }

  /** At X = μ the Hessian is −16Y, so the precision falls from 4 to 4 − 4Y. */
  @Test
  void breaksDownInTheRoundAfterThePrecisionIsLost() {
    Learner learner = learner(Setting.STOCHASTIC);
    learner.ask(vec("0"));
    Round round = learner.tell(q("2"));
    assertThat(round.bonusCase()).isNull();
    assertThat(round.tookBonus()).isFalse();
    assertThatThrownBy(() -> learner.ask(vec("0")))
        .hasMessage("the precision matrix is not positive definite")
        .isInstanceOfSatisfying(
            Breakdown.class,
            breakdown -> {
              assertThat(breakdown.round()).isEqualTo(2);
              assertNear(breakdown.precision().get(0, 0), "-4", 22);
              assertThat(breakdown.witness().isZero()).isFalse();
            });
  }

  /** The earlier round has an excess above 1 on K_t = [0.39, 0.41], and θ is 1/128. */
  @Test
  void restartResetsAllButTheRoundNumber() {
    Learner learner = learner(Setting.ADVERSARIAL);
    learner
        .stretch()
        .remember(new SurrogateEstimate(vec("0"), mat("4"), vec("0.5"), q("1"), q("0.5")), true);
    learner.setPotential(new Potential(mat("10000"), vec("-4000")));
    assertThat(learner.ask(vec("0")).action()).isEqualTo(vec("0.4"));
    Round round = learner.tell(q("0"));
    assertThat(round.restarted()).isTrue();
    assertThat(round.nextPotential().precision()).isEqualTo(mat("5000"));
    assertThat(learner.stretch().length()).isZero();
    assertThat(learner.ask(vec("1")).action()).isEqualTo(vec("0.5"));
    assertThat(learner.tell(q("0")).number()).isEqualTo(2);
  }

  @Test
  void askAndTellAlternate() {
    Learner learner = learner(Setting.STOCHASTIC);
    assertThatThrownBy(() -> learner.tell(q("0"))).hasMessage("no action has been asked for");
    learner.ask(vec("0"));
    assertThatThrownBy(() -> learner.ask(vec("0")))
        .hasMessage("the last action's loss has not been told");
  }
}
