package bco.internal.conformance.model;

import bco.internal.conformance.number.Real;
import bco.internal.conformance.number.RealMatrix;
import bco.internal.conformance.number.RealVector;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The bonuses of a stretch, of which there is at least one.
 *
 * @param members E
 * @param total S
 * @param centre z
 * @param spread c
 */
public record BonusSum(List<Member> members, RealMatrix total, RealVector centre, Real spread) {
  /** The mean and precision of a round. */
  public record Member(RealVector mean, RealMatrix precision) {}

  /** The earlier bonuses, if there are any, and one more. */
  public static BonusSum of(@Nullable BonusSum earlier, Member latest) {
    List<Member> before = earlier == null ? List.of() : earlier.members;
    RealMatrix total = latest.precision;
    RealVector pull = latest.precision.times(latest.mean);
    for (Member bonus : before) {
      total = total.plus(bonus.precision);
      pull = pull.plus(bonus.precision.times(bonus.mean));
    }
    RealVector centre = new Phi(total, pull.negate()).freeMinimiser();
    Real spread = latest.precision.form(centre.minus(latest.mean));
    for (Member bonus : before) {
      spread = spread.plus(bonus.precision.form(centre.minus(bonus.mean)));
    }
    List<Member> all = new ArrayList<>(before);
    // A fresh matrix on the same entries lets go of the factors, which are several times as large.
    all.add(new Member(latest.mean, new RealMatrix(total.size(), latest.precision.entries())));
    return new BonusSum(all, total, centre, spread);
  }

  /** ‖μ − z‖²_P. */
  public Real distance(Member round) {
    return round.precision.form(round.mean.minus(centre));
  }
}
