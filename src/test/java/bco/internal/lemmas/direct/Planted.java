package bco.internal.lemmas.direct;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;

import bco.internal.algorithm.BonusCase;
import bco.internal.algorithm.Derivatives;
import bco.internal.algorithm.Potential;
import bco.internal.algorithm.Proposal;
import bco.internal.algorithm.Round;
import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.environment.Loss;
import bco.internal.environment.Step;
import bco.internal.exact.Definiteness;
import bco.internal.exact.Interval;
import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.lemmas.Check;
import bco.internal.lemmas.Tally;
import bco.internal.optimise.check.ConvexObjective;
import bco.internal.optimise.check.Minimum;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A round whose values are written by the test, and need not be those of Algorithm 1. */
final class Planted {
  String mean = "0";
  String precision = "1";
  @Nullable String sample;
  @Nullable String action;
  @Nullable String draw;
  @Nullable String gradient;
  @Nullable String hessian;
  @Nullable String nextPrecision;
  @Nullable BonusCase bonus;
  @Nullable Minimum minimum;
  String y = "0";
  String observed = "0";
  String paid = "0";
  String lambda = "0.5";
  boolean restart;
  Loss loss = Scene.affine("0.25", "0.5");

  /** Shows a check these rounds, numbered from 1, and then ends the run. */
  @SafeVarargs
  static List<Tally> watch(Check check, Consumer<Planted>... rounds) {
    for (int i = 0; i < rounds.length; i++) {
      check.watch(step(i + 1, rounds[i]));
    }
    check.finish();
    return check.tallies();
  }

  static Step step(int number, Consumer<Planted> changes) {
    Planted planted = new Planted();
    changes.accept(planted);
    return planted.step(number);
  }

  /** The point as a minimiser of ‖x − centre‖², which gives it the gap ‖point − centre‖². */
  static Minimum minimum(String point, String centre) {
    Matrix identity = Matrix.identity(vec(point).size());
    return Minimum.certify(
        new ConvexObjective(Quadratic.around(vec(centre), identity, Rational.ZERO)),
        x -> null,
        vec(point),
        new Quadratic[0],
        Vector.zero(0));
  }

  private Step step(int number) {
    Vector mu = vec(mean);
    Vector zero = Vector.zero(mu.size());
    Matrix p = mat(precision);
    Vector x = sample == null ? mu : vec(sample);
    Proposal proposal =
        new Proposal(
            new Potential(p, zero),
            Definiteness.of(p),
            minimum == null ? minimum(mean, mean) : minimum,
            draw == null ? zero : vec(draw),
            x,
            Interval.of(Rational.ONE),
            action == null ? x : vec(action));
    Round round =
        new Round(
            number,
            proposal,
            q(observed),
            new SurrogateEstimate(mu, p, x, q(y), q(lambda)),
            new Derivatives(
                gradient == null ? zero : vec(gradient),
                hessian == null ? Matrix.zero(mu.size()) : mat(hessian)),
            bonus,
            new Potential(nextPrecision == null ? p : mat(nextPrecision), zero),
            restart ? Verdict.YES : Verdict.NO);
    return new Step(round, loss, q(paid));
  }
}
