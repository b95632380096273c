package bco.internal.conformance.judge;

import bco.internal.conformance.model.Model;
import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import bco.internal.format.TraceField;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Step 3, for any square root of the covariance and any generator. */
final class SamplerCheck {
  /** X is left out of the statistics where its rounding is this share of a standard deviation. */
  private static final double COARSEST = 1e-3;

  private static final String RATE = " (false-alarm rate at most 1e-6)";

  private final Model model;
  private final boolean chosenDraws;
  private final Comparison comparison;
  private final Normality samples = new Normality();
  private final Normality draws = new Normality();
  private int statistical;
  private int unchecked;
  private int oddDrawsSince;

  SamplerCheck(Model model, boolean chosenDraws, Comparison comparison) {
    this.model = model;
    this.chosenDraws = chosenDraws;
    this.comparison = comparison;
  }

  void check(Reported round) {
    RealMatrix precision = round.precision();
    RealVector w = round.line().has(TraceField.W) ? round.get(TraceField.W) : null;
    RealVector offset = round.sample().minus(round.mean());
    RealVector implied = model.draw(precision, offset);
    if (w != null) {
      // The correct length needs no root, and so has the smaller bound.
      Real length = model == Model.CORRECT ? precision.form(offset) : implied.dot(implied);
      Real drawn = w.dot(w);
      if (Double.isInfinite(length.size()) && drawn.size() < Float.MAX_VALUE) {
        throw Objection.deviation(TraceField.X, "it is far further from mu than w can take it");
      }
      double bound = drawn.bound() + length.bound() + rooting(precision) * drawn.size();
      comparison.compareLengths(drawn.withBound(bound), length);
      draws.add(w.near());
      oddDrawsSince =
          oddDrawsSince == 0 && draws.evidence() > 1 ? round.line().number() : oddDrawsSince;
    }
    double reach = round.mean().norm() + Math.sqrt(precision.cholesky().inverse().norm());
    if (offset.arithmetic().unit() * reach * Math.sqrt(precision.norm()) > COARSEST) {
      unchecked += w == null ? 1 : 0;
    } else if (w == null || !chosenDraws) {
      statistical += w == null ? 1 : 0;
      samples.add(implied.near());
      checkLaw(1);
    }
  }

  /** After {@link #check}: objects unless the model gives this very sample, or at least its law. */
  void checkExactly(Reported round) {
    if (round.line().has(TraceField.W)) {
      RealVector offset = model.offset(round.precision(), round.get(TraceField.W));
      RealVector expected = round.mean().plus(offset);
      double bound = expected.bound() + rooting(round.precision()) * offset.norm();
      comparison.compare(TraceField.X, expected.withBound(bound), round.sample());
    }
    checkLaw(0.5);
  }

  /** Where it became clear that w is not standard normal, if it did. */
  @Nullable Ruling oddDraws() {
    if (oddDrawsSince == 0) {
      return null;
    }
    String reason = "w does not look standard normal: " + draws.complaint() + RATE;
    return new Ruling(Outcome.DEVIATES, oddDrawsSince, TraceField.W, reason, null);
  }

  /** How the sampler was checked. */
  List<String> notes() {
    if (chosenDraws && statistical == 0) {
      return List.of("the header says that w was chosen, so the law of x was not tested");
    }
    return statistical == 0
        ? List.of()
        : List.of(
            "in " + statistical + " rounds without w, x was checked only statistically" + RATE);
  }

  /** What a verdict of "conforms" does not cover. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    Ruling odd = oddDraws();
    if (odd != null && !chosenDraws) {
      warnings.add(odd.reason() + "; unless the draws were chosen by hand, check the generator");
    }
    if (unchecked > 0) {
      warnings.add("in " + unchecked + " rounds x has no w and too few digits to be checked");
    }
    return warnings;
  }

  /** Draws that were written out may be anything, and the samples then only follow them. */
  private void checkLaw(double mostEvidence) {
    if (samples.evidence() > mostEvidence && draws.evidence() < 0.5) {
      throw Objection.deviation(
          TraceField.X,
          "up to this round, x is not distributed as N(mu, precision^-1): once standardised, "
              + samples.complaint()
              + RATE);
    }
  }

  /** What a root by eigenvectors may lose. */
  private static double rooting(RealMatrix precision) {
    return precision.size() * precision.size() * precision.condition();
  }
}
