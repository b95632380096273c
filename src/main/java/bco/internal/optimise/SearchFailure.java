package bco.internal.optimise;

/** A search ended without a candidate that its checker accepts. */
public final class SearchFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public SearchFailure(String cause) {
    super(cause);
  }
}
