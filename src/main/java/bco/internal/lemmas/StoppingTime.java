package bco.internal.lemmas;

/** The τ of Definition 7, which starts afresh in each stretch. */
public interface StoppingTime {
  /** Whether t ≤ τ for the round last watched. */
  Premises coversLastRound();
}
