package bco.internal.environment;

import bco.internal.algorithm.Learner;
import bco.internal.exact.Rational;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps told losses to a size that costs no time, and remembers those far outside [0, 1]. */
public final class LossScreen {
  /** Noise with E[exp(noise²)] ≤ 2 goes further with a probability below 3·10⁻¹¹. */
  private static final Rational NOISE_REACH = Rational.of(5);

  private static final int SHOWN_DIGITS = 6;

  private final int digits;
  private final Rational smallest;
  private final Rational largest;
  private final List<String> warnings = new ArrayList<>();
  private @Nullable Outlier first;
  private @Nullable Outlier farthest;
  private boolean capped;

  private record Outlier(int round, Rational loss) {
    Rational distance() {
      return loss.negate().max(loss.minus(Rational.ONE));
    }

    String text() {
      return "the loss of round " + round + " is " + loss.round(SHOWN_DIGITS);
    }
  }

  /** An extreme η leaves room for losses that are scaled to match it. */
  public LossScreen(Game game, int digits) {
    long etaExponent = game.configuration().tuning().eta().round(digits).magnitude();
    long exponent = digits + Learner.GUARD_DIGITS + Math.abs(etaExponent);
    this.digits = digits;
    this.smallest = Rational.ONE.timesPowerOfTen(-exponent);
    this.largest = Rational.ONE.timesPowerOfTen(exponent);
  }

  /**
   * What the learner is told for this loss. Sums are exact, so a loss of 1e-9999 or 1e9999 would
   * otherwise put ten thousand digits into every later round.
   */
  public Rational admitted(Rational loss) {
    Rational rounded = loss.round(digits);
    return rounded.abs().isBelow(smallest)
        ? Rational.ZERO
        : rounded.min(largest).max(largest.negate());
  }

  /** Takes note of a finished round's loss, and returns the warnings that it adds. */
  public List<String> watch(int round, Rational loss) {
    Outlier outlier = new Outlier(round, loss);
    if (outlier.distance().isAtMost(NOISE_REACH)) {
      return List.of();
    }
    if (farthest == null || farthest.distance().isBelow(outlier.distance())) {
      farthest = outlier;
    }
    if (first != null) {
      return List.of();
    }
    first = outlier;
    return warn(outlier.text() + ", far outside the [0, 1] that the algorithm assumes");
  }

  /** The same for a loss that went through {@link #admitted}. */
  public List<String> watchAdmitted(int round, Rational loss) {
    List<String> added = new ArrayList<>(watch(round, loss));
    if (!capped && largest.isBelow(loss.round(digits).abs())) {
      capped = true;
      added.addAll(warn("from round " + round + ", losses are capped at a size of " + largest));
    }
    return added;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** What to try after a breakdown. */
  public String advice() {
    if (first == null || farthest == null) {
      return "try a smaller eta or lambda";
    }
    return first.text()
        + (farthest.equals(first) ? "" : " and " + farthest.text())
        + ", so first scale the losses into [0, 1]";
  }

  private List<String> warn(String warning) {
    warnings.add(warning);
    return List.of(warning);
  }
}
