package bco.internal.environment;

import bco.internal.algorithm.Setting;
import bco.internal.algorithm.Tuning;
import bco.internal.exact.Elementary;
import bco.internal.exact.Rational;

/** Tunings for real horizons. They come from experiment, and the paper's theorems cover neither. */
public final class Presets {
  /** Learns fast, but may leave the covariance sandwich. */
  public static final String PRACTICAL = "practical";

  /** Learns slowly, and aims to stay in the sandwich. */
  public static final String CAUTIOUS = "cautious";

  /** A fixed length, so that the tuning does not depend on the digits of the run. */
  private static final int DIGITS = 6;

  private static final Rational VARIANCE = Rational.parse("0.04");

  private Presets() {}

  public static Tuning tuning(String preset, Setting setting, int dimension, Rational horizon) {
    Rational pace = Elementary.nearInverseSqrt(horizon, 3 * DIGITS);
    boolean practical = preset.equals(PRACTICAL);
    Rational eta =
        practical
            ? pace.times(8).min(Rational.parse("0.3"))
            : pace.times(3).min(Rational.parse("0.1"));
    Rational lambda = practical ? smoothing(dimension) : Rational.of(1, 10L * dimension);
    return new Tuning(
        eta.round(DIGITS),
        lambda.round(DIGITS),
        VARIANCE,
        pace.times(8).min(Rational.parse("0.45")).round(DIGITS),
        setting == Setting.ADVERSARIAL
            ? Rational.of(1, 20L * dimension).round(DIGITS)
            : Rational.ZERO,
        // The first focus ellipsoid is then B(2(d+1)), which holds the whole body.
        Rational.of(2L * (dimension + 1)).square().dividedBy(VARIANCE).reduced());
  }

  /** The measured ½, 0.35 and 0.2 at d = 1, 2 and 5, and 1/d from there. */
  private static Rational smoothing(int dimension) {
    if (dimension == 1) {
      return Rational.HALF;
    }
    return dimension < 5 ? Rational.of(9L - dimension, 20) : Rational.of(1, dimension);
  }
}
