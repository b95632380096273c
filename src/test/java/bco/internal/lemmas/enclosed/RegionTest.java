package bco.internal.lemmas.enclosed;

import static bco.internal.lemmas.gaussian.Enclosures.assertEncloses;
import static bco.internal.lemmas.gaussian.Enclosures.assertEnds;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bco.internal.exact.Range;
import bco.internal.lemmas.gaussian.Ranges;
import org.junit.jupiter.api.Test;

class RegionTest {
  private static final Range[] BOUNDS = {Range.of(-2, 2), Range.of(-1, 1)};
  private static final Region DISC =
      new Region(BOUNDS, box -> Ranges.normSquared(box).minus(Range.ONE));

  @Test
  void enclosesAMaximumAndNamesAMember() {
    Region.Peak peak = DISC.maximum(box -> box[0].plus(box[1]), r -> false);
    assertEncloses(peak.value(), Math.sqrt(2), 0.5);
    assertThat(peak.point().normSquared().toDouble()).isLessThanOrEqualTo(1);
    assertThat(peak.point().dot(vec("1 1")).toDouble())
        .isCloseTo(peak.value().lower(), within(1e-12));
  }

  @Test
  void stopsWhenThatIsEnough() {
    assertEnds(DISC.maximum(box -> box[0].plus(Range.ONE), r -> true).value(), 1, 3);
  }

  @Test
  void anEmptyRegionHasNoMaximum() {
    Region.Peak peak = new Region(BOUNDS, box -> Range.ONE).maximum(box -> Range.ONE, r -> false);
    assertThat(peak.value().upper()).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(peak.point().size()).isZero();
  }
}
