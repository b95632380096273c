package bco.internal.exact;

/** The answer to a yes-or-no question that a bounded search may fail to settle. */
public enum Verdict {
  YES,
  NO,
  UNDECIDED
}
