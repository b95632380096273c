package bco;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import bco.testing.Problems;
import java.math.BigDecimal;
import java.util.List;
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

  private static boolean isFromTenToThirteen(List<BigDecimal> point) {
    return point.get(0).compareTo(BigDecimal.TEN) >= 0
        && point.get(0).compareTo(new BigDecimal(13)) <= 0;
  }
}
