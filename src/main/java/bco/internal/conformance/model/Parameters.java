package bco.internal.conformance.model;

import bco.internal.algorithm.Configuration;
import bco.internal.algorithm.RestartRule;
import bco.internal.algorithm.Tuning;
import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.Real;
import bco.internal.exact.Rational;

/**
 * A configuration, and its numbers as a program holds them.
 *
 * @param printedThreshold γF/32
 */
public record Parameters(
    Configuration configuration,
    Domain domain,
    Real eta,
    Real lambda,
    Real sigma2,
    Real gamma,
    Real fmax,
    Rational printedThreshold) {
  public static Parameters of(Configuration configuration, Arithmetic arithmetic) {
    Tuning tuning = configuration.tuning();
    return new Parameters(
        configuration,
        Domain.of(configuration.body(), arithmetic.rounded(tuning.epsilon())),
        arithmetic.rounded(tuning.eta()),
        arithmetic.rounded(tuning.lambda()),
        arithmetic.rounded(tuning.sigma2()),
        arithmetic.rounded(tuning.gamma()),
        arithmetic.rounded(tuning.fmax()),
        RestartRule.printed(tuning).threshold());
  }

  public Arithmetic arithmetic() {
    return eta.arithmetic();
  }

  public int dimension() {
    return configuration.dimension();
  }

  /** θ. */
  public Rational threshold() {
    return configuration.restartRule().threshold();
  }

  /** γ_t. */
  public Real gamma(boolean bonus) {
    return bonus ? gamma : arithmetic().exact(0);
  }
}
