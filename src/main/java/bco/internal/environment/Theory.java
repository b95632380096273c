package bco.internal.environment;

import bco.internal.algorithm.PaperTuning;
import bco.internal.algorithm.Setting;
import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import org.jspecify.annotations.Nullable;

/**
 * The n, δ, C and M that the paper's tuning and statements speak of.
 *
 * @param givenDelta δ, or null for 1/n
 * @param givenWidth M, or null for d^−½
 */
public record Theory(
    Rational horizon, @Nullable Rational givenDelta, Rational c, @Nullable Rational givenWidth) {
  /** Finding every digit of a longer horizon would take minutes. */
  public static final int LONGEST_EXACT_HORIZON = 60;

  private static final int MOST_DOUBLINGS = 12;
  private static final int ROUGH_DIGITS = 20;
  private static final int LEADING_DIGITS = 6;

  /** n = rounds, and the defaults. */
  public static Theory of(int rounds) {
    return new Theory(Rational.of(rounds), null, Rational.ONE, null);
  }

  public Rational delta() {
    return givenDelta != null ? givenDelta : Rational.ONE.dividedBy(horizon);
  }

  /** The paper's table, which also gives L. */
  public PaperTuning table(Setting setting, int dimension, int digits) {
    Interval width =
        givenWidth != null ? Interval.of(givenWidth) : PaperTuning.leastWidth(dimension, digits);
    return new PaperTuning(setting, dimension, horizon, delta(), c, width, digits);
  }

  /** Whether the table's ε is confirmed to be below ½. */
  public boolean hasSmallEpsilon(Setting setting, int dimension) {
    Interval rough = table(setting, dimension, ROUGH_DIGITS).epsilon();
    if (!rough.contains(Rational.HALF)) {
      return rough.upper().isBelow(Rational.HALF);
    }
    // ε moves by about 1/n of itself from one horizon to the next.
    int digits = ROUGH_DIGITS + (int) horizon.magnitude();
    return table(setting, dimension, digits).epsilon().upper().isBelow(Rational.HALF);
  }

  /**
   * The smallest larger horizon with ε < ½, or null if there is none below 10^1200. As n grows, ε
   * falls until n = max(d, 1/δ), and from there at most rises once before it falls for good. Past
   * {@link #LONGEST_EXACT_HORIZON} digits, it is only the smallest to about six digits.
   */
  public @Nullable Rational smallestHorizon(Setting setting, int dimension) {
    Rational kink = Rational.of(dimension);
    if (givenDelta != null) {
      kink = kink.max(Rational.ONE.dividedBy(givenDelta).floor());
    }
    Rational bad = horizon;
    Rational good = horizon.max(kink);
    for (int doublings = 0; !with(good).hasSmallEpsilon(setting, dimension); doublings++) {
      if (doublings == MOST_DOUBLINGS) {
        return null;
      }
      bad = good;
      good = good.times(Rational.TWO.pow(1 << doublings));
    }
    for (Rational middle = between(bad, good);
        bad.isBelow(middle) && middle.isBelow(good);
        middle = between(bad, good)) {
      if (with(middle).hasSmallEpsilon(setting, dimension)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return good;
  }

  /** Halves the exponents' range first, and then the numbers'. */
  private static Rational between(Rational low, Rational high) {
    if (low.magnitude() + 1 < high.magnitude()) {
      return Rational.ONE.timesPowerOfTen((low.magnitude() + high.magnitude() - 1) / 2);
    }
    Rational middle = low.plus(high).times(Rational.HALF).floor();
    return low.magnitude() > LONGEST_EXACT_HORIZON ? middle.round(LEADING_DIGITS) : middle;
  }

  private Theory with(Rational otherHorizon) {
    return new Theory(otherHorizon, givenDelta, c, givenWidth);
  }
}
