package bco.internal.conformance.operations;

import bco.internal.algorithm.Configuration;
import bco.internal.algorithm.Learner;
import bco.internal.algorithm.RestartRule;
import bco.internal.algorithm.Setting;
import bco.internal.algorithm.Tuning;
import bco.internal.exact.Rational;
import java.util.Optional;

/** What specs/protocol.md calls a configuration. */
public record Setup(
    Setting setting,
    BodyInput body,
    ExplicitTuning tuning,
    Optional<Boolean> focus,
    Optional<RestartForm> restart) {
  /** The six constants, written out. */
  public record ExplicitTuning(
      Rational eta,
      Rational lambda,
      Rational sigma2,
      Rational epsilon,
      Rational gamma,
      Rational fmax) {
    public ExplicitTuning withEta(Rational other) {
      return new ExplicitTuning(other, lambda, sigma2, epsilon, gamma, fmax);
    }

    public ExplicitTuning withLambda(Rational other) {
      return new ExplicitTuning(eta, other, sigma2, epsilon, gamma, fmax);
    }

    public ExplicitTuning withSigma2(Rational other) {
      return new ExplicitTuning(eta, lambda, other, epsilon, gamma, fmax);
    }

    public ExplicitTuning withFmax(Rational other) {
      return new ExplicitTuning(eta, lambda, sigma2, epsilon, gamma, other);
    }

    Tuning read(Evaluation at) {
      return new Tuning(
          at.moved(eta),
          at.moved(lambda),
          at.moved(sigma2),
          at.moved(epsilon),
          at.moved(gamma),
          at.moved(fmax));
    }
  }

  /** κ and θ. The form is always {@code convexified}. */
  public record RestartForm(String form, Rational coefficient, Rational threshold) {}

  /** With the focus region, and the restart test as printed. */
  public static Setup of(Setting setting, BodyInput body, ExplicitTuning tuning) {
    return new Setup(setting, body, tuning, Optional.empty(), Optional.empty());
  }

  public Setup with(ExplicitTuning other) {
    return new Setup(setting, body, other, focus, restart);
  }

  public Setup withoutFocus() {
    return new Setup(setting, body, tuning, Optional.of(false), restart);
  }

  public Setup convexified(Rational coefficient, Rational threshold) {
    RestartForm form = new RestartForm("convexified", coefficient, threshold);
    return new Setup(setting, body, tuning, focus, Optional.of(form));
  }

  public Configuration read(Evaluation at) {
    Tuning moved = tuning.read(at);
    RestartRule rule =
        restart
            .map(
                form ->
                    RestartRule.convexified(at.moved(form.coefficient), at.moved(form.threshold)))
            .orElse(RestartRule.printed(moved));
    return new Configuration(setting, body.read(at), moved, focus.orElse(true), rule);
  }

  Learner learner(Evaluation at) {
    return new Learner(read(at), at.digits() - Learner.GUARD_DIGITS);
  }
}
