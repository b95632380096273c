package bco.internal.environment;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.environment.SetFunction.Edge;
import bco.internal.environment.SetFunction.Violation;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class SetFunctionTest {
  private static final SetFunction PATH =
      SetFunction.cut(
          List.of(new Edge(0, 1, q("1")), new Edge(1, 2, q("2"))), vec("10 20 40"), q("100"));

  @Example
  void aCutAddsTheEdgesThatLeaveTheSet() {
    assertThat(PATH.values()).isEqualTo(vec("100 111 123 132 142 153 161 170"));
    assertThat(PATH.violation()).isEmpty();
  }

  @Example
  void aModularFunctionIsSubmodularButAHairMoreIsNot() {
    assertThat(new SetFunction(vec("0 1 2 3 4 5 6 7")).violation()).isEmpty();
    assertThat(new SetFunction(vec("0 1 2 3 4 5 6 7.001")).violation())
        .contains(new Violation(1, 1, 2));
  }

  @Property(tries = 30)
  void theExtensionIsTheMeanOverLevelSets(
      @ForAll @Size(3) List<@IntRange(min = 0, max = 5) Integer> fifths) {
    Vector x = Vector.of(fifths.stream().map(k -> Rational.of(k, 5)).toArray(Rational[]::new));
    Rational total = Rational.ZERO;
    for (int level = 0; level < 5; level++) {
      total = total.plus(PATH.values().get((int) Subsets.above(x, Rational.of(level, 5))));
    }
    assertThat(LovaszLoss.of(PATH).valueAt(x)).isEqualTo(total.dividedBy(5));
  }

  @Example
  void changesOfCoordinatesCompose() {
    Loss moved =
        LovaszLoss.of(new SetFunction(vec("1 3")))
            .after(mat("2"), vec("5"))
            .after(mat("3"), vec("7"));
    assertThat(moved.valueAt(vec("1"))).isEqualTo(Rational.of(1 + 2 * (2 * (3 + 7) + 5)));
  }

  @Example
  void cornersAndElements() {
    assertThat(Subsets.corner(0b110, 3)).isEqualTo(vec("0 1 1"));
    assertThat(Subsets.elements(vec("1 0 1"))).containsExactly(0, 2);
  }
}
