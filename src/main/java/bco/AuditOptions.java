package bco;

import bco.internal.conformance.audit.Audit;

/** The options of {@code bco audit}. Each method gives a changed copy. */
public final class AuditOptions {
  private final Audit.Options options;

  /** Allows for rounding alone, and is not strict. */
  public AuditOptions() {
    this(Audit.Options.PLAIN);
  }

  private AuditOptions(Audit.Options options) {
    this.options = options;
  }

  /**
   * Allows for an iterative solver in step 2.
   *
   * @param distance how far μ may be from the minimiser, in the Euclidean norm
   * @return the changed options
   * @throws IllegalArgumentException unless the distance is positive and finite
   */
  public AuditOptions solverTolerance(double distance) {
    return new AuditOptions(new Audit.Options(checkedTolerance(distance), options.strict()));
  }

  /**
   * Makes the verdict undecided unless every known mistake is ruled out, and makes draws that are
   * not normal a deviation.
   *
   * @return the changed options
   */
  public AuditOptions strict() {
    return new AuditOptions(new Audit.Options(options.solverTolerance(), true));
  }

  Audit.Options resolve() {
    return options;
  }

  static double checkedTolerance(double distance) {
    if (distance > 0 && Double.isFinite(distance)) {
      return distance;
    }
    throw new IllegalArgumentException(
        "solverTolerance: must be positive and finite, found " + distance);
  }
}
