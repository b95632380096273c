package bco.internal.conformance.model;

import bco.internal.exact.Rational;
import bco.internal.exact.Verdict;

/** The function that step 9 maximises, as far as a decision needs it. */
public interface RestartObjective {
  /** Whether it is at most −threshold on the whole of K_t. */
  Verdict isEverywhereBelow(Rational threshold);

  /** Whether it is at most −threshold at μ_t. */
  Verdict isBelowAtMean(Rational threshold);
}
