package bco.internal.conformance.process;

/** A running program that answers lines. */
public interface Peer extends AutoCloseable {
  /** The next line that is not blank, after sending this one. Throws {@link Broken}. */
  String exchange(String request);

  /** Ends the program and all that it started. */
  @Override
  void close();
}
