package bco.internal.geometry.containment;

import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Vector;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class IntegersTest {
  @Test
  void clearsDenominatorsWithTheLeastFactor() {
    Vector v = vec("0.25 -1/6 0 3e2");
    assertThat(Integers.denominator(v)).isEqualTo(12);
    assertThat(Integers.vector(Integers.scaled(v, BigInteger.valueOf(24))))
        .isEqualTo(vec("6 -4 0 7200"));
  }

  @Test
  void readsExponents() {
    assertThat(Integers.denominator(vec("1e90 2e-90")))
        .isEqualTo(BigInteger.TEN.pow(90).shiftRight(1));
  }

  @Test
  void countsTheWordsOfTheLongestEntry() {
    assertThat(Integers.words(new BigInteger[] {BigInteger.ONE, BigInteger.TWO.pow(70)}))
        .isEqualTo(3);
  }
}
