package bco.internal.environment;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactDrawTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 1, -0.1, 0x1.fffffffffffffp0, -0x1.0000000000001p0})
  void isTheValueOfTheBitsAtEverySize(double mantissa) {
    for (int exponent = -90; exponent <= 90; exponent++) {
      double draw = Math.scalb(mantissa, exponent);
      assertThat(new BigDecimal(ExactDraw.of(draw).toString()))
          .isEqualByComparingTo(new BigDecimal(draw));
    }
  }
}
