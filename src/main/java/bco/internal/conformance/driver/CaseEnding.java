package bco.internal.conformance.driver;

/** How a case ended. */
enum CaseEnding {
  PASSED,
  FAILED,
  SKIPPED,
  NOT_RUN
}
