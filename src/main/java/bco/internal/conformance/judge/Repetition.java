package bco.internal.conformance.judge;

/**
 * Notices when the first draws of a run come again, as they do from a generator that is seeded
 * anew. It compares squared lengths, which no choice of a square root changes.
 *
 * <p>Two such lengths of independent draws agree with probability under 10⁻⁴ for d ≤ 200, so a
 * false alarm in 10⁹ rounds has probability under 64·10⁹·10⁻²⁴.
 */
final class Repetition {
  private static final int REMEMBERED = 64;
  private static final int IN_A_ROW = 6;
  private static final double SAME = 1e-5;

  private final double[] first = new double[REMEMBERED];

  /** For each remembered draw, for how many rounds the draws up to it have matched the latest. */
  private final int[] matched = new int[REMEMBERED];

  private int known;
  private boolean found;

  void add(double squaredLength) {
    for (int i = known - 1; i >= 0; i--) {
      boolean same = Math.abs(squaredLength - first[i]) < SAME * first[i];
      matched[i] = same ? 1 + (i == 0 ? 0 : matched[i - 1]) : 0;
      found |= matched[i] >= IN_A_ROW;
    }
    if (known < REMEMBERED) {
      first[known++] = squaredLength;
    }
  }

  boolean isFound() {
    return found;
  }
}
