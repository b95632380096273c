package bco.internal.conformance.audit;

import bco.internal.format.TraceField;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Step 3, for any square root of the covariance and any generator. */
final class SamplerCheck {
  /** X is left out of the statistics where its rounding is this share of a standard deviation. */
  private static final double COARSEST = 1e-3;

  private static final String RATE = " (false-alarm rate at most 1e-6)";

  private final Formulas formulas;
  private final Judge judge;
  private final Normality samples;
  private final Normality draws;
  private int statistical;
  private int unchecked;

  SamplerCheck(Formulas formulas, Judge judge) {
    this.formulas = formulas;
    this.judge = judge;
    samples = new Normality(formulas.configuration.dimension());
    draws = new Normality(formulas.configuration.dimension());
  }

  void check(Square precision, Square covariance, Column mean, Column sample, @Nullable Column w) {
    Column offset = sample.minus(mean);
    Column implied = formulas.draw(precision, covariance, offset);
    if (w != null) {
      Real length =
          formulas.mistake == Mistake.NONE ? precision.form(offset) : implied.dot(implied);
      Real drawn = w.dot(w);
      double rooting = w.size() * w.size() * precision.norm() * covariance.norm() * drawn.size();
      judge.compareLengths(drawn.withBound(drawn.bound() + length.bound() + rooting), length);
      draws.add(w.near());
    }
    double reach = mean.largest(Real::size) + Math.sqrt(covariance.norm());
    if (formulas.arithmetic.unit() * reach * Math.sqrt(precision.norm()) > COARSEST) {
      unchecked += w == null ? 1 : 0;
      return;
    }
    statistical += w == null ? 1 : 0;
    samples.add(implied.near());
    // Draws that were written out may be anything, and the samples then only follow them.
    if (samples.evidence() > 1 && draws.evidence() < 0.5) {
      throw judge.deviation(
          TraceField.X,
          "up to this round, x is not distributed as N(mu, precision^-1): " + complaint(samples));
    }
  }

  /** How the sampler was checked. */
  List<String> notes() {
    return statistical == 0
        ? List.of()
        : List.of(
            "in " + statistical + " rounds without w, x was checked only statistically" + RATE);
  }

  /** What a verdict of "conforms" does not cover. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (draws.evidence() > 1) {
      warnings.add(
          "w does not look standard normal: "
              + complaint(draws)
              + "; unless the draws were chosen by hand, check the generator");
    }
    if (unchecked > 0) {
      warnings.add("in " + unchecked + " rounds x has no w and too few digits to be checked");
    }
    return warnings;
  }

  private static String complaint(Normality test) {
    return "its " + test.suspect() + " is off" + RATE;
  }
}
