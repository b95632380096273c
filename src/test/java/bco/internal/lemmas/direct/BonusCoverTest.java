package bco.internal.lemmas.direct;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.algorithm.Bonus;
import bco.internal.exact.Vector;
import org.junit.jupiter.api.Test;

/** Expected values come from completing the square. F/24 is 1 unless a test says otherwise. */
class BonusCoverTest {
  private static final Bonus AT_ORIGIN = Bonus.none(1).with(vec("0"), mat("1"));

  private static BonusCover cover(Bonus bonuses, String mean, String precision) {
    return new BonusCover(bonuses, vec(mean), mat(precision), q("24"));
  }

  /** x² − ½((x − μ)² − 24) − 1 is least at −μ, where it is 11 − μ². */
  @Test
  void aNearbyMeanIsCertified() {
    assertThat(cover(AT_ORIGIN, "2", "1").certifiedMargin()).isEqualTo(q("7"));
    assertThat(cover(AT_ORIGIN, "3.4", "1").certifiedMargin()).isNull();
    assertThat(new BonusCover(AT_ORIGIN, vec("0"), mat("1"), q("48")).certifiedMargin())
        .isEqualTo(q("22"));
  }

  @Test
  void spreadBonusesCoverEveryPoint() {
    Bonus spread = AT_ORIGIN.with(vec("2"), mat("1"));
    assertThat(cover(spread, "50", "1000").certifiedMargin()).isEqualTo(q("1"));
    BonusCover tight = new BonusCover(spread, vec("50"), mat("1000"), q("48"));
    assertThat(tight.certifiedMargin()).isEqualTo(q("0"));
    assertThat(tight.counterexample()).isNull();
  }

  @Test
  void withoutABonusAnyPointOutsideWillDo() {
    assertThat(cover(Bonus.none(1), "1", "2").certifiedMargin()).isNull();
    assertThat(cover(Bonus.none(1), "1", "2").counterexample()).isEqualTo(vec("13"));
    assertThat(cover(Bonus.none(1), "1", "24").counterexample()).isEqualTo(vec("2"));
    assertThat(cover(Bonus.none(1), "1", "96").counterexample()).isEqualTo(vec("2"));
  }

  /** Q < 1 on (2, 4), and only its far end is more than √24 = 4.899 from the mean. */
  @Test
  void findsTheFarEndOnEitherSide() {
    Bonus bonuses = Bonus.none(1).with(vec("3"), mat("1"));
    assertThat(cover(bonuses, "-1", "1").counterexample().round(7)).isEqualTo(vec("3.999999"));
    assertThat(cover(bonuses, "7", "1").counterexample().round(7)).isEqualTo(vec("2.000001"));
    assertThat(cover(bonuses, "6.8", "1").counterexample()).isNull();
  }

  /** The eigenvalue 25 > 24 belongs to the diagonal, and the axes reach only 13. */
  @Test
  void climbsToADirectionBetweenTheAxes() {
    Bonus disc = Bonus.none(2).with(vec("0 0"), mat("1 0; 0 1"));
    Vector x = cover(disc, "0 0", "13 12; 12 13").counterexample();
    assertThat(x.round(4)).isEqualTo(vec("0.7071 0.7071"));
  }

  @Test
  void theSearchSurvivesLandingOnTheMean() {
    assertThat(cover(AT_ORIGIN, "0.999999", "1").counterexample()).isNull();
  }
}
