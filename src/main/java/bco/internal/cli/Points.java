package bco.internal.cli;

import bco.internal.algorithm.Breakdown;
import bco.internal.environment.Game;
import bco.internal.environment.LossScreen;
import bco.internal.environment.Subsets;
import bco.internal.environment.UserPoints;
import bco.internal.exact.Vector;
import bco.internal.format.Json;
import bco.internal.format.Limits;

/** A game's points and directions, as the user is shown them. */
final class Points {
  private static final int BRIEF_DIGITS = 6;

  private Points() {}

  /** A point in the user's coordinates, and on sets also the set's elements. */
  static Json json(Game game, Vector point, int digits, String pointField, String setField) {
    Vector moved = UserPoints.toDigits(game.placement(), point, digits);
    Json json = Json.of(pointField, moved);
    return game.onSets() ? json.put(setField, Subsets.elements(moved)) : json;
  }

  static String text(Game game, Vector point) {
    Vector moved = UserPoints.toPlaces(game.placement(), point, BRIEF_DIGITS);
    return game.onSets() ? "the set " + Subsets.elements(moved) : moved.toString();
  }

  /** The round, and a short direction v with vᵀPv ≤ 0 in the positioned coordinates. */
  static Json json(Breakdown breakdown) {
    return Json.of("round", breakdown.round())
        .put("witness", shortWitness(breakdown))
        .put("coordinates", "positioned");
  }

  static String text(Game game, Breakdown breakdown, LossScreen losses) {
    return "breakdown in round "
        + breakdown.round()
        + ": the precision matrix is not positive definite along the witness direction "
        + shortWitness(breakdown)
        + (game.placement().isIdentity()
            ? ", in the problem's own coordinates; "
            : ", in the positioned coordinates; ")
        + losses.advice();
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
