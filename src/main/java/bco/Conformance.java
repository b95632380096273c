package bco;

/** The verdict of a challenge or an audit. */
public enum Conformance {
  /** No round has an error. For a challenge or a strict audit, the coverage is also full. */
  CONFORMS,
  /** A round has an error, or the learner failed to answer. */
  DEVIATES,
  /** No error was found, but a round could not be judged or the coverage asked for has gaps. */
  UNDECIDED
}
