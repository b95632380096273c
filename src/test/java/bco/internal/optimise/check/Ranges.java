package bco.internal.optimise.check;

import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Range;
import java.util.Arrays;

/** Points and comparisons in binary64 ranges. */
final class Ranges {

  private Ranges() {}

  static Range[] point(double... x) {
    return Arrays.stream(x).mapToObj(Range::of).toArray(Range[]::new);
  }

  /** The range holds the value, and little else. */
  static void assertRange(Range actual, double value) {
    assertThat(value).isBetween(actual.lower(), actual.upper());
    assertThat(actual.upper() - actual.lower()).isLessThan(1e-11);
  }
}
