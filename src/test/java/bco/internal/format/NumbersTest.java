package bco.internal.format;

import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Rational;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          0.1                 | 1/10
          +.5                 | 0.5
          5.                  | 5
          1E+05               | 100000
          −2.5e-1             | -0.25
          1 / -3              | -1/3
          1//3                | 1/3
          0x1.8p-1            | 0.75
          -0X.CP+3f           | -6
          0x1f                | 31
          np.float64(0.25)    | 0.25
          mpf('0.25')         | 0.25
          2.5f-1              | 0.25
          2.5D-01             | 0.25
          0.25f               | 0.25
          0.25_f64            | 0.25
          2f32                | 2
          1e9999              | 1e9999
          """)
  void readsEverySpellingExactly(String text, String expected) {
    assertThat(Numbers.parse(text)).isEqualTo(q(expected));
  }

  @Property(tries = 30)
  void aHexadecimalFloatIsItsDouble(@ForAll double value) {
    assertThat(Numbers.parse(Double.toHexString(value))).isEqualTo(Rational.ofDouble(value));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,5          | is not a number
          0x           | is not a number
          1/2/3        | is not a number
          1/0.0        | divides by zero
          -Infinity    | is not finite
          1e999999999  | has an exponent beyond the limit of 9999
          1e-10000     | has an exponent beyond the limit of 9999
          0x1p29998    | has an exponent beyond the limit of 29997
          """)
  void saysWhyItRefuses(String text, String cause) {
    assertThatThrownBy(() -> Numbers.parse(text))
        .isInstanceOf(NumberFormatException.class)
        .hasMessage('"' + text + "\" " + cause);
  }

  @Test
  void limitsTheLength() {
    assertThat(Numbers.parse("0".repeat(Limits.NUMBER_LENGTH))).isEqualTo(Rational.ZERO);
    assertThatThrownBy(() -> Numbers.parse("0".repeat(Limits.NUMBER_LENGTH + 1)))
        .hasMessageContaining("longer than the limit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"NaN", "-nan", "-nan(ind)", "inf", "-Inf", "Infinity", "NaN32", "np.float64(nan)"})
  void knowsWhatIsNotFinite(String text) {
    assertThat(Numbers.isNotFinite(text)).isTrue();
    assertThat(Numbers.isNotFinite(text + "1")).isFalse();
  }
}
