package bco.internal.conformance.challenge;

import bco.internal.algorithm.Configuration;
import bco.internal.algorithm.RestartRule;
import bco.internal.algorithm.Tuning;
import bco.internal.conformance.judge.Branch;
import bco.internal.conformance.model.Domain;
import bco.internal.conformance.number.Arithmetic;
import bco.internal.conformance.number.RealVector;
import bco.internal.exact.Rational;
import bco.internal.geometry.Body;

/**
 * A game's configuration while it is being chosen. What a scenario does not set is random, with a
 * focus region and a restart threshold too large to matter.
 */
final class GameSetup {
  private final Arena arena;
  private final Body body;
  private final Chance chance;
  private final boolean coarse;
  private final RealVector heading;
  private final double epsilon;
  private double lambda;
  private double sigma;
  private double gamma;
  private double fmax = 1e9;
  private double etaTimesLambda;
  private boolean focus = true;
  private double pull = -1;

  /** Coarse means binary32 or so, which cannot take extreme scales. */
  GameSetup(Arena arena, Body body, Chance chance, boolean coarse) {
    this.arena = arena;
    this.body = body;
    this.chance = chance;
    this.coarse = coarse;
    heading = chance.direction(arena.dimension());
    epsilon = Chance.brief(chance.spanning(0.02, 0.48)).toDouble();
    lambda = chance.between(0.15, 0.35);
    sigma = chance.between(0.1, 0.3);
    gamma = chance.between(0.02, 0.1);
    etaTimesLambda = chance.spanning(0.02, 0.2);
  }

  Arena arena() {
    return arena;
  }

  Chance chance() {
    return chance;
  }

  boolean isLengthy() {
    return arena.lengthy();
  }

  /** How long an ellipsoid is left alone: past 1,024 or 256 rounds where the time can be spared. */
  int idleRounds() {
    return !isLengthy() ? Branch.LONG_PAST + 8 : arena.isAdversarial() ? 270 : 1050;
  }

  /** The first in a fine arithmetic, and the second in a coarse one. */
  double fineOrCoarse(double fine, double otherwise) {
    return coarse ? otherwise : fine;
  }

  /** A direction of length 1 that both the tuning and the script may use. */
  RealVector heading() {
    return heading;
  }

  /** How far K_ε reaches along the heading. */
  double reach() {
    return Turn.reach(Domain.of(body, Arithmetic.BINARY64.exact(epsilon)), heading);
  }

  double lambda() {
    return lambda;
  }

  double gamma() {
    return gamma;
  }

  GameSetup lambda(double least, double most) {
    lambda = chance.spanning(least, most);
    return this;
  }

  GameSetup sigma(double least, double most) {
    sigma = chance.spanning(least, most);
    return this;
  }

  GameSetup gamma(double least, double most) {
    gamma = chance.between(least, most);
    return this;
  }

  /** Sets η so that a strength of 1 takes a Y of about this size. */
  GameSetup losses(double size) {
    etaTimesLambda = 2 / size;
    return this;
  }

  /**
   * Sets F and σ by the radius of the first focus ellipsoid.
   *
   * @param widths that radius over (1 − λ)/λ, the width of an estimate's bell in the norm of P
   * @param radius that radius in the Euclidean norm
   */
  GameSetup region(double widths, double radius) {
    double root = widths * (1 - lambda) / lambda;
    fmax = root * root;
    sigma = radius / root;
    return this;
  }

  GameSetup withoutFocus() {
    focus = arena.isAdversarial();
    return this;
  }

  /** With the convexified restart test, and this ηκ. */
  GameSetup convexified(double etaTimesKappa) {
    pull = etaTimesKappa;
    return this;
  }

  Configuration configuration() {
    double eta = etaTimesLambda / lambda;
    Tuning tuning =
        new Tuning(
            Chance.brief(eta),
            Chance.brief(lambda),
            Chance.brief(sigma * sigma),
            Rational.ofDouble(epsilon),
            // The stochastic setting must ignore γ, which only a γ that is not 0 can show.
            arena.isAdversarial() || chance.sign() > 0 ? Chance.brief(gamma) : Rational.ZERO,
            Chance.brief(fmax));
    RestartRule rule =
        pull < 0
            ? RestartRule.printed(tuning)
            : RestartRule.convexified(
                Chance.brief(pull / eta),
                Chance.brief(chance.between(1.5, 2.5) * gamma * fmax / 32));
    return new Configuration(arena.setting(), body, tuning, focus, rule);
  }
}
