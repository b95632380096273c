package bco.internal.conformance.operations;

import bco.internal.conformance.operations.Fields.Inline;
import bco.internal.conformance.operations.Fields.Named;
import bco.internal.conformance.operations.Setup.ExplicitTuning;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.List;
import java.util.Optional;

/** The outputs of the operations. Components are in the order in which they are computed. */
public final class Outputs {
  private Outputs() {}

  /** π(x). */
  public record GaugeOutput(Rational gauge) {}

  /** π₊(x), v(x) and the two extensions. */
  public record ExtensionOutput(Rational overshoot, Rational nudge, Rational e, Rational f) {}

  /** μ. */
  public record MinimiserOutput(Vector mu) {}

  /** X. */
  public record SampleOutput(Vector x) {}

  /** A and Y. */
  public record ActionOutput(Vector action, Rational y) {}

  /** R(z). */
  public record RatioOutput(Rational ratio) {}

  /** ŝ and its derivatives at z. */
  public record EstimateOutput(Rational value, Vector gradient, Matrix hessian) {}

  /** Whether a ⪯ b. */
  public record LoewnerOutput(boolean holds) {}

  /** z and c. */
  public record BonusCentreOutput(Vector z, Rational c) {}

  /** The case of step 7, from 1 to 4. */
  public record BonusOutput(@Named("case") int number) {}

  /** The next P and b. */
  public record UpdateOutput(Matrix precision, Vector linear) {}

  /** Whether G ≤ −θ. */
  public record RestartOutput(boolean restart) {}

  /** L, the six constants, and in the adversarial setting κ and θ. */
  public record TuningOutput(
      Rational logFactor,
      @Inline ExplicitTuning tuning,
      Optional<Rational> coefficient,
      Optional<Rational> threshold) {}

  /** The first draws of each kind. */
  public record GeneratorOutput(
      List<String> outputs, List<Rational> uniforms, List<Rational> normals) {}

  /** A breakdown, or else the round's values. */
  public record RoundOutput(boolean breakdown, @Inline Optional<RoundValues> values) {}

  /** What a round computes, and the potential that the next one finds. */
  public record RoundValues(
      Vector mu,
      Vector x,
      Vector action,
      Rational y,
      Vector g,
      Matrix h,
      @Inline Optional<RoundDecisions> decisions,
      Matrix nextPrecision,
      Vector nextLinear) {}

  /** What a round decides in the adversarial setting. */
  public record RoundDecisions(boolean bonus, boolean restart) {}

  /** The rounds that were played, and whether a breakdown ended them. */
  public record RunOutput(List<RunLine> trace, boolean breakdown) {}

  /** One round of a run. */
  public record RunLine(
      Matrix precision,
      Vector mu,
      Vector x,
      Vector action,
      Rational observed,
      @Inline Optional<RoundDecisions> decisions) {}
}
