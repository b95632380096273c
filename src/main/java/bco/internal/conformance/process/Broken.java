package bco.internal.conformance.process;

/** The program left the protocol, so nothing more that it says can be trusted. */
public final class Broken extends RuntimeException {
  private static final long serialVersionUID = 1;
  private final boolean hang;

  public Broken(String reason, boolean hang) {
    super(reason, null, false, false);
    this.hang = hang;
  }

  public String reason() {
    return String.valueOf(getMessage());
  }

  public boolean isHang() {
    return hang;
  }
}
