package bco.internal.cli;

import bco.internal.algorithm.Breakdown;
import bco.internal.environment.Game;
import bco.internal.environment.Subsets;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.format.Json;
import bco.internal.format.Limits;

/** A game's points and directions, as the user is shown them. */
final class Points {
  private static final int BRIEF_DIGITS = 6;

  private Points() {}

  /**
   * A point in the user's coordinates, and on sets also the set's elements. It is rounded before it
   * is moved, so that a thin body far from the origin loses no digits.
   */
  static Json json(Game game, Vector point, int digits, String pointField, String setField) {
    Vector moved = game.placement().toUser(point.round(digits));
    Json json = Json.of(pointField, moved);
    return game.onSets() ? json.put(setField, Subsets.elements(moved)) : json;
  }

  static String text(Game game, Vector point) {
    // A solver's 1e-30 beside an entry of size 1 is no more than its rounding.
    Vector brief = Vector.zero(point.size());
    for (int i = 0; i < point.size(); i++) {
      brief = brief.with(i, point.get(i).timesPowerOfTen(BRIEF_DIGITS).plus(Rational.HALF).floor());
    }
    Vector moved =
        game.placement().toUser(brief.times(Rational.ONE.timesPowerOfTen(-BRIEF_DIGITS)));
    return game.onSets() ? "the set " + Subsets.elements(moved) : moved.toString();
  }

  /** The round, and a short direction v with vᵀPv ≤ 0 in the positioned coordinates. */
  static Json json(Breakdown breakdown) {
    return Json.of("round", breakdown.round()).put("witness", shortWitness(breakdown));
  }

  static String text(Breakdown breakdown) {
    return "breakdown in round "
        + breakdown.round()
        + ": the precision matrix is not positive definite along the witness direction "
        + shortWitness(breakdown)
        + "; try a smaller eta or lambda";
  }

  /** The witness with as few digits as leave it one. */
  private static Vector shortWitness(Breakdown breakdown) {
    Vector exact = breakdown.witness().dividedBy(breakdown.witness().maxNorm());
    for (int digits = BRIEF_DIGITS; digits < Limits.DIGITS; digits *= 2) {
      if (breakdown.precision().form(exact.round(digits)).signum() <= 0) {
        return exact.round(digits);
      }
    }
    return exact;
  }
}
