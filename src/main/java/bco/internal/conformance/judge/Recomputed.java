package bco.internal.conformance.judge;

import bco.internal.algorithm.BonusCase;
import bco.internal.conformance.model.Carried;
import bco.internal.conformance.model.Estimate;
import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealVector;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one model has made of the current round so far. Each stage fills in its part. */
final class Recomputed {
  private MeanCheck.@Nullable Passed mean;
  private @Nullable Real overshoot;
  private @Nullable RealVector action;
  private @Nullable Real y;
  private @Nullable Estimate estimate;
  private Set<BonusCase> cases = Set.of();
  private Carried carried;

  /** From what the round finds. */
  Recomputed(Carried carried) {
    this.carried = carried;
  }

  Recomputed copy() {
    Recomputed copy = new Recomputed(carried);
    copy.mean = mean;
    copy.setPlay(overshoot, action, y);
    copy.estimate = estimate;
    copy.cases = cases;
    return copy;
  }

  /** Whether the later stages would go the same way from both. */
  boolean leadsToTheSameAs(Recomputed other) {
    return (mean == null || (other.mean != null && mean.linear().equals(other.mean.linear())))
        && Objects.equals(action, other.action)
        && Objects.equals(y, other.y)
        && Objects.equals(estimate, other.estimate)
        && carried.equals(other.carried);
  }

  MeanCheck.Passed mean() {
    return Objects.requireNonNull(mean);
  }

  void setMean(MeanCheck.Passed passed) {
    mean = passed;
  }

  Real overshoot() {
    return Objects.requireNonNull(overshoot);
  }

  RealVector action() {
    return Objects.requireNonNull(action);
  }

  Real y() {
    return Objects.requireNonNull(y);
  }

  void setPlay(@Nullable Real newOvershoot, @Nullable RealVector newAction, @Nullable Real newY) {
    overshoot = newOvershoot;
    action = newAction;
    y = newY;
  }

  Estimate estimate() {
    return Objects.requireNonNull(estimate);
  }

  void setEstimate(Estimate made) {
    estimate = made;
  }

  Set<BonusCase> cases() {
    return cases;
  }

  void setCases(Set<BonusCase> possible) {
    cases = possible;
  }

  /** What the round found, and after the update what it leaves. */
  Carried carried() {
    return carried;
  }

  void setCarried(Carried next) {
    carried = next;
  }
}
