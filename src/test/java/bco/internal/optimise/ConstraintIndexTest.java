package bco.internal.optimise;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ConstraintIndexTest {
  @Test
  void agreesWithTestingEveryConstraintAlongARandomWalk() {
    Random random = new Random(1);
    ConstraintIndex index = new ConstraintIndex();
    List<Quadratic> all = new ArrayList<>();
    Vector x = vec("0 0");
    int outside = 0;
    for (int step = 0; step < 120; step++) {
      Vector jump =
          Vector.of(
              Rational.of(random.nextInt(21) - 10, 20), Rational.of(random.nextInt(21) - 10, 20));
      x = x.times(q("0.8")).plus(jump).round(20);
      if (step % 8 == 0) {
        all.add(Quadratic.around(jump.times(Rational.HALF), mat("2 1; 1 3"), Rational.TWO));
        index.add(all.get(all.size() - 1));
      }
      Vector at = x;
      Rational worst = Collections.max(all.stream().map(c -> c.valueAt(at)).toList());
      Quadratic cut = index.cut(x);
      assertThat(cut == null ? Rational.ZERO : cut.valueAt(x)).isEqualTo(worst.max(Rational.ZERO));
      outside += cut == null ? 0 : 1;
    }
    assertThat(outside).isBetween(20, 100);
  }

  @Test
  void theBoundaryIsInsideAndAHairBeyondItIsNot() {
    ConstraintIndex index = new ConstraintIndex();
    assertThat(index.cut(vec("7"))).isNull();
    Quadratic interval = Quadratic.around(vec("0"), mat("1"), Rational.ONE);
    index.add(interval);
    assertThat(index.cut(vec("1"))).isNull();
    assertThat(index.cut(Vector.of(q("1e-40").plus(Rational.ONE)))).isSameAs(interval);
  }

  @Test
  void nearbyQueriesReachNoConstraintAgain() {
    ConstraintIndex index = new ConstraintIndex();
    for (int i = 0; i < 7; i++) {
      index.add(Quadratic.around(vec("0"), mat("1"), Rational.of(4 + i)));
    }
    index.cut(vec("1"));
    assertThat(index.evaluations()).isEqualTo(7);
    // The tightest constraint, x² ≤ 4, allows a step of 1 from x = 1, and the next one 1.236.
    index.cut(vec("1.98"));
    assertThat(index.evaluations()).isEqualTo(7);
    index.cut(vec("2.1"));
    assertThat(index.evaluations()).isEqualTo(8);
  }

  @Test
  void threeFarPointsMayAskInTurn() {
    ConstraintIndex index = new ConstraintIndex();
    index.add(Quadratic.around(vec("0 0"), mat("1 0; 0 1"), q("4")));
    // Each is 0.1 from the rim, so its box holds none of the others.
    for (String point : new String[] {"1.9 0", "-1.9 0", "0 1.9", "1.9 0", "-1.9 0", "0 1.9"}) {
      index.cut(vec(point));
    }
    assertThat(index.evaluations()).isEqualTo(3);
    // A fourth point evicts the box that was used longest ago, and only that.
    for (String point : new String[] {"0 -1.9", "-1.9 0", "0 1.9", "1.9 0"}) {
      index.cut(vec(point));
    }
    assertThat(index.evaluations()).isEqualTo(5);
  }
}
