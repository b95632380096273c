package bco.internal.conformance.audit;

/** The verdict of an audit. */
public enum Outcome {
  CONFORMS,
  UNDECIDED,
  DEVIATES
}
