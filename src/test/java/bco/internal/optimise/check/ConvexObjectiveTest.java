package bco.internal.optimise.check;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ConvexObjectiveTest {

  private static ConvexObjective objective(String matrix) {
    Matrix a = mat(matrix);
    return new ConvexObjective(Quadratic.of(a, Vector.zero(a.size()), q("0")));
  }

  @Test
  void theCurvatureIsThatOfTheMatrix() {
    assertThat(objective("4 1; 1 3").curvature().determinant()).isEqualTo(q("11"));
  }

  @Test
  void flatnessRoundsEachTermUpToAPowerOfTen() {
    // The terms are 1/4 and 40, whatever the scale of the basis.
    assertThat(objective("4 0; 0 0.025").flatness()).isEqualTo(q("101"));
  }

  @Test
  void refusesAnObjectiveThatIsNotStrictlyConvex() {
    assertThatThrownBy(objective("1 1; 1 1")::flatness)
        .hasMessage("the objective is not strictly convex");
  }

  @Property(tries = 30)
  void flatnessBoundsTheTraceOfTheInverse(
      @ForAll @IntRange(min = 1, max = 999) int a,
      @ForAll @IntRange(min = 1, max = 999) int c,
      @ForAll @IntRange(min = -9, max = 9) int tenths) {
    Rational b = Rational.of(tenths * Math.min(a, c), 10);
    Rational trace = Rational.of(a + c).dividedBy(Rational.of(a * c).minus(b.square()));
    assertThat(objective(a + " " + b + "; " + b + " " + c).flatness())
        .isBetween(trace, trace.times(100));
  }
}
