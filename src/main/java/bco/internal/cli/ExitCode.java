package bco.internal.cli;

import bco.internal.conformance.judge.Outcome;

/** The exit codes that outside programs rely on. */
final class ExitCode {
  static final int FINE = 0;

  /** An implementation deviates, or a deterministic statement is violated under its premises. */
  static final int DEVIATES = 1;

  static final int BAD_INPUT = 2;
  static final int UNDECIDED = 3;
  static final int BREAKDOWN = 4;

  /** A fault of bco's own, or too little memory; the value is EX_SOFTWARE of sysexits.h. */
  static final int OWN_FAULT = 70;

  private ExitCode() {}

  static int of(Outcome verdict) {
    return switch (verdict) {
      case CONFORMS -> FINE;
      case DEVIATES -> DEVIATES;
      case UNDECIDED -> UNDECIDED;
    };
  }
}
