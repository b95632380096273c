package bco.internal.algorithm;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PotentialTest {

  private final Potential potential = new Potential(mat("4 1; 1 2"), vec("1 -1"));
  private final Derivatives estimate = new Derivatives(vec("2 6"), mat("8 4; 4 -4"));

  @Test
  void startsFromThePrior() {
    Potential initial = Potential.initial(2, q("0.25"));
    assertThat(initial.precision()).isEqualTo(mat("4 0; 0 4"));
    assertThat(initial.linear()).isEqualTo(vec("0 0"));
  }

  @Test
  void doubledIsTwiceThePotential() {
    // xᵀPx = 16 and bᵀx = −1.
    assertThat(potential.doubled().valueAt(vec("1 2"))).isEqualTo(q("14"));
  }

  @Test
  void stepWithoutABonusAddsHalfOfEtaTimesTheHessian() {
    Potential next = potential.updated(vec("1 2"), estimate, q("0.5"), q("0"));
    assertThat(next.precision()).isEqualTo(mat("6 2; 2 1"));
    assertThat(next.linear()).isEqualTo(vec("-2 3"));
  }

  @Property(tries = 30)
  void updateAddsThePapersTerms(
      @ForAll @IntRange(min = -9, max = 9) int a,
      @ForAll @IntRange(min = -9, max = 9) int b,
      @ForAll @IntRange(max = 4) int tenths) {
    Vector mean = vec("1 2");
    Vector x = vec(a + " " + b);
    Vector step = x.minus(mean);
    Rational gamma = Rational.of(tenths, 10);
    Quadratic added =
        potential
            .updated(mean, estimate, q("3"), gamma)
            .doubled()
            .plus(potential.doubled().negate());
    Rational surrogate =
        estimate.gradient().dot(step).plus(estimate.hessian().form(step).dividedBy(4));
    assertThat(added.valueAt(x).minus(added.valueAt(mean)).dividedBy(2))
        .isEqualTo(surrogate.times(3).minus(gamma.times(potential.precision().form(step))));
  }
}
