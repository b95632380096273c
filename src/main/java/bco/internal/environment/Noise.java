package bco.internal.environment;

import bco.internal.exact.Rational;

/**
 * The law of the noise that is added to each loss.
 *
 * @param scale the deviation of Gaussian noise, or the bound of bounded noise
 */
public record Noise(Kind kind, Rational scale) {
  public static final Noise NONE = new Noise(Kind.NONE, Rational.ZERO);

  private static final int SERIES_TERMS = 40;

  /** Bounded noise is uniform on [−scale, scale]. */
  public enum Kind {
    NONE,
    GAUSSIAN,
    BOUNDED
  }

  public Rational draw(SplitMix64 stream) {
    return switch (kind) {
      case NONE -> Rational.ZERO;
      case GAUSSIAN -> scale.times(ExactDraw.of(stream.normal()));
      case BOUNDED -> scale.times(ExactDraw.of(2 * stream.uniform() - 1));
    };
  }

  /** E[noise²]. */
  public Rational variance() {
    return kind == Kind.BOUNDED ? scale.square().dividedBy(3) : scale.square();
  }

  /** Whether the paper's assumption E[exp(noise²)] ≤ 2 is confirmed. */
  public boolean isSubgaussian() {
    // For Gaussian noise the mean is 1/√(1 − 2·scale²).
    return kind == Kind.BOUNDED
        ? scale.isAtMost(Rational.TWO) && boundedMeanAtMost().isAtMost(Rational.TWO)
        : scale.square().isAtMost(Rational.of(3, 8));
  }

  /** Bounds Σ_k scale^2k / (k!·(2k + 1)); for scale ≤ 2 the tail is below the last power. */
  private Rational boundedMeanAtMost() {
    Rational power = Rational.ONE;
    Rational sum = Rational.ONE;
    for (int k = 1; k <= SERIES_TERMS; k++) {
      power = power.times(scale.square()).dividedBy(k).enclose(SERIES_TERMS).upper();
      sum = sum.plus(power.dividedBy(2L * k + 1).enclose(SERIES_TERMS).upper());
    }
    return sum.plus(power);
  }
}
