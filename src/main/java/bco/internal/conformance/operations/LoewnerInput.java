package bco.internal.conformance.operations;

import bco.internal.conformance.operations.Outputs.LoewnerOutput;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Verdict;
import java.util.Set;

/** The operation {@code loewner}. */
public record LoewnerInput(Matrix a, Matrix b) implements Input<LoewnerOutput> {
  @Override
  public LoewnerOutput answer(Evaluation at) {
    return new LoewnerOutput(holds(Rational.ZERO));
  }

  @Override
  public LoewnerOutput modelled(Modelling with) {
    return new LoewnerOutput(with.model().exceeds(with.real(a), with.real(b)) != Verdict.YES);
  }

  @Override
  public Set<Boolean> closeAnswers(double slack) {
    return Input.either(slack * (Entries.size(a) + Entries.size(b)), this::holds);
  }

  private boolean holds(Rational shift) {
    Matrix shifted = a.plus(Matrix.identity(a.size()).times(shift));
    return Definiteness.ofDifference(b, shifted).isPositiveSemidefinite();
  }
}
