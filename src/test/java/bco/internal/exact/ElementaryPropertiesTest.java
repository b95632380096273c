package bco.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/** Against Apfloat's exp and log at 250 digits, which use other algorithms. */
@Tag("slow")
@PropertyDefaults(tries = 100)
class ElementaryPropertiesTest {
  @Provide
  Arbitrary<BigDecimal> positive() {
    return Samples.nonZeroDecimals().map(BigDecimal::abs);
  }

  @Provide
  Arbitrary<BigDecimal> mantissas() {
    return Samples.nonZeroDecimals().map(x -> x.movePointLeft(x.precision() - x.scale()));
  }

  /** The proofs assume that the series bounds exp. */
  @Property
  void exp(
      @ForAll("mantissas") BigDecimal mantissa,
      @ForAll @IntRange(min = -12, max = 4) int scale,
      @ForAll @IntRange(min = 1, max = 80) int digits) {
    BigDecimal x = mantissa.movePointRight(scale);
    Rational exact = Rational.parse(ApfloatMath.exp(new Apfloat(x, 250)).toString());
    Interval around = Elementary.exp(Rational.of(x), digits);
    assertThat(around.contains(exact)).isTrue();
    assertThat(around.width()).isLessThanOrEqualTo(exact.times(2).timesPowerOfTen(1L - digits));
  }

  @Property
  void log(@ForAll("positive") BigDecimal x, @ForAll @IntRange(min = 1, max = 80) int digits) {
    Interval around = Elementary.log(Rational.of(x), digits);
    assertThat(around.contains(Rational.parse(ApfloatMath.log(new Apfloat(x, 250)).toString())))
        .isTrue();
    assertThat(around.width()).isLessThanOrEqualTo(Rational.ONE.timesPowerOfTen(-digits));
  }

  @Property
  void sqrt(@ForAll("positive") BigDecimal x, @ForAll @IntRange(min = 1, max = 80) int digits) {
    Interval root = Elementary.sqrt(Rational.of(x), digits);
    assertThat(x)
        .isBetween(root.lower().toBigDecimal(1).pow(2), root.upper().toBigDecimal(1).pow(2));
    assertThat(root.width())
        .isLessThanOrEqualTo(root.upper().times(2).timesPowerOfTen(1L - digits));
    assertThat(Elementary.sqrt(Rational.of(x.pow(2)), x.precision()).isPoint()).isTrue();
  }
}
