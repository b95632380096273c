package bco.internal.conformance.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepetitionTest {
  /** After the lengths 1 to 70 come six more, from this one on and with this relative error. */
  @ParameterizedTest
  @CsvSource({
    "1, 0, true",
    "59, 0, true",
    "60, 0, false",
    "20, 0.9e-5, true",
    "20, 1.1e-5, false",
    "20, -1.1e-5, false"
  })
  void remembersTheFirst64Lengths(int from, double error, boolean found) {
    Repetition repetition = new Repetition();
    IntStream.rangeClosed(1, 70).forEach(repetition::add);
    IntStream.range(from, from + 6).forEach(length -> repetition.add(length * (1 + error)));
    assertThat(repetition.isFound()).isEqualTo(found);
  }

  @Test
  void theMatchesMustBeInARow() {
    Repetition repetition = new Repetition();
    IntStream.of(1, 2, 3, 4, 5, 6, 7, 1, 2, 3, 9, 5, 6, 7, 0, 0, 0, 0, 0, 0, 0, 0)
        .forEach(repetition::add);
    assertThat(repetition.isFound()).isFalse();
  }
}
