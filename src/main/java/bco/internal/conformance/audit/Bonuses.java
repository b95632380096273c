package bco.internal.conformance.audit;

import bco.internal.exact.Verdict;
import java.util.ArrayList;
import java.util.List;

/**
 * Step 7: the bonuses of a stretch, of which there is at least one. Immutable.
 *
 * @param taken E
 * @param total S
 * @param centre z
 * @param spread c
 */
record Bonuses(List<Bonuses.Taken> taken, Square total, Column centre, Real spread) {
  /** The mean and precision of a round that took a bonus. */
  record Taken(Column mean, Square precision) {}

  /** The earlier bonuses and one more. */
  static Bonuses of(List<Taken> earlier, Taken latest) {
    Square total = latest.precision;
    Column pull = latest.precision.times(latest.mean);
    for (Taken bonus : earlier) {
      total = total.plus(bonus.precision);
      pull = pull.plus(bonus.precision.times(bonus.mean));
    }
    Square inverse = total.definiteInverse();
    Column guess = inverse.times(pull).withBound(0);
    Column centre = guess.plus(inverse.times(pull.minus(total.times(guess))));
    Real spread = latest.precision.form(centre.minus(latest.mean));
    for (Taken bonus : earlier) {
      spread = spread.plus(bonus.precision.form(centre.minus(bonus.mean)));
    }
    List<Taken> all = new ArrayList<>(earlier);
    all.add(latest);
    return new Bonuses(all, total, centre, spread);
  }

  /** Whether a round takes a bonus; undecided if a test within its tolerance would settle it. */
  Verdict isDue(Taken round, Real fmax, Mistake mistake) {
    Verdict room =
        mistake == Mistake.BONUS_NO_CAP ? Verdict.YES : fmax.minus(spread.times(24)).isPositive();
    if (room == Verdict.NO) {
      return room;
    }
    Real distance = round.precision.form(round.mean.minus(centre));
    Verdict moved =
        mistake == Mistake.BONUS_NO_DISTANCE
            ? Verdict.NO
            : distance.times(3).minus(fmax).isPositive();
    Verdict needed = either(isSharper(round.precision, mistake), moved);
    return needed == Verdict.YES ? room : needed;
  }

  /** The case that applies to a round, and why. */
  String reason(Taken round, Real fmax) {
    if (fmax.minus(spread.times(24)).isPositive() == Verdict.NO) {
      return "case 1 applies: c is " + against(spread, fmax, 24);
    }
    if (isSharper(round.precision, Mistake.NONE) == Verdict.YES) {
      return "case 2 applies: P exceeds S, the earlier bonuses' sum, in some direction";
    }
    Real distance = round.precision.form(round.mean.minus(centre));
    return (distance.times(3).minus(fmax).signum() > 0 ? "case 3" : "case 4")
        + " applies: the squared distance of mu from z is "
        + against(distance, fmax, 3);
  }

  private static String against(Real value, Real fmax, int share) {
    return Finding.brief(value.near())
        + ", and F/"
        + share
        + " is "
        + Finding.brief(fmax.near() / share);
  }

  private Verdict isSharper(Square precision, Mistake mistake) {
    if (mistake == Mistake.LOEWNER_TOTAL_ORDER) {
      return precision.minus(total).isPositiveDefinite();
    }
    if (mistake == Mistake.LOEWNER_ENTRYWISE) {
      Column excess = precision.minus(total).entries();
      Verdict any = Verdict.NO;
      for (int i = 0; i < excess.size(); i++) {
        any = either(any, excess.get(i).isPositive());
      }
      return any;
    }
    return switch (total.minus(precision).isPositiveDefinite()) {
      case YES -> Verdict.NO;
      case NO -> Verdict.YES;
      case UNDECIDED -> Verdict.UNDECIDED;
    };
  }

  private static Verdict either(Verdict first, Verdict second) {
    return first == Verdict.YES || second == Verdict.NO ? first : second;
  }
}
