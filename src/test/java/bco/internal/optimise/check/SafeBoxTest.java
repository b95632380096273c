package bco.internal.optimise.check;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SafeBoxTest {

  private final Quadratic disc = Quadratic.around(vec("0 0"), mat("1 0; 0 1"), q("25"));

  @Test
  void confirmsACubeWhoseCornerTouchesTheBoundary() {
    SafeBox box = SafeBox.confirm(disc, vec("1 2"), q("2"));
    assertThat(box.contains(vec("3 4"))).isTrue();
    assertThat(box.contains(vec("-1.001 2"))).isFalse();
  }

  @Test
  void refusesALargerOne() {
    assertThat(SafeBox.confirm(disc, vec("1 2"), q("2.001")).contains(vec("1 2"))).isFalse();
    assertThat(SafeBox.confirm(disc, vec("3 4.001"), q("0")).contains(vec("3 4.001"))).isFalse();
  }

  @Test
  void commonCubeHasTheLesserRoom() {
    SafeBox first = SafeBox.confirm(disc, vec("0 0"), q("2"));
    SafeBox second = SafeBox.confirm(disc, vec("1 0"), q("1"));
    SafeBox both = SafeBox.within(first, second, vec("0.5 0"));
    assertThat(both.contains(vec("1 0.5"))).isTrue();
    assertThat(both.contains(vec("1.001 0"))).isFalse();
    assertThat(SafeBox.within(second, first, vec("-1 0")).contains(vec("-1 0"))).isFalse();
  }

  @Property
  void everyPointOfABoxSatisfiesItsConstraint(@ForAll long seed) {
    Random random = new Random(seed);
    int cross = random.nextInt(5) - 2;
    Quadratic constraint =
        Quadratic.around(vec("0 0"), mat("2 " + cross + "; " + cross + " -1"), q("40"));
    Vector centre = vec(random.nextInt(5) + " " + random.nextInt(5));
    SafeBox box = SafeBox.confirm(constraint, centre, Rational.of(random.nextInt(4)));
    Vector x = centre.plus(vec((random.nextInt(5) - 2) + " " + (random.nextInt(5) - 2)));
    assertThat(box.contains(x) && constraint.valueAt(x).signum() > 0).isFalse();
  }
}
