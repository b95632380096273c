package bco.internal.conformance.judge;

/** Runs single checks of the judge. */
final class Objections {
  private Objections() {}

  /** What a check objects, as if in round 1; null if it passes. */
  static Ruling stopOf(Runnable check) {
    try {
      check.run();
      return null;
    } catch (Objection objection) {
      return objection.inRound(1);
    }
  }
}
