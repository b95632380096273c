package bco.internal.conformance.judge;

/** The verdict on a program. */
public enum Outcome {
  CONFORMS,
  UNDECIDED,
  DEVIATES
}
