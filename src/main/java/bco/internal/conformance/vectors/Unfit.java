package bco.internal.conformance.vectors;

/** A drawn input does not make a good case, so another is drawn. */
final class Unfit extends RuntimeException {
  private static final long serialVersionUID = 1;

  Unfit(String reason) {
    super(reason, null, false, false);
  }

  static void unless(boolean fit, String reason) {
    if (!fit) {
      throw new Unfit(reason);
    }
  }
}
