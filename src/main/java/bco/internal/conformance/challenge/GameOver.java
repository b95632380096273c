package bco.internal.conformance.challenge;

/** Ends a script, because its game has failed, has broken down, or is not worth going on with. */
final class GameOver extends RuntimeException {
  private static final long serialVersionUID = 1;

  GameOver() {
    super(null, null, false, false);
  }
}
