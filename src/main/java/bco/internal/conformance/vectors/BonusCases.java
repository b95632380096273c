package bco.internal.conformance.vectors;

import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.format.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Cases of step 7: the Loewner order, the centre of the bonuses, and the case of a round. */
final class BonusCases {
  private BonusCases() {}

  static List<Family> loewner() {
    return List.of(
        Family.of("b - a is positive definite", 4, dice -> apart(dice, dice.precision(2))),
        Family.of("a - b is positive definite", 2, dice -> apart(dice, dice.precision(-2))),
        Family.of("neither is below the other", 4, dice -> apart(dice, indefinite(dice)))
            .fromPlane(),
        Family.of(
                "no entry of b is below that of a, yet b - a is indefinite",
                2,
                dice -> apart(dice, corner(dice, 1, 1, 2)))
            .fromPlane(),
        Family.of(
                "b - a has a zero pivot above a nonzero entry",
                1,
                dice -> apart(dice, corner(dice, 0, 1, 1)))
            .fromPlane(),
        Family.of(
                "no leading minor of b - a is negative, yet it is not semidefinite",
                1,
                dice -> apart(dice, corner(dice, 0, -1, 0)))
            .fromPlane(),
        Family.of("an exact tie: a = b", 1, dice -> apart(dice, dice.scalar(0))),
        Family.of("an exact tie: b - a has rank 1", 2, dice -> apart(dice, dice.rankOne()))
            .fromPlane(),
        Family.of("b - a is only just definite", 3, dice -> nearTie(dice, 1)),
        Family.of("b - a only just fails to be semidefinite", 3, dice -> nearTie(dice, -1)));
  }

  static List<Family> centre() {
    return List.of(
        Family.of("one bonus", 2, dice -> Json.of("bonuses", pairs(dice, dice.mean(), 1, 0))),
        Family.of(
            "several bonuses",
            8,
            dice -> Json.of("bonuses", pairs(dice, dice.mean(), 2 + dice.below(3), 0.4))),
        Family.of(
            "bonuses at one point", 1, dice -> Json.of("bonuses", pairs(dice, dice.mean(), 3, 0))),
        Family.of(
            "bonuses very close together",
            2,
            dice -> Json.of("bonuses", pairs(dice, dice.mean(), 2, 0x1p-12))),
        Family.of("an ill-conditioned sum", 3, BonusCases::illConditioned).fromPlane(),
        Family.of(
            "inputs of 53 bits",
            1,
            dice -> Json.of("bonuses", pairs(dice.fine(), dice.mean(), 2, 0.4))));
  }

  static List<Family> bonus() {
    return List.of(
        Family.of("case 2, since there is no earlier bonus", 1, dice -> round(dice, 0, 0, 16, 1)),
        Family.of(
                "case 1, although the precision has grown", 3, dice -> round(dice, 2, 0.5, 512, 1))
            .where("case", 1),
        Family.of("case 1, although the mean has moved", 2, dice -> round(dice, 3, 0.5, 2, 4))
            .where("case", 1),
        Family.of(
                "case 2: the precision has grown in every direction",
                2,
                dice -> round(dice, 2, 0.03, 512, 1))
            .where("case", 2),
        Family.of(
                "case 2: the precision has grown in one direction only",
                3,
                BonusCases::incomparable)
            .fromPlane(),
        Family.of("case 3", 6, dice -> round(dice, 1 + dice.below(3), 0.03, 4, 2.2))
            .where("case", 3),
        Family.of("case 4", 6, dice -> round(dice, 1 + dice.below(3), 0.03, 4, 1.2))
            .where("case", 4),
        Family.of("an exact tie: c = F/24", 1, dice -> spreadTie(dice, 0)),
        Family.of("c is only just on one side of F/24", 2, dice -> spreadTie(dice, margin(dice))),
        Family.of("an exact tie: P = S", 1, BonusCases::precisionTie),
        Family.of("an exact tie: the squared distance is F/3", 1, dice -> distanceTie(dice, 0)),
        Family.of(
            "the squared distance is only just on one side of F/3",
            2,
            dice -> distanceTie(dice, margin(dice))));
  }

  private static Json apart(Dice dice, Matrix difference) {
    Matrix a = dice.precision(16).plus(dice.scalar(32));
    return Json.of("a", a).put("b", a.plus(difference));
  }

  private static Matrix indefinite(Dice dice) {
    Matrix m = dice.scalar(1).minus(dice.rankOne().times(Rational.of(8)));
    return m.times(dice.pick(-1, 1));
  }

  /** The identity, with its leading 2 × 2 block replaced. */
  private static Matrix corner(Dice dice, int first, int second, int off) {
    Vector[] rows = new Vector[dice.dimension()];
    Arrays.setAll(rows, dice.scalar(1)::row);
    rows[0] = dice.zero().with(0, Rational.of(first)).with(1, Rational.of(off));
    rows[1] = dice.zero().with(0, Rational.of(off)).with(1, Rational.of(second));
    return Matrix.of(rows).times(dice.between(1, 4));
  }

  private static Json nearTie(Dice dice, int sign) {
    Matrix singular = dice.dimension() == 1 ? dice.scalar(0) : dice.rankOne();
    return apart(dice, singular.plus(dice.scalar(sign * dice.oneOf(0x1p-6, 0x1p-24, 0x1p-42))));
  }

  private static List<Json> pairs(Dice dice, Vector centre, int count, double spread) {
    List<Json> pairs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      pairs.add(Dice.pair(centre.plus(dice.ofLength(spread)), dice.precision(16)));
    }
    return pairs;
  }

  private static Json illConditioned(Dice dice) {
    Json sharp = Dice.pair(dice.mean(), dice.illConditioned());
    return Json.of("bonuses", List.of(sharp, Dice.pair(dice.mean(), dice.precision(4))));
  }

  /** A round with a precision of this size, whose mean is this far from the bonuses in its norm. */
  private static Json round(Dice dice, int count, double spread, double size, double distance) {
    Vector centre = dice.mean();
    Matrix precision = dice.precision(size);
    Vector mean = centre.plus(dice.ofLength(distance, precision));
    return input(pairs(dice, centre, count, spread), mean, precision, Rational.of(8));
  }

  private static Json incomparable(Dice dice) {
    Matrix sum = dice.precision(16).plus(dice.scalar(8));
    Matrix precision = sum.minus(dice.scalar(2)).plus(dice.rankOne().times(Rational.of(16)));
    Vector centre = dice.mean();
    Vector mean = centre.plus(dice.ofLength(1, precision));
    return input(List.of(Dice.pair(centre, sum)), mean, precision, Rational.of(8));
  }

  private static double margin(Dice dice) {
    return dice.oneOf(-1, 1) * dice.oneOf(0x1p-5, 0x1p-24);
  }

  private static Json spreadTie(Dice dice, double margin) {
    Vector centre = dice.mean();
    Vector offset = dice.ofLength(0.125);
    Matrix each = dice.precision(16);
    List<Json> pairs =
        List.of(Dice.pair(centre.plus(offset), each), Dice.pair(centre.minus(offset), each));
    Rational fmax = each.form(offset).times(48).times(Dice.exact(1 + margin));
    return input(pairs, centre, each.times(Rational.of(3)), fmax);
  }

  private static Json precisionTie(Dice dice) {
    Vector mean = dice.mean();
    Matrix precision = dice.precision();
    return input(List.of(Dice.pair(mean, precision)), mean, precision, Rational.of(8));
  }

  private static Json distanceTie(Dice dice, double margin) {
    Vector centre = dice.mean();
    Vector offset = dice.ofLength(0.4);
    Matrix precision = dice.precision(16);
    List<Json> pairs = List.of(Dice.pair(centre, precision.plus(dice.precision(4))));
    Rational fmax = precision.form(offset).times(3).times(Dice.exact(1 + margin));
    return input(pairs, centre.plus(offset), precision, fmax);
  }

  private static Json input(List<Json> pairs, Vector mean, Matrix precision, Rational fmax) {
    return Json.of("bonuses", pairs).putAll(Dice.pair(mean, precision)).put("fmax", fmax);
  }
}
