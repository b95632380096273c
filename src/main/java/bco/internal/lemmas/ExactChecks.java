package bco.internal.lemmas;

import java.util.List;

/** The checks that need no Gaussian integral. */
final class ExactChecks {
  private ExactChecks() {}

  static List<Check> of(Run run, StoppingTime tau) {
    return List.of();
  }
}
