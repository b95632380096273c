package bco.internal.conformance.vectors;

import bco.internal.conformance.operations.BonusCentreInput;
import bco.internal.conformance.operations.BonusInput;
import bco.internal.conformance.operations.LoewnerInput;
import bco.internal.conformance.operations.MeanAndPrecision;
import bco.internal.conformance.operations.Outputs.BonusCentreOutput;
import bco.internal.conformance.operations.Outputs.BonusOutput;
import bco.internal.conformance.operations.Outputs.LoewnerOutput;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Cases of step 7: the Loewner order, the centre of the bonuses, and the case of a round. */
final class BonusCases {
  private BonusCases() {}

  static List<Family<LoewnerOutput>> loewner() {
    return List.of(
        Family.of("b - a is positive definite", 4, random -> apart(random, random.precision(2))),
        Family.of("a - b is positive definite", 2, random -> apart(random, random.precision(-2))),
        Family.of("neither is below the other", 4, random -> apart(random, indefinite(random)))
            .fromPlane(),
        Family.of(
                "no entry of b is below that of a, yet b - a is indefinite",
                2,
                random -> apart(random, corner(random, 1, 1, 2)))
            .fromPlane(),
        Family.of(
                "b - a has a zero pivot above a nonzero entry",
                1,
                random -> apart(random, corner(random, 0, 1, 1)))
            .fromPlane(),
        Family.of(
                "no leading minor of b - a is negative, yet it is not semidefinite",
                1,
                random -> apart(random, corner(random, 0, -1, 0)))
            .fromPlane(),
        Family.of("an exact tie: a = b", 1, random -> apart(random, random.scalar(0))),
        Family.of("an exact tie: b - a has rank 1", 2, random -> apart(random, random.rankOne()))
            .fromPlane(),
        Family.of("b - a is only just definite", 3, random -> nearTie(random, 1)),
        Family.of("b - a only just fails to be semidefinite", 3, random -> nearTie(random, -1)));
  }

  static List<Family<BonusCentreOutput>> centre() {
    return List.of(
        Family.of(
            "one bonus", 2, random -> new BonusCentreInput(pairs(random, random.mean(), 1, 0))),
        Family.of(
            "several bonuses",
            8,
            random -> new BonusCentreInput(pairs(random, random.mean(), 2 + random.below(3), 0.4))),
        Family.of(
            "bonuses at one point",
            1,
            random -> new BonusCentreInput(pairs(random, random.mean(), 3, 0))),
        Family.of(
            "bonuses very close together",
            2,
            random -> new BonusCentreInput(pairs(random, random.mean(), 2, 0x1p-12))),
        Family.of("an ill-conditioned sum", 3, BonusCases::illConditioned).fromPlane(),
        Family.of(
            "inputs of 53 bits",
            1,
            random -> new BonusCentreInput(pairs(random.fine(), random.mean(), 2, 0.4))));
  }

  static List<Family<BonusOutput>> bonus() {
    return List.of(
        Family.of(
            "case 2, since there is no earlier bonus", 1, random -> round(random, 0, 0, 16, 1)),
        Family.of(
                "case 1, although the precision has grown",
                3,
                random -> round(random, 2, 0.5, 512, 1))
            .where(output -> output.number() == 1),
        Family.of("case 1, although the mean has moved", 2, random -> round(random, 3, 0.5, 2, 4))
            .where(output -> output.number() == 1),
        Family.of(
                "case 2: the precision has grown in every direction",
                2,
                random -> round(random, 2, 0.03, 512, 1))
            .where(output -> output.number() == 2),
        Family.of(
                "case 2: the precision has grown in one direction only",
                3,
                BonusCases::incomparable)
            .fromPlane(),
        Family.of("case 3", 6, random -> round(random, 1 + random.below(3), 0.03, 4, 2.2))
            .where(output -> output.number() == 3),
        Family.of("case 4", 6, random -> round(random, 1 + random.below(3), 0.03, 4, 1.2))
            .where(output -> output.number() == 4),
        Family.of("an exact tie: c = F/24", 1, random -> spreadTie(random, 0)),
        Family.of(
            "c is only just on one side of F/24", 2, random -> spreadTie(random, margin(random))),
        Family.of("an exact tie: P = S", 1, BonusCases::precisionTie),
        Family.of("an exact tie: the squared distance is F/3", 1, random -> distanceTie(random, 0)),
        Family.of(
            "the squared distance is only just on one side of F/3",
            2,
            random -> distanceTie(random, margin(random))));
  }

  private static LoewnerInput apart(RandomParts random, Matrix difference) {
    Matrix a = random.precision(16).plus(random.scalar(32));
    return new LoewnerInput(a, a.plus(difference));
  }

  private static Matrix indefinite(RandomParts random) {
    Matrix m = random.scalar(1).minus(random.rankOne().times(Rational.of(8)));
    return m.times(random.pick(-1, 1));
  }

  /** The identity, with its leading 2 × 2 block replaced. */
  private static Matrix corner(RandomParts random, int first, int second, int off) {
    Vector[] rows = new Vector[random.dimension()];
    Arrays.setAll(rows, random.scalar(1)::row);
    rows[0] = random.zero().with(0, Rational.of(first)).with(1, Rational.of(off));
    rows[1] = random.zero().with(0, Rational.of(off)).with(1, Rational.of(second));
    return Matrix.of(rows).times(random.between(1, 4));
  }

  private static LoewnerInput nearTie(RandomParts random, int sign) {
    Matrix singular = random.dimension() == 1 ? random.scalar(0) : random.rankOne();
    return apart(
        random, singular.plus(random.scalar(sign * random.oneOf(0x1p-6, 0x1p-24, 0x1p-42))));
  }

  private static List<MeanAndPrecision> pairs(
      RandomParts random, Vector centre, int count, double spread) {
    List<MeanAndPrecision> pairs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      pairs.add(new MeanAndPrecision(centre.plus(random.ofLength(spread)), random.precision(16)));
    }
    return pairs;
  }

  private static BonusCentreInput illConditioned(RandomParts random) {
    MeanAndPrecision sharp = new MeanAndPrecision(random.mean(), random.illConditioned());
    return new BonusCentreInput(
        List.of(sharp, new MeanAndPrecision(random.mean(), random.precision(4))));
  }

  /** A round with a precision of this size, whose mean is this far from the bonuses in its norm. */
  private static BonusInput round(
      RandomParts random, int count, double spread, double size, double distance) {
    Vector centre = random.mean();
    Matrix precision = random.precision(size);
    Vector mean = centre.plus(random.ofLength(distance, precision));
    return new BonusInput(pairs(random, centre, count, spread), mean, precision, Rational.of(8));
  }

  private static BonusInput incomparable(RandomParts random) {
    Matrix sum = random.precision(16).plus(random.scalar(8));
    Matrix precision = sum.minus(random.scalar(2)).plus(random.rankOne().times(Rational.of(16)));
    Vector centre = random.mean();
    Vector mean = centre.plus(random.ofLength(1, precision));
    return new BonusInput(
        List.of(new MeanAndPrecision(centre, sum)), mean, precision, Rational.of(8));
  }

  private static double margin(RandomParts random) {
    return random.oneOf(-1, 1) * random.oneOf(0x1p-5, 0x1p-24);
  }

  private static BonusInput spreadTie(RandomParts random, double margin) {
    Vector centre = random.mean();
    Vector offset = random.ofLength(0.125);
    Matrix each = random.precision(16);
    List<MeanAndPrecision> pairs =
        List.of(
            new MeanAndPrecision(centre.plus(offset), each),
            new MeanAndPrecision(centre.minus(offset), each));
    Rational fmax = each.form(offset).times(48).times(RandomParts.exact(1 + margin));
    return new BonusInput(pairs, centre, each.times(Rational.of(3)), fmax);
  }

  private static BonusInput precisionTie(RandomParts random) {
    Vector mean = random.mean();
    Matrix precision = random.precision();
    return new BonusInput(
        List.of(new MeanAndPrecision(mean, precision)), mean, precision, Rational.of(8));
  }

  private static BonusInput distanceTie(RandomParts random, double margin) {
    Vector centre = random.mean();
    Vector offset = random.ofLength(0.4);
    Matrix precision = random.precision(16);
    List<MeanAndPrecision> pairs =
        List.of(new MeanAndPrecision(centre, precision.plus(random.precision(4))));
    Rational fmax = precision.form(offset).times(3).times(RandomParts.exact(1 + margin));
    return new BonusInput(pairs, centre.plus(offset), precision, fmax);
  }
}
