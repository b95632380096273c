package bco.internal.conformance.driver;

/** The program left the protocol, so nothing more that it says can be trusted. */
final class Broken extends RuntimeException {
  private static final long serialVersionUID = 1;
  private final boolean hang;

  Broken(String reason, boolean hang) {
    super(reason, null, false, false);
    this.hang = hang;
  }

  String reason() {
    return String.valueOf(getMessage());
  }

  boolean isHang() {
    return hang;
  }
}
