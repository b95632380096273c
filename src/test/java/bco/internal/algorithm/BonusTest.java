package bco.internal.algorithm;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Matrix;
import bco.internal.exact.Vector;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BonusTest {

  private final Bonus one = Bonus.none(1).with(vec("1"), mat("4"));
  private final Bonus two = one.with(vec("5"), mat("12"));

  @Test
  void firstRoundTakesABonus() {
    Bonus none = Bonus.none(2);
    assertThat(none.count()).isZero();
    assertThat(none.centre()).isEqualTo(vec("0 0"));
    assertThat(none.caseOf(vec("0 0"), mat("1 0; 0 1"), q("1"))).isEqualTo(BonusCase.SHARPER);
  }

  @Test
  void centreIsTheWeightedMean() {
    assertThat(two.count()).isEqualTo(2);
    assertThat(two.centre()).isEqualTo(vec("4"));
    assertThat(two.spread()).isEqualTo(q("48"));
    assertThat(two.sum().valueAt(vec("0"))).isEqualTo(q("304"));
  }

  @Test
  void refusesASumWithNoCentre() {
    assertThatThrownBy(() -> Bonus.none(1).with(vec("1"), mat("0")))
        .hasMessage("the precision is not positive definite");
  }

  @Test
  void firstCaseIncludesItsBoundaryAndComesFirst() {
    assertThat(two.caseOf(vec("99"), mat("99"), q("1152"))).isEqualTo(BonusCase.SPREAD);
    assertThat(two.caseOf(vec("99"), mat("99"), q("1152.001"))).isEqualTo(BonusCase.SHARPER);
  }

  @Test
  void equalPrecisionIsNotSharper() {
    assertThat(one.caseOf(vec("1"), mat("4"), q("1"))).isEqualTo(BonusCase.COVERED);
    assertThat(one.caseOf(vec("1"), mat("4.001"), q("1"))).isEqualTo(BonusCase.SHARPER);
  }

  @Test
  void oneSharperDirectionIsEnough() {
    Bonus round = Bonus.none(2).with(vec("0 0"), mat("4 0; 0 4"));
    assertThat(round.caseOf(vec("0 0"), mat("3 2; 2 3"), q("1"))).isEqualTo(BonusCase.SHARPER);
  }

  @Test
  void thirdCaseIncludesItsBoundary() {
    assertThat(one.caseOf(vec("3"), mat("2"), q("24"))).isEqualTo(BonusCase.MOVED);
    assertThat(one.caseOf(vec("3"), mat("2"), q("24.001"))).isEqualTo(BonusCase.COVERED);
  }

  @Test
  void onlyTheMiddleCasesTakeABonus() {
    assertThat(BonusCase.values())
        .filteredOn(BonusCase::takesBonus)
        .containsExactly(BonusCase.SHARPER, BonusCase.MOVED);
  }

  @Property(tries = 20)
  void thirdCaseIsTheLastBonus(@ForAll long seed) {
    Random random = new Random(seed);
    Bonus bonuses = Bonus.none(2);
    boolean moved = false;
    for (int round = 0; round < 6; round++) {
      Vector mean = vec(random.nextInt(3) + " " + random.nextInt(3));
      Matrix precision = mat("2 1; 1 " + (1 + random.nextInt(4)));
      BonusCase found = bonuses.caseOf(mean, precision, q("30"));
      assertThat(!moved || found == BonusCase.SPREAD).isTrue();
      moved |= found == BonusCase.MOVED;
      bonuses = found.takesBonus() ? bonuses.with(mean, precision) : bonuses;
      assertThat(bonuses.sum().gradientAt(bonuses.centre()).isZero()).isTrue();
    }
  }
}
