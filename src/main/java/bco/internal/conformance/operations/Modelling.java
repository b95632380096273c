package bco.internal.conformance.operations;

import bco.internal.algorithm.BonusCase;
import bco.internal.conformance.model.BonusSum;
import bco.internal.conformance.model.Constraint;
import bco.internal.conformance.model.Domain;
import bco.internal.conformance.model.Ellipsoids;
import bco.internal.conformance.model.Model;
import bco.internal.conformance.model.Phi;
import bco.internal.conformance.model.QuadraticBound;
import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.format.Json;
import bco.internal.optimise.SearchFailure;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How an answer is computed by a model, which may have a mistake. So many digits are used that a
 * comparison which the model leaves undecided is taken for an exact tie.
 *
 * @param at how the inputs are moved
 * @param means what a program found for μ in each round; it may be empty
 * @param reach a round goes on from the program's μ if that is this close to the model's. A run
 *     ends with the first round in which it is not, since nothing later can match.
 */
public record Modelling(Model model, Evaluation at, List<Vector> means, double reach) {
  static final int DIGITS = 40;
  static final Arithmetic ARITHMETIC = new Arithmetic("decimal:" + DIGITS);

  public static Modelling of(Model model) {
    return new Modelling(model, Evaluation.ROUGH, List.of(), 0);
  }

  /** The answer in JSON; empty if the model cannot compute it, as over an empty focus region. */
  public Optional<Json> answer(Input<?> input) {
    try {
      return Optional.of(Entries.map(Fields.json(input.modelled(this)), x -> x.round(DIGITS)));
    } catch (ArithmeticException | SearchFailure | UnsuitableInput failure) {
      return Optional.empty();
    }
  }

  Real real(Rational x) {
    return ARITHMETIC.rounded(at.moved(x));
  }

  RealVector real(Vector v) {
    return ARITHMETIC.rounded(at.moved(v));
  }

  RealMatrix real(Matrix m) {
    return ARITHMETIC.rounded(at.moved(m));
  }

  BonusSum.Member real(MeanAndPrecision pair) {
    return new BonusSum.Member(real(pair.mu()), real(pair.precision()));
  }

  Domain domain(BodyInput body, Rational epsilon) {
    return Domain.of(body.read(at), real(epsilon));
  }

  /** Null if there are none. */
  @Nullable BonusSum bonuses(List<MeanAndPrecision> rounds) {
    BonusSum sum = null;
    for (MeanAndPrecision round : rounds) {
      sum = BonusSum.of(sum, real(round));
    }
    return sum;
  }

  /** Step 2. */
  Vector mean(Phi potential, Domain domain, List<MeanAndPrecision> cuts, Real fmax) {
    List<Constraint> focus = new ArrayList<>();
    for (MeanAndPrecision cut : cuts) {
      focus.add(new QuadraticBound(real(cut.precision()), real(cut.mu()), fmax, focus.size() + 1));
    }
    return model.meanProgramme(potential, domain, Ellipsoids.of(focus)).minimiser(DIGITS);
  }

  /** Step 7. In a tie cases 1 and 3 apply, and case 2 does not. */
  BonusCase bonusCase(@Nullable BonusSum earlier, BonusSum.Member round, Real fmax) {
    Set<BonusCase> cases = EnumSet.copyOf(model.bonusCases(earlier, round, fmax));
    if (cases.size() > 1) {
      cases.remove(BonusCase.SHARPER);
    }
    return cases.iterator().next();
  }
}
