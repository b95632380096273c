package bco.internal.conformance.operations;

/** A drawn input does not make a good case, so another is drawn. */
public final class UnsuitableInput extends RuntimeException {
  private static final long serialVersionUID = 1;

  UnsuitableInput(String reason) {
    super(reason, null, false, false);
  }

  public static void unless(boolean fit, String reason) {
    if (!fit) {
      throw new UnsuitableInput(reason);
    }
  }
}
