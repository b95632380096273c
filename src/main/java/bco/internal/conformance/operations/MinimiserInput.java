package bco.internal.conformance.operations;

import bco.internal.algorithm.FocusRegion;
import bco.internal.algorithm.Potential;
import bco.internal.conformance.model.Phi;
import bco.internal.conformance.operations.Outputs.MinimiserOutput;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.optimise.Minimiser;
import bco.internal.optimise.check.ConvexObjective;
import bco.internal.optimise.check.Minimum;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The operation {@code minimiser}. */
public record MinimiserInput(
    BodyInput body,
    Rational epsilon,
    Matrix precision,
    Vector linear,
    Rational fmax,
    List<MeanAndPrecision> ellipsoids)
    implements Input<MinimiserOutput> {
  @Override
  public MinimiserOutput answer(Evaluation at) {
    return new MinimiserOutput(minimum(at).point());
  }

  @Override
  public MinimiserOutput modelled(Modelling with) {
    Phi potential = new Phi(with.real(precision), with.real(linear));
    return new MinimiserOutput(
        with.mean(potential, with.domain(body, epsilon), ellipsoids, with.real(fmax)));
  }

  /** The minimiser, with its active constraints. */
  public Minimum minimum(Evaluation at) {
    FocusRegion region =
        new FocusRegion(body.read(at).scaled(Rational.ONE.minus(at.moved(epsilon))));
    Rational radius = at.moved(fmax);
    for (MeanAndPrecision cut : ellipsoids) {
      region.narrow(at.moved(cut.mu()), at.movedPrecision(cut.precision()), radius);
    }
    Potential potential = new Potential(at.movedPrecision(precision), at.moved(linear));
    return new Minimiser(region).minimise(new ConvexObjective(potential.doubled()), at.digits());
  }

  @Override
  public Map<String, Double> cancellingTerms(MinimiserOutput right) {
    double free = Entries.size(Definiteness.of(precision).solve(linear));
    return Map.of("mu", Entries.condition(precision) * free + sharpestCorner());
  }

  /** About 1/sin of the smallest angle among the active constraints, which probes can step over. */
  private double sharpestCorner() {
    Minimum minimum = minimum(Evaluation.ROUGH);
    List<Vector> normals =
        Stream.of(minimum.constraints())
            .map(constraint -> constraint.gradientAt(minimum.point()))
            .map(normal -> normal.dividedBy(normal.maxNorm()).round(Evaluation.ROUGH.digits()))
            .toList();
    if (normals.isEmpty()) {
      return 0;
    }
    Vector[] gram = new Vector[normals.size()];
    Arrays.setAll(
        gram, i -> Vector.of(normals.stream().map(normals.get(i)::dot).toArray(Rational[]::new)));
    return Math.sqrt(Entries.condition(Matrix.of(gram)));
  }
}
