package bco.internal.lemmas;

import bco.internal.exact.Verdict;

/** Whether a run meets what a statement assumes, from the best answer to the worst. */
public enum Premises {
  MET,
  UNDECIDED,
  NOT_MET;

  public static Premises of(boolean met) {
    return met ? MET : NOT_MET;
  }

  public static Premises of(Verdict met) {
    return met == Verdict.UNDECIDED ? UNDECIDED : of(met == Verdict.YES);
  }

  public Premises and(Premises other) {
    return values()[Math.max(ordinal(), other.ordinal())];
  }

  public Premises or(Premises other) {
    return values()[Math.min(ordinal(), other.ordinal())];
  }
}
