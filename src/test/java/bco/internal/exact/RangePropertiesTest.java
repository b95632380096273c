package bco.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

/** Range's enclosures are not proved, since OpenJML has no rounding. They are sampled here. */
@Tag("slow")
@PropertyDefaults(tries = 300)
class RangePropertiesTest {
  /** All sizes, so that results overflow and underflow. */
  @Provide
  Arbitrary<Double> any() {
    return scaled(Arbitraries.oneOf(between(-60, -45), between(-1126, 970)));
  }

  @Provide
  Arbitrary<Double> moderate() {
    return scaled(between(-120, -44));
  }

  @Property
  void arithmeticEnclosesTheResultsAtTheEnds(
      @ForAll("any") double a,
      @ForAll("any") double b,
      @ForAll("any") double c,
      @ForAll("any") double d) {
    Range left = Range.of(a).hull(Range.of(b));
    Range right = Range.of(c).hull(Range.of(d));
    BigDecimal x = new BigDecimal(a);
    BigDecimal y = new BigDecimal(c);
    assertHas(left.plus(right), x.add(y));
    assertHas(left.minus(right), x.subtract(y));
    assertHas(left.times(right), x.multiply(y));
    assertHas(left.square(), x.multiply(x));
    if (c != 0) {
      assertHas(left.dividedBy(right), x.divide(y, new MathContext(60, RoundingMode.FLOOR)));
      assertHas(left.dividedBy(right), x.divide(y, new MathContext(60, RoundingMode.CEILING)));
    }
    assertHas(left.abs().sqrt(), x.abs().sqrt(new MathContext(60)));
    assertHas(Range.of(Rational.of(x.multiply(y))), x.multiply(y));
  }

  @Property
  void functionsEncloseTheSeries(@ForAll("moderate") double x) {
    Interval exp = Elementary.exp(Rational.ofDouble(x), 80);
    assertHas(Range.of(x).exp(), exp);
    assertHas(Range.of(x).expm1(), exp.minus(Rational.ONE));
    if (x > 0) {
      assertHas(
          Range.of(x).log(), Elementary.log(Rational.ofDouble(x), 40).midpoint().toBigDecimal(60));
    }
  }

  private static Arbitrary<Integer> between(int least, int most) {
    return Arbitraries.integers().between(least, most);
  }

  private static Arbitrary<Double> scaled(Arbitrary<Integer> exponents) {
    return Combinators.combine(Arbitraries.longs().between(-(1L << 53), 1L << 53), exponents)
        .as((mantissa, exponent) -> Math.scalb((double) mantissa, exponent));
  }

  private static void assertHas(Range range, Interval exact) {
    assertHas(range, exact.lower().toBigDecimal(1));
    assertHas(range, exact.upper().toBigDecimal(1));
  }

  private static void assertHas(Range range, BigDecimal exact) {
    if (range.lower() != Double.NEGATIVE_INFINITY) {
      assertThat(new BigDecimal(range.lower())).isLessThanOrEqualTo(exact);
    }
    if (range.upper() != Double.POSITIVE_INFINITY) {
      assertThat(new BigDecimal(range.upper())).isGreaterThanOrEqualTo(exact);
    }
  }
}
