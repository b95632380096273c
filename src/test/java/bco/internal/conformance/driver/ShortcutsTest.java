package bco.internal.conformance.driver;

import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.algorithm.BonusCase;
import bco.internal.algorithm.Configuration;
import bco.internal.algorithm.FocusRegion;
import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.algorithm.Tuning;
import bco.internal.conformance.mistakes.Mistake;
import bco.internal.conformance.model.BonusSum;
import bco.internal.conformance.model.Estimate;
import bco.internal.conformance.model.Model;
import bco.internal.conformance.model.Parameters;
import bco.internal.conformance.model.Phi;
import bco.internal.conformance.model.RestartObjective;
import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealVector;
import bco.internal.conformance.operations.Evaluation;
import bco.internal.conformance.operations.PastRound;
import bco.internal.conformance.operations.RestartInput;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.format.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Programs that take a shortcut outside the catalogue. They must fail, and get no wrong name. */
class ShortcutsTest {
  private static final Model UNWEIGHTED_CENTRE =
      new Model() {
        @Override
        public Set<BonusCase> bonusCases(
            @Nullable BonusSum earlier, BonusSum.Member round, Real fmax) {
          List<BonusSum.Member> all = Objects.requireNonNull(earlier).members();
          RealVector z =
              all.stream()
                  .map(BonusSum.Member::mean)
                  .reduce(RealVector::plus)
                  .orElseThrow()
                  .times(1.0 / all.size());
          Real c =
              all.stream()
                  .map(s -> s.precision().form(z.minus(s.mean())))
                  .reduce(Real::plus)
                  .orElseThrow();
          return Model.super.bonusCases(new BonusSum(all, earlier.total(), z, c), round, fmax);
        }
      };

  /** An estimate with Y = 0 adds nothing to the sum. */
  private static final Model ROUND_T_LEFT_OUT =
      restarting(
          test -> {
            List<PastRound> history = new ArrayList<>(test.history());
            history.set(
                history.size() - 1,
                new PastRound(test.last().pair(), test.last().x(), q("0"), false));
            return new RestartInput(test.setup(), history).answer(Evaluation.ROUGH).restart();
          });

  private static Model restarting(Predicate<RestartInput> rule) {
    return new Model() {
      @Override
      public Verdict restarts(RestartObjective objective, Parameters parameters) {
        return rule.test((RestartInput) objective) ? Verdict.YES : Verdict.NO;
      }
    };
  }

  /** Climbs from μ_t along the axes, in ever shorter steps. For the printed form. */
  private static boolean restartsAfterOneClimb(RestartInput test) {
    Configuration configuration = test.setup().read(Evaluation.ROUGH);
    Tuning tuning = configuration.tuning();
    FocusRegion region =
        new FocusRegion(configuration.body().scaled(q("1").minus(tuning.epsilon())));
    List<SurrogateEstimate> estimates = new ArrayList<>();
    for (PastRound u : test.history()) {
      region.narrow(u.pair().mu(), u.pair().precision(), tuning.fmax());
      estimates.add(
          new SurrogateEstimate(
              u.pair().mu(), u.pair().precision(), u.x(), u.y(), tuning.lambda()));
    }
    ToDoubleFunction<Vector> objective =
        y ->
            estimates.stream()
                .mapToDouble(s -> s.value(s.mean(), 12).minus(s.value(y, 12)).midpoint().toDouble())
                .sum();
    Vector y = test.last().pair().mu();
    double height = objective.applyAsDouble(y);
    for (double step = 0x1p-4; step > 0x1p-9; ) {
      double before = height;
      for (int i = 0; i < 2 * y.size(); i++) {
        Vector next =
            y.plus(
                Vector.unit(y.size(), i / 2).times(Rational.ofDouble(i % 2 == 0 ? step : -step)));
        if (region.cut(next) == null && objective.applyAsDouble(next) > height) {
          y = next;
          height = objective.applyAsDouble(y);
        }
      }
      step /= height > before ? 1 : 2;
    }
    return tuning.eta().toDouble() * height <= -test.threshold().toDouble();
  }

  private static void assertFailsUnnamed(
      Model model, String selectors, int failures, String field) {
    Node result = ModelProgram.conform(model, selectors, 0);
    assertThat(ModelProgram.mistakes(result)).isEmpty();
    assertThat(result.get("failures").items())
        .hasSize(failures)
        .allSatisfy(
            failure -> {
              assertThat(failure.get("field").text()).endsWith(field);
              assertThat(ModelProgram.mistakes(failure)).isEmpty();
            });
  }

  /** It gets the first cases right, which restart-at-mean does not. */
  @Tag("slow")
  @Test
  void oneLocalSearchFailsEveryCaseWithTwoPeaks() {
    assertFailsUnnamed(
        restarting(ShortcutsTest::restartsAfterOneClimb),
        "restart-16..18 restart-74..93",
        20,
        "restart");
  }

  @Tag("slow")
  @Test
  void anUnweightedCentreFailsItsRounds() {
    assertFailsUnnamed(UNWEIGHTED_CENTRE, "round-164..178", 15, "bonus");
  }

  @Tag("slow")
  @Test
  void aSumWithoutRoundTFailsItsRounds() {
    assertFailsUnnamed(ROUND_T_LEFT_OUT, "round-179..190", 12, "restart");
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource(names = {"NO_RESTART", "RESTART_KEEPS_POTENTIAL", "RESTART_KEEPS_BONUSES"})
  void runsWithWrittenDrawsShowAWrongRestart(Mistake mistake) {
    assertThat(ModelProgram.cases("run-41..48"))
        .allMatch(
            vector ->
                vector.request().contains("\"draws\"")
                    && !vector.request().contains("seed")
                    && vector.hasFlag(mistake.id()));
    assertThat(ModelProgram.conform(mistake, "run-43..44", 0).get("failed").text()).isEqualTo("2");
  }

  /** restart-at-mean gives the same wrong answer in restart-16, but not in restart-1. */
  @Test
  void aDecisionThatMatchesByChanceIsNotNamed() {
    assertFailsUnnamed(restarting(test -> true), "restart-16 restart-1", 2, "restart");
    assertThat(
            ModelProgram.mistakes(
                ModelProgram.conform(Mistake.RESTART_AT_MEAN, "restart-16 restart-1", 0)))
        .containsExactly("restart-at-mean");
  }

  /** restart-threshold-16 misses the restart of restart-32 too, but not that of round-121. */
  @Tag("slow")
  @Test
  void aDecisionIsHeldAgainstOtherOperations() {
    assertThat(ModelProgram.mistakes(ModelProgram.conform(Mistake.NO_RESTART, "restart-32", 0)))
        .containsExactly("no-restart", "restart-threshold-16");
    assertThat(
            ModelProgram.mistakes(
                ModelProgram.conform(Mistake.NO_RESTART, "restart-32 round-121", 0)))
        .containsExactly("no-restart");
  }

  /** gradient-sign gives the same first entry of b, and another second one. */
  @Test
  void oneMatchingEntryIsNotEnough() {
    Model model =
        new Model() {
          @Override
          public Phi updated(
              Phi potential, RealVector mean, Estimate estimate, Real eta, Real gamma) {
            Phi right = Model.super.updated(potential, mean, estimate, eta, gamma);
            RealVector wrong =
                Mistake.GRADIENT_SIGN.updated(potential, mean, estimate, eta, gamma).linear();
            return new Phi(
                right.precision(),
                RealVector.of(mean.size(), i -> (i == 0 ? wrong : right.linear()).get(i)));
          }
        };
    assertFailsUnnamed(model, "update-2", 1, "linear[0]");
  }

  @Test
  void aKnownMistakeIsNamedAlone() {
    assertThat(
            ModelProgram.mistakes(
                ModelProgram.conform(Mistake.RATIO_NO_PREFACTOR, "ratio-1..5", 0)))
        .containsExactly("ratio-no-prefactor");
  }
}
