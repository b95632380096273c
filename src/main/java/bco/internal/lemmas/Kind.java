package bco.internal.lemmas;

/** How a claim is meant. */
public enum Kind {
  /** True on every run that meets the premises, so a violation is a fault. */
  DETERMINISTIC,
  /** May fail on an unlucky run. */
  HIGH_PROBABILITY
}
