package bco.internal.conformance.judge;

import bco.internal.conformance.model.Constraint;
import bco.internal.conformance.model.Parameters;
import bco.internal.conformance.model.Phi;
import bco.internal.conformance.model.Programme;
import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.RealVector;
import bco.internal.conformance.search.QuadraticSearch;
import bco.internal.conformance.search.Solution;
import bco.internal.format.TraceField;
import bco.internal.geometry.implicit.ImplicitBody;
import bco.internal.optimise.Minimiser;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Step 2. Only a mean that fails the optimality conditions is compared with the minimiser. */
final class MeanCheck {
  /** A minimiser from the search in binary64 is trusted to this share of the scale. */
  private static final double SEARCH_ACCURACY = 1e-8;

  /** No tolerance lets a point of the body be this large, and its square could overflow. */
  private static final double ABSURD = 1e100;

  /** Above this dimension a certified minimiser takes many seconds. */
  private static final int MOST_CERTIFIED_DIMENSION = 12;

  /** On an ℓ_p ball, the certified minimiser is within 10 to the minus this. */
  private static final int PLACES_ON_A_BALL = ImplicitBody.DIGITS - Minimiser.SLACK_DIGITS;

  private final Parameters parameters;
  private final double solverTolerance;
  private final Comparison comparison;

  /**
   * What a mean that passes tells.
   *
   * @param linear the better known of b and, if μ is the free minimiser, −Pμ
   * @param touching the constraints on whose boundary the minimiser lies
   * @param binding how many of them hold it back
   */
  record Passed(RealVector linear, List<Constraint> touching, int binding) {}

  MeanCheck(Parameters parameters, double solverTolerance, Comparison comparison) {
    this.parameters = parameters;
    this.solverTolerance = solverTolerance;
    this.comparison = comparison;
  }

  Passed check(Phi potential, Programme programme, RealVector found) {
    if (found.norm() > ABSURD && !programme.region().body().isEmpty()) {
      throw Objection.deviation(TraceField.MU, "it is far outside the body");
    }
    double spread = Math.sqrt(potential.precision().cholesky().inverse().norm());
    double scale = found.norm() + parameters.eta().near() * spread;
    Optimality optimality = Optimality.of(programme, found, scale);
    RealVector linear = potential.linear();
    if (!comparison.passes(TraceField.MU, optimality.ratio(), optimality.step())) {
      Solution searched = QuadraticSearch.solve(programme, Solution.free(found.inBinary()));
      checkDistance(programme, optimality, searched, scale);
      return searched == null
          ? new Passed(linear, optimality.touching(), optimality.binding())
          : new Passed(linear, searched.binding(), searched.binding().size());
    }
    if (optimality.touching().isEmpty() && programme.objective().equals(potential)) {
      RealVector implied = potential.precision().times(optimality.point()).negate();
      linear = implied.bound() < linear.bound() ? implied : linear;
    }
    return new Passed(linear, optimality.touching(), optimality.binding());
  }

  private void checkDistance(
      Programme programme, Optimality failed, @Nullable Solution searched, double scale) {
    Arithmetic arithmetic = parameters.arithmetic();
    RealVector found = failed.point();
    double rounding = Math.sqrt(found.size()) * failed.step().tolerance() * arithmetic.unit();
    double allowed = solverTolerance + rounding;
    RealVector minimiser = null;
    if (searched != null) {
      RealVector point = arithmetic.exact(searched.point().near());
      double gap = found.minus(point).length() - allowed;
      boolean clear = Math.abs(gap) > SEARCH_ACCURACY * (1 + scale);
      boolean enough = !comparison.isDetailed() || (gap < 0 && solverTolerance > 0) || isCostly();
      if (enough && (clear || Optimality.of(programme, point, scale).ratio() <= 1)) {
        minimiser = point;
      }
    }
    if (minimiser == null && !comparison.isDetailed()) {
      if (solverTolerance == 0) {
        throw Objection.deviation(TraceField.MU, "it is not the minimiser");
      }
      if (searched == null) {
        throw Objection.undecided(TraceField.MU, "the minimiser was not found");
      }
      return;
    }
    minimiser = minimiser == null ? certified(programme, found, allowed) : minimiser;
    if (solverTolerance > 0) {
      comparison.compareWithin(minimiser, found, allowed);
    } else {
      comparison.compare(TraceField.MU, minimiser.withBound(failed.step().bound()), found);
    }
  }

  private RealVector certified(Programme programme, RealVector found, double allowed) {
    Arithmetic arithmetic = parameters.arithmetic();
    if (!isOnABall()) {
      return arithmetic.rounded(programme.minimiser(arithmetic.context().getPrecision()));
    }
    RealVector minimiser = arithmetic.rounded(programme.minimiser(PLACES_ON_A_BALL));
    if (Math.abs(found.minus(minimiser).length() - allowed) <= Math.pow(10, -PLACES_ON_A_BALL)) {
      throw Objection.undecided(
          TraceField.MU, "on an lp ball the minimiser was found to 1e-6 only");
    }
    return minimiser;
  }

  private boolean isCostly() {
    return isOnABall() || parameters.dimension() > MOST_CERTIFIED_DIMENSION;
  }

  private boolean isOnABall() {
    return parameters.configuration().body() instanceof ImplicitBody;
  }
}
