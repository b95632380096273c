package bco.internal.conformance.operations;

import bco.internal.algorithm.PaperTuning;
import bco.internal.algorithm.Setting;
import bco.internal.conformance.operations.Outputs.TuningOutput;
import bco.internal.conformance.operations.Setup.ExplicitTuning;
import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import java.util.Optional;

/** The operation {@code tuning}. */
public record TuningInput(
    int dimension,
    Setting setting,
    Rational horizon,
    Rational delta,
    Rational c,
    Optional<Rational> m)
    implements Input<TuningOutput> {
  @Override
  public TuningOutput answer(Evaluation at) {
    PaperTuning table =
        new PaperTuning(
            setting,
            dimension,
            at.moved(horizon),
            at.moved(delta),
            at.moved(c),
            Interval.of(m.map(at::moved).orElse(Rational.ONE)),
            at.digits());
    Optional<PaperTuning> restarting =
        Optional.of(table).filter(t -> setting == Setting.ADVERSARIAL);
    return new TuningOutput(
        table.logFactor().midpoint(),
        new ExplicitTuning(
            table.eta().midpoint(),
            table.lambda().midpoint(),
            table.sigma2().midpoint(),
            table.epsilon().midpoint(),
            table.gamma().midpoint(),
            table.fmax().midpoint()),
        restarting.map(t -> t.restartCoefficient().midpoint()),
        restarting.map(t -> t.restartThreshold().midpoint()));
  }
}
