package bco.internal.lemmas;

/** What a run shows about a statement's conclusion. A later constant outweighs an earlier one. */
public enum Conclusion {
  /** The run had no case to which the statement applies. */
  NOT_APPLICABLE,
  HOLDS,
  UNDECIDED,
  VIOLATED
}
