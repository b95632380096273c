package bco.internal.conformance.judge;

import static bco.testing.Givens.column;
import static bco.testing.Givens.parameters;
import static bco.testing.Givens.real;
import static bco.testing.Givens.square;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.algorithm.BonusCase;
import bco.internal.conformance.model.BonusSum;
import bco.internal.conformance.model.Carried;
import bco.internal.conformance.model.Constraint;
import bco.internal.conformance.model.Estimate;
import bco.internal.conformance.model.Model;
import bco.internal.conformance.model.Parameters;
import bco.internal.conformance.model.Phi;
import bco.internal.conformance.model.QuadraticBound;
import bco.internal.format.FieldValue;
import bco.internal.format.TraceField;
import bco.internal.format.TraceRound;
import bco.testing.Traces;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each test sets what matters to it in an otherwise plain round, with d = 2 and F = 288. */
class BranchCounterTest {
  private final Parameters parameters =
      parameters(
          Traces.ADVERSARIAL
              .replace("'dimension':1", "'dimension':2")
              .replace("'fmax':4", "'fmax':288"));
  private final BranchCounter counter = new BranchCounter(parameters, Map.of());
  private double[] precision = {1, 0, 0, 1};
  private double mean;
  private double offset;
  private double overshoot = 1;
  private double y;
  private MeanCheck.Passed held = new MeanCheck.Passed(column(0, 0), List.of(), 0);
  private BonusSum earlier;
  private Set<BonusCase> cases = Set.of();

  @ParameterizedTest
  @CsvSource({
    "1, 0, 0.49, sample-inside",
    "1.01, 999, 0, sample-outside",
    "9.9, -999, 0, sample-outside y-negative",
    "10, 1000, 0, sample-outside sample-far-outside y-large",
    "1, -1000, -0.51, sample-inside sample-tilted y-negative y-large-negative"
  })
  void theSample(double newOvershoot, double newY, double correlation, String taken) {
    overshoot = newOvershoot;
    y = newY;
    precision = new double[] {1, correlation, correlation, 1};
    assertThat(play(0, "sample|y-")).isEqualTo(taken);
  }

  /**
   * In round 40, with the free minimiser at 0. Ellipsoids about 3 leave it out, and those about 1
   * hold it.
   */
  @ParameterizedTest
  @CsvSource({
    "0, 0, 3, mean-free",
    "0, 1, 3, mean-on-body",
    "39, 1, 1, mean-on-new-ellipsoid",
    "38, 1, 3, mean-on-older-ellipsoid",
    "9, 1, 3, mean-on-older-ellipsoid",
    "8, 1, 3, mean-on-older-ellipsoid mean-on-long-past-ellipsoid",
    "1 39, 2, 3, mean-on-new-ellipsoid mean-on-several",
    "0 0, 2, 1, mean-on-body mean-on-several",
    "0 39, 2, 1, mean-on-body mean-on-new-ellipsoid mean-on-several mean-on-unviolated-ellipsoid"
  })
  void theMean(String rounds, int binding, double centre, String taken) {
    held =
        new MeanCheck.Passed(
            column(0, 0),
            Stream.of(rounds.split(" "))
                .<Constraint>map(
                    round ->
                        new QuadraticBound(
                            square(1, 0, 0, 1),
                            column(centre, 0),
                            real(4, 0),
                            Integer.parseInt(round)))
                .toList(),
            binding);
    assertThat(play(0, "mean")).isEqualTo(taken);
  }

  @ParameterizedTest
  @CsvSource({"false, mean-free mean-released", "true, mean-free"})
  void aMeanIsReleasedOnlyWithinAStretch(boolean restart, String taken) {
    held = new MeanCheck.Passed(column(0, 0), List.of(), 1);
    play(0, "", restart ? TraceRound.Mark.RESTART : TraceRound.Mark.BONUS);
    held = new MeanCheck.Passed(column(0, 0), List.of(), 0);
    assertThat(play(0, "mean")).isEqualTo(taken);
    assertThat(play(0, "mean")).isEqualTo("mean-free");
  }

  /** S = 4I and z = 0. The cap is at c = 12, and the distance at μ²P = 96. */
  @ParameterizedTest
  @CsvSource({
    "12.1, 0, 1, bonus-case-1",
    "12.1, 0, 5, bonus-case-1 cap-just-reached",
    "12.1, 10, 1, bonus-case-1 cap-just-reached",
    "12.2, 0, 5, bonus-case-1",
    "11.9, 0, 5, bonus-case-2 cap-just-missed",
    "11.8, 0, 4.05, bonus-case-2",
    "0, 0, 4.03, bonus-case-2 loewner-just-fails",
    "0, 10, 4.03, bonus-case-2",
    "0, 9.84, 1, bonus-case-3 distance-just-reached",
    "0, 9.85, 1, bonus-case-3",
    "0, 9.75, 1, bonus-case-4 distance-just-missed",
    "11.9, 9.74, 1, bonus-case-4",
    "0, 0, 3.97, bonus-case-4 loewner-just-holds",
    "0, 0, 3.95, bonus-case-4",
    "0, 0, 4, ''"
  })
  void theBonus(double spread, double newMean, double diagonal, String taken) {
    mean = newMean;
    precision = new double[] {diagonal, 0, 0, diagonal};
    earlier = new BonusSum(List.of(), square(4, 0, 0, 4), column(0, 0), real(spread, 0));
    cases =
        Model.CORRECT.bonusCases(
            earlier,
            new BonusSum.Member(column(mean, 0), square(precision).withBound(diagonal)),
            parameters.fmax());
    assertThat(play(0, "bonus|cap|loewner|distance")).isEqualTo(taken);
  }

  @ParameterizedTest
  @CsvSource({"3, 3, bonus-after-three-unlike", "2, 3, ''", "3, 2, ''"})
  void threeBonusesMustBeUnlikeInBothParts(double thirdMean, double thirdPrecision, String taken) {
    for (double[] each : new double[][] {{1, 1}, {2, 2}, {thirdMean, thirdPrecision}}) {
      earlier =
          BonusSum.of(earlier, new BonusSum.Member(column(each[0], 0), square(each[1], 0, 0, 1)));
    }
    cases = Set.of(BonusCase.COVERED);
    assertThat(play(0, "bonus-after")).isEqualTo(taken);
  }

  /** With a = YR/2, P is scaled by 1 − 2γ_t − a across X − μ, and by 4a‖X − μ‖² more along it. */
  @ParameterizedTest
  @CsvSource({
    "1.99, 0, false, true",
    "1.97, 0, false, false",
    "0.99, 0, true, true",
    "0.97, 0, true, false",
    "1.99, 2, false, true",
    "-0.133, 2, false, true",
    "-0.131, 2, false, false"
  })
  void aNearBreakdown(double weight, double newOffset, boolean bonus, boolean near) {
    offset = newOffset;
    assertThat(bonus ? play(weight, "near", TraceRound.Mark.BONUS) : play(weight, "near"))
        .isEmpty();
    assertThat(play(0, "near")).isEqualTo(near ? "near-breakdown" : "");
  }

  @Test
  void restarts() {
    assertThat(play(2.01, "restart|after|second|near", TraceRound.Mark.RESTART))
        .isEqualTo("restart-before-breakdown");
    assertThat(play(0, "restart|after|second|near")).isEqualTo("after-restart");
    assertThat(play(1.99, "restart|after|second|near", TraceRound.Mark.RESTART))
        .isEqualTo("after-restart second-restart");
  }

  /** The branches that a round with this Y·R(μ) takes, of those whose ids start in this way. */
  private String play(double weight, String starts, TraceRound.Mark... marks) {
    TraceRound line =
        new TraceRound(
            41,
            40,
            Map.of(
                TraceField.PRECISION,
                FieldValue.of(precision),
                TraceField.MU,
                FieldValue.of(mean, 0),
                TraceField.X,
                FieldValue.of(mean + offset, 0)),
            Set.of(marks));
    Recomputed work = new Recomputed(new Carried(Phi.distanceFrom(column(0, 0)), earlier));
    work.setMean(held);
    work.setPlay(real(overshoot, 0), column(0, 0), real(y, 0));
    work.setEstimate(new Estimate(real(weight, 0), column(0, 0), square(0, 0, 0, 0)));
    work.setCases(cases);
    Map<Branch, Integer> before = counter.counts();
    counter.add(new Reported(line, parameters), work, earlier, 40);
    return counter.counts().entrySet().stream()
        .filter(count -> count.getValue() > before.getOrDefault(count.getKey(), 0))
        .map(count -> count.getKey().id())
        .filter(id -> id.matches("(" + starts + ").*"))
        .collect(Collectors.joining(" "));
  }
}
