package bco.errata;

import static bco.errata.Gauss.DIGITS;
import static bco.errata.Gauss.assertBelow;
import static bco.errata.Gauss.exactly;
import static bco.errata.Gauss.q;
import static bco.errata.Gauss.tail;
import static bco.internal.exact.Rational.HALF;
import static bco.internal.exact.Rational.ONE;
import static bco.internal.exact.Rational.TWO;
import static bco.internal.exact.Rational.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Elementary;
import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** For each slip of proofs-notes/errata.md, values at which the printed line is false. */
class ProofErrataTest {
  @Test
  void differenceQuotient() {
    // ℓ(x) = x² on [−1, 1] and z = 1/2: π = 1/2, π₊ = 1, g(z, s) = z²/s, with slope −z² at s = 1.
    UnaryOperator<Rational> g = s -> HALF.square().dividedBy(s);
    Rational printed = g.apply(HALF).minus(g.apply(ONE)).dividedBy(ONE.minus(HALF));
    assertThat(HALF.square().negate()).isLessThan(printed).isGreaterThan(printed.negate());
  }

  @Test
  void logarithm() {
    Interval log = Elementary.log(ONE.plus(HALF), DIGITS);
    assertBelow(log, exactly("1/2"));
    assertBelow(Elementary.log(TWO, DIGITS).times(HALF), log);
  }

  @Test
  void telescoping() {
    // σ² = H̄ = 1 and η = 1/2. The proof takes Σ̃⁻¹ + ηH̄ for the next Σ̃⁻¹.
    UnaryOperator<Rational> printed = sum -> ONE.plus(sum).dividedBy(4);
    assertThat(printed.apply(ZERO).plus(HALF)).isGreaterThan(printed.apply(ONE));
  }

  @Test
  void thirdCase() {
    // F = 1. The proof has reached F/12 − c.
    assertThat(q("1/12").minus(q("1/9"))).isLessThan(q("1/24"));
    assertThat(q("1/12").minus(q("1/24"))).isEqualTo(q("1/24"));
  }

  @Test
  void reversedEvent() {
    // h = ‖X‖, d = 4, Σ = I, L = 10. The printed complement holds all X with h² < L, and by
    // Markov the rest carries at most E h⁴/L = d(d + 2)/L of E h² = d. The proof claims at most 1.
    int d = 4;
    assertThat(Rational.of(d).minus(Rational.of(d * (d + 2), 10))).isGreaterThan(ONE);
  }

  @Test
  void polarRadius() {
    // The polar of [−r, r] is [−1/r, 1/r], and r = 1 − ε for K = [−1, 1].
    assertThat(ONE.dividedBy(ONE.minus(q("1/4")))).isGreaterThan(HALF).isLessThan(TWO);
  }

  @Test
  void mixtureVariance() {
    Rational lambda = q("1/4");
    Rational sigma = q("4");
    Rational xiSquared = TWO.dividedBy(lambda).minus(ONE);
    UnaryOperator<Rational> mixture =
        z -> ONE.minus(lambda).square().times(sigma).plus(lambda.square().times(z));
    assertThat(mixture.apply(xiSquared.times(sigma.square()))).isNotEqualTo(sigma);
    assertThat(mixture.apply(xiSquared.times(sigma))).isEqualTo(sigma);
  }

  @Test
  void gaussianTail() {
    // d = 1, L = 10, λ = 1/L²: the complement is W² > 1/((2 − λ)λL).
    assertThat(ONE.dividedBy(q("1.99").times(q("0.1"))))
        .isBetween(q("2.24").square(), q("2.25").square());
    assertBelow(Elementary.exp(q("-10"), DIGITS), tail(q("2.25")).times(TWO));
    assertBelow(tail(q("2.24")), Elementary.exp(q("-30/16"), DIGITS));
  }

  @Test
  void unionBound() {
    // 100 equally likely outcomes and nδ = 1/100. Nothing stops E1 to E4 from failing disjointly.
    BitSet failed = new BitSet();
    for (int size : List.of(1, 6, 4, 4)) {
      failed.set(failed.length(), failed.length() + size);
    }
    assertThat(failed.cardinality()).isGreaterThan(14).isEqualTo(15);
  }

  @Test
  void gradientNorm() {
    // The appendix's gradient at z = μ = 0, over Y·R, with Σ = X = 1.
    Rational rest = ONE.minus(q("1/4"));
    Rational gradient = ONE.dividedBy(rest).times(ONE.dividedBy(rest));
    assertThat(gradient.square())
        .isGreaterThan(ONE.dividedBy(rest.pow(2)))
        .isEqualTo(ONE.dividedBy(rest.pow(4)));
  }

  @Test
  void distanceTerm() {
    // One round with f̂(x) = x and η = σ² = 1, so x₁ = 0 and x₂ = −1. At x = 4 the distance term
    // is more than the whole printed bound, and the stronger theorem is an equality.
    Rational x = q("4");
    Rational distance = x.plus(ONE).square().dividedBy(2);
    assertThat(distance).isGreaterThan(x.square().dividedBy(2).plus(TWO));
    assertThat(distance.minus(x)).isEqualTo(x.square().dividedBy(2).plus(HALF));
  }

  @Test
  void iterateOutsideTheNextSet() {
    // K₀ = [−1, 1], K₁ = [1/2, 1], f̂ = 0 and σ² = 1, so x₁ = 0 and x₂ = 1/2.
    UnaryOperator<Rational> potential = x -> x.square().dividedBy(2);
    assertThat(potential.apply(ZERO).minus(potential.apply(HALF)))
        .isLessThan(HALF.square().dividedBy(2));
  }

  @Test
  void bonusMagnitudeIsTight() {
    // F = γ = 1. (μ, P) = (0, 1) and (1/4, 2) take bonuses by the second case. Their sum is least
    // at z = 1/6, where it is F/24, so (3/10, 100) takes none. Yet z is outside its ellipsoid.
    UnaryOperator<Rational> sum = x -> x.square().plus(x.minus(q("1/4")).square().times(2));
    Rational z = q("1/6");
    assertThat(sum.apply(z.plus(ONE))).isEqualTo(sum.apply(z.minus(ONE)));
    assertThat(z.minus(q("3/10")).square().times(100)).isGreaterThan(ONE);
    assertThat(sum.apply(z)).isEqualTo(q("1/24")).isLessThan(q("1/16"));
  }
}
