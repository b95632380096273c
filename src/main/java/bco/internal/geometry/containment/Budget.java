package bco.internal.geometry.containment;

/** A cap on a search that can blow up. It counts steps, not time, so every machine agrees. */
public final class Budget {
  /** A step is about one operation on a machine word. */
  private static final long STEPS = 150_000_000;

  private long left;

  public Budget(long steps) {
    left = steps;
  }

  public static Budget standard() {
    return new Budget(STEPS);
  }

  /** Takes these steps off, and says whether they were there to take. */
  public boolean spend(long steps) {
    left -= steps;
    return left >= 0;
  }
}
