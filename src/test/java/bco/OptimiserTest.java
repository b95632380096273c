package bco;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import bco.testing.Problems;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OptimiserTest {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  @Test
  void asksAndIsTold() {
    Optimiser optimiser =
        Optimiser.of(Problems.small().without("loss").with("rounds", "2").text(), 6);
    assertThatIllegalStateException().isThrownBy(() -> optimiser.tell(HALF));
    // σ = ½ times the first draw of seed 7.
    assertThat(optimiser.ask()).containsExactly(new BigDecimal("0.537554"));
    optimiser.tell(HALF);
    assertThat(optimiser.isFinished()).isFalse();
    optimiser.ask();
    optimiser.tell(HALF);
    assertThat(optimiser.rounds()).isEqualTo(2);
    assertThat(optimiser.isFinished()).isTrue();
    // A positive loss to the right of the mean sends it to the left.
    assertThat(optimiser.recommendation().get(0)).isNegative();
    assertThat(optimiser.notes()).isEmpty();
  }

  @Test
  void badArgumentsAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Optimiser.of(Problems.small().with("rounds", "0").text(), 1))
        .withMessageStartingWith("problem: line 1: rounds: expected an integer");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Optimiser.of("{}", 2000))
        .withMessageContaining("setting");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Optimiser.of("{}", 0))
        .withMessageContaining("digits");
  }

  @Test
  void aBreakdownHasItsRoundAndWitness() {
    Optimiser optimiser = Optimiser.of(Problems.breakingInRoundTwo().text(), 6);
    optimiser.ask();
    optimiser.tell(HALF);
    BreakdownException breakdown = catchThrowableOfType(BreakdownException.class, optimiser::ask);
    assertThat(breakdown.round()).isEqualTo(2);
    assertThat(breakdown.witness()).containsExactly(BigDecimal.ONE);
  }

  @Test
  void anOraclesBodyIsNeverLeft() {
    String problem =
        Problems.small()
            .with("body", "{'type':'oracle','centre':[11],'innerRadius':1,'outerRadius':3}")
            .text();
    Optimiser optimiser = Optimiser.of(problem, 10, OptimiserTest::isFromTenToThirteen);
    while (!optimiser.isFinished()) {
      assertThat(optimiser.ask()).matches(point -> isFromTenToThirteen(List.copyOf(point)));
      optimiser.tell(HALF);
    }
    assertThat(optimiser.notes()).singleElement().asString().contains("oracle");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Optimiser.of(problem, 10, point -> false))
        .withMessageStartingWith("problem: line 1: body: ");
  }

  @Test
  void actionsLieInABodyWhoseCentreIsAFractionFarAway() {
    // The ball of p = 3 and radius 10⁻⁶ about (1000/3, 0), tested as |3x − 1000|³ + |3y|³ ≤ 27e-18.
    Optimiser optimiser =
        Optimiser.of(
            Problems.thinMarginSimplex()
                .with("dimension", "2")
                .with("rounds", "8")
                .with("body", "{'type':'lp-ball','p':3,'radius':1e-6,'centre':['1000/3',0]}")
                .text(),
            2);
    BigDecimal three = new BigDecimal(3);
    while (!optimiser.isFinished()) {
      List<BigDecimal> action = optimiser.ask();
      BigDecimal across = action.get(0).multiply(three).subtract(new BigDecimal(1000));
      assertThat(across.abs().pow(3).add(action.get(1).multiply(three).abs().pow(3)))
          .isBetween(new BigDecimal("1e-21"), new BigDecimal("27e-18"));
      optimiser.tell(HALF);
    }
  }

  @Test
  void anOracleAcceptsEveryActionHoweverFewTheDigits() {
    Predicate<List<BigDecimal>> inside = x -> x.get(0).abs().compareTo(new BigDecimal("1.17")) <= 0;
    String problem =
        Problems.thinMarginSimplex()
            .with("dimension", "1")
            .with("body", "{'type':'oracle','innerRadius':1,'outerRadius':2}")
            .text();
    assertThat(actions(Optimiser.of(problem, 2, inside)))
        .allMatch(inside)
        .anyMatch(x -> x.get(0).abs().compareTo(new BigDecimal("1.1")) > 0);
  }

  @Test
  void showsTheMeanAndPrecisionOfTheRoundInPlay() {
    Problems problem =
        Problems.breakingInRoundTwo()
            .with("tuning", "{'eta':0.2,'lambda':0.5,'sigma2':0.25,'epsilon':0.2,'fmax':9}")
            .with("rounds", "2");
    Optimiser optimiser = Optimiser.of(problem.text(), 6);
    assertThat(optimiser.precision()).containsExactly(List.of(new BigDecimal(4)));
    assertThatIllegalStateException().isThrownBy(() -> optimiser.tell(HALF));
    optimiser.ask();
    optimiser.tell(HALF);
    // With w = 0, g = 0 and H = −2P, so P_2 = (1 − η)P_1. It is still shown when the game is over.
    assertThat(optimiser.precision()).containsExactly(List.of(new BigDecimal("3.2")));
    actions(optimiser);
    assertThat(optimiser.precision()).containsExactly(List.of(new BigDecimal("3.2")));
    assertThat(optimiser.mean()).containsExactly(BigDecimal.ZERO);
  }

  @Test
  void onAMovedBodyTheActionIsAsFarFromTheMeanAsTheDrawSays() {
    Optimiser optimiser =
        Optimiser.of(
            Problems.small()
                .with("dimension", "2")
                .with("body", "{'type':'simplex'}")
                .without("seed")
                .with("draws", "{'gaussian':[[1,0.5],[0.3,-0.4],[0,0]]}")
                .text(),
            15);
    optimiser.ask();
    optimiser.tell(HALF);
    double[] step =
        IntStream.range(0, 2)
            .mapToDouble(
                i -> optimiser.ask().get(i).subtract(optimiser.mean().get(i)).doubleValue())
            .toArray();
    double form =
        IntStream.range(0, 4)
            .mapToDouble(
                k ->
                    step[k / 2]
                        * optimiser.precision().get(k / 2).get(k % 2).doubleValue()
                        * step[k % 2])
            .sum();
    assertThat(form).isCloseTo(0.3 * 0.3 + 0.4 * 0.4, within(1e-12));
  }

  @Test
  void aLossHasTheLimitsOfAFileAndARefusedOneChangesNothing() {
    Optimiser optimiser = Optimiser.of(Problems.small().text(), 6);
    optimiser.ask();
    for (BigDecimal beyond :
        List.of(new BigDecimal("1e-10000"), new BigDecimal("1e3000000"), HALF.pow(20_000))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> optimiser.tell(beyond))
          .withMessageContaining("limit");
    }
    optimiser.tell(new BigDecimal("1e-9999"));
    assertThat(optimiser.mean()).containsExactly(BigDecimal.ZERO);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Optimiser.of(Problems.small().text() + " ".repeat(1 << 24), 6))
        .withMessageContaining("limit");
  }

  @Test
  void aLossFarOutOfRangeIsNotedAndRecalledInABreakdown() {
    Optimiser optimiser = Optimiser.of(Problems.breakingInRoundTwo().text(), 6);
    optimiser.ask();
    optimiser.tell(new BigDecimal(1000));
    assertThat(optimiser.notes())
        .singleElement()
        .asString()
        .contains("round 1 is 1000, far outside");
    assertThat(catchThrowableOfType(BreakdownException.class, optimiser::ask))
        .hasMessageContaining("the loss of round 1 is 1000");
  }

  @Test
  void anInterruptedThreadPlaysTheSameGameAndKeepsItsFlag() {
    String problem = Problems.onSets().text();
    List<List<BigDecimal>> calm = actions(Optimiser.of(problem, 6));
    Thread.currentThread().interrupt();
    try {
      assertThat(actions(Optimiser.of(problem, 6))).isEqualTo(calm);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void anInterruptOrAFailureAtAnyCallOfTheOracleChangesNothing() {
    String problem =
        Problems.small()
            .with("setting", "'adversarial'")
            .with("body", "{'type':'oracle','centre':[11.5],'innerRadius':1,'outerRadius':3}")
            .with("tuning", "{'preset':'cautious'}")
            .text();
    Thread caller = Thread.currentThread();
    AtomicInteger calls = new AtomicInteger();
    AtomicInteger troubled = new AtomicInteger();
    Predicate<List<BigDecimal>> oracle =
        point -> {
          assertThat(Thread.currentThread()).isSameAs(caller);
          if (calls.incrementAndGet() == troubled.get()) {
            caller.interrupt();
            throw new CancellationException();
          }
          return isFromTenToThirteen(point);
        };
    Optimiser calm = Optimiser.of(problem, 6, oracle);
    int setUp = calls.get();
    List<List<BigDecimal>> expected = actions(calm);
    int all = calls.get();
    assertThat(all - setUp).isBetween(9, 100);
    for (int call = setUp + 1; call <= all; call++) {
      calls.set(0);
      troubled.set(call);
      try {
        assertThat(actions(Optimiser.of(problem, 6, oracle))).isEqualTo(expected);
      } finally {
        assertThat(Thread.interrupted()).isTrue();
      }
    }
  }

  /** Plays to the end, and makes a call again if it was cancelled. */
  private static List<List<BigDecimal>> actions(Optimiser optimiser) {
    List<List<BigDecimal>> actions = new ArrayList<>();
    while (!optimiser.isFinished()) {
      int before = optimiser.rounds();
      try {
        List<BigDecimal> action = optimiser.ask();
        optimiser.tell(HALF);
        actions.add(action);
      } catch (CancellationException cancelled) {
        assertThat(optimiser.rounds()).isEqualTo(before);
      }
    }
    return actions;
  }

  private static boolean isFromTenToThirteen(List<BigDecimal> point) {
    return point.get(0).compareTo(BigDecimal.TEN) >= 0
        && point.get(0).compareTo(new BigDecimal(13)) <= 0;
  }
}
