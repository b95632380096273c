package bco.internal.exact;

import static bco.internal.exact.Samples.interval;
import static bco.internal.exact.Samples.q;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from Python's decimal module, whose exp, ln and sqrt round correctly. */
class ElementaryTest {
  private static void assertEncloses(Interval around, String value, String width) {
    assertThat(q(value)).isBetween(around.lower(), around.upper());
    assertThat(around.width()).isLessThanOrEqualTo(q(width));
  }

  @Test
  void roots() {
    assertThat(Elementary.sqrt(q("2"), 10)).hasToString("[1.414213562, 1.414213563]");
    assertThat(Elementary.sqrt(q("1/3"), 5)).hasToString("[0.57735, 0.57736]");
    assertThat(Elementary.sqrt(q("0.49"), 2)).hasToString("[0.7, 0.7]");
    assertThat(Elementary.sqrt(q("0"), 2)).hasToString("[0, 0]");
    assertThat(Elementary.sqrt(interval("4", "9"), 5)).hasToString("[2, 3]");
    assertThat(Elementary.sqrt(interval("-1", "9"), 5)).hasToString("[0, 3]");
    assertThat(Elementary.inverseSqrt(q("4"), 5)).hasToString("[0.5, 0.5]");
    assertEncloses(Elementary.inverseSqrt(q("2"), 10), "0.70710678118654752440", "1e-10");
    assertEncloses(Elementary.inverseSqrt(q("1/3"), 10), "1.73205080756887729353", "1e-9");
  }

  @Test
  void aNearInverseRootHasOneDigitToSpare() {
    assertThat(Elementary.nearInverseSqrt(q("2"), 10)).isEqualTo(q("0.70710678119"));
    assertThat(Elementary.nearInverseSqrt(q("1/3"), 10)).isEqualTo(q("1.7320508076"));
  }

  /** At 3 digits x·c² may be from 0.99 to 1.01. */
  @Test
  void anInverseRootThatIsOffIsRefused() {
    assertThat(Elementary.confirmInverseRoot(q("4.04"), q("0.5"), 3)).isEqualTo(q("0.5"));
    assertThat(Elementary.confirmInverseRoot(q("3.96"), q("0.5"), 3)).isEqualTo(q("0.5"));
    for (String[] off : new String[][] {{"4.041", "0.5"}, {"3.959", "0.5"}, {"4", "-0.5"}}) {
      assertThatThrownBy(() -> Elementary.confirmInverseRoot(q(off[0]), q(off[1]), 3))
          .isInstanceOf(InternalError.class);
    }
    assertThatThrownBy(() -> Elementary.confirmInverseRoot(q("4"), q("0"), 1))
        .isInstanceOf(InternalError.class);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 5, 1, 1",
    "1, 35, 2.7182818284590452353602874713526624, 2.7182818284590452353602874713526625",
    "-1, 20, 0.36787944117144232159, 0.36787944117144232160",
    "0.001, 20, 1.0010005001667083416, 1.0010005001667083417",
    "1/3, 20, 1.3956124250860895286, 1.3956124250860895287",
    "-1000/3, 20, 1.7185916560562315403e-145, 1.7185916560562315404e-145",
    "10000, 10, 8.806818225e4342, 8.806818226e4342",
    "-10000, 10, 1.135483865e-4343, 1.135483866e-4343"
  })
  void expIsEnclosedByTheNeighbouringDecimals(String x, int digits, String lower, String upper) {
    Interval around = Elementary.exp(q(x), digits);
    assertThat(around.lower()).isEqualTo(q(lower));
    assertThat(Elementary.expBelow(q(x), digits)).isEqualTo(q(lower));
    assertThat(around.upper()).isEqualTo(q(upper));
  }

  /** 1 + x < exp(x), and 1 > exp(−x), by less than the series can see. */
  @Test
  void expRoundsATinyArgumentOutwards() {
    assertThat(Elementary.exp(q("1e-60"), 3)).hasToString("[1, 1.01]");
    assertThat(Elementary.exp(q("-1e-60"), 3)).hasToString("[0.999, 1]");
    assertThat(Elementary.exp(q("1e-60/3"), 3)).hasToString("[1, 1.01]");
  }

  /** 3 log 2 is 2.07944154167983592825…, so these lie just either side of log 2. */
  @Test
  void expRoundsAQuotientOutwards() {
    assertThat(Elementary.exp(q("2.07944154167983592827/3"), 3).upper()).hasToString("2.01");
    assertThat(Elementary.exp(q("2.07944154167983592824/3"), 3).lower()).hasToString("1.99");
  }

  @Test
  void expOfAnInterval() {
    assertThat(Elementary.exp(interval("-1", "1"), 3)).hasToString("[0.367, 2.72]");
    assertThat(Elementary.exp(interval("-10001", "0"), 3)).hasToString("[0, 1]");
    assertThat(Elementary.exp(q("-10001"), 3)).hasToString("[0, 1e-4342]");
  }

  @ParameterizedTest
  @CsvSource({
    "2, 10, 0.69314718055994530941723212",
    "2, 60, 0.6931471805599453094172321214581765680755001343602552541206800094933936219697",
    "1/3, 30, -1.098612288668109691395245236922525704647490558",
    "0.999, 20, -0.00100050033358353350014298225406834496",
    "1e-4000, 20, -9210.34037197618273607196581873745683",
    "7e3999, 41, 9209.98369703224400369305318002621564592644193775604499235"
  })
  void log(String x, int digits, String value) {
    assertEncloses(Elementary.log(q(x), digits), value, "1e-" + digits);
  }

  @Test
  void logOfAnInterval() {
    assertThat(Elementary.log(q("1"), 5)).hasToString("[0, 0]");
    assertThat(Elementary.log(interval("1", "2"), 5).outward(3)).hasToString("[0, 0.694]");
  }

  @Test
  void refusesArgumentsOutOfRange() {
    assertThatThrownBy(() -> Elementary.inverseSqrt(q("0"), 5))
        .hasMessageContaining("not positive");
    assertThatThrownBy(() -> Elementary.sqrt(q("-1"), 5)).hasMessageContaining("not positive");
    assertThatThrownBy(() -> Elementary.log(q("0"), 5)).hasMessageContaining("not positive");
    assertThatThrownBy(() -> Elementary.exp(q("10000.1"), 5))
        .hasMessage("exponential of more than 10000");
    assertThatThrownBy(() -> Elementary.exp(interval("0", "10000.1"), 5))
        .hasMessage("exponential of more than 10000");
    assertThatThrownBy(() -> Elementary.expBelow(q("10000.1"), 5))
        .hasMessage("exponential of more than 10000");
  }
}
