package bco.internal.lemmas.enclosed;

import bco.internal.exact.Range;
import bco.internal.exact.Verdict;
import bco.internal.lemmas.gaussian.LoewnerInterval;
import bco.internal.lemmas.gaussian.Ranges;

/**
 * The least and the greatest of xᵀΣ_t⁻¹x / xᵀΣ̄_t⁻¹x, enclosed. An upper end may be infinite.
 *
 * @param round t, as the trace counts it
 */
public record Ratios(int round, Range least, Range greatest) {
  static Ratios of(int round, LoewnerInterval precision, LoewnerInterval expected) {
    return new Ratios(round, precision.leastRatioTo(expected), precision.greatestRatioTo(expected));
  }

  /** How far inside [½, 3/2] the two are. */
  public Range slack() {
    return Ranges.min(least.minus(Range.of(0.5)), Range.of(1.5).minus(greatest));
  }

  /** Whether the round is inside the sandwich. */
  public Verdict verdict() {
    return Claim.isNonNegative(slack());
  }
}
