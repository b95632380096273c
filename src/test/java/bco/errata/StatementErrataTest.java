package bco.errata;

import static bco.errata.Gauss.assertBelow;
import static bco.errata.Gauss.density;
import static bco.errata.Gauss.exactly;
import static bco.errata.Gauss.excess;
import static bco.errata.Gauss.q;
import static bco.errata.Gauss.tail;
import static bco.internal.exact.Rational.ONE;
import static bco.internal.exact.Rational.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.algorithm.Extension;
import bco.internal.algorithm.SurrogateEstimate;
import bco.internal.exact.Elementary;
import bco.internal.exact.Interval;
import bco.internal.exact.Matrix;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.geometry.Polytope;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/**
 * The counterexamples of proofs-notes/errata.md, from the paper's definitions. On K = [−a, b] the
 * nudge v is two hinges, at (1 − ε)b and −(1 − ε)a, with slopes c/b and c/a for c = 1/(ε(1 − ε)).
 * For a, b ≥ 1 the width M is 1.
 */
class StatementErrataTest {
  private static Rational slope(Rational epsilon) {
    return ONE.dividedBy(epsilon.times(ONE.minus(epsilon)));
  }

  @Test
  void closedForm() {
    Rational h = q("2");
    UnaryOperator<Rational> potential =
        x -> x.square().dividedBy(2).plus(h.times(x.square()).dividedBy(4));
    Rational secondDifference =
        potential.apply(ONE).plus(potential.apply(q("-1"))).minus(potential.apply(ZERO).times(2));
    assertThat(secondDifference).isNotEqualTo(ONE.plus(h)).isEqualTo(ONE.plus(h.dividedBy(2)));
  }

  @Test
  void meanNudge() {
    Rational deviation = q("0.1");
    Rational corrected = slope(q("1/4")).times(deviation);
    Interval mean = density(ZERO).plus(excess(q("15"))).times(corrected);
    assertThat(deviation.dividedBy(q("1/4").times(2))).isEqualTo(q("0.2"));
    assertBelow(exactly("0.2127"), mean);
    assertBelow(mean, Interval.of(corrected));
  }

  @Test
  void squaredNudge() {
    Rational epsilon = q("0.49");
    Rational c = slope(epsilon);
    // μ is on the right hinge, which gives c²/2. The left one, 2.55 away, gives under (c/4)²/2.
    Interval square = Interval.of(q("1/2"), q("17/32")).times(c.square());
    Interval trace = density(ZERO).plus(density(q("2.55")).dividedBy(q("4"))).times(c);
    assertBelow(trace.times(q("2").dividedBy(epsilon)).plus(ONE), exactly("7.6"));
    assertBelow(exactly("8"), square);
    assertBelow(square, trace.times(c.times(4)));
  }

  @Test
  void meanOutsideTheShrunkenBody() {
    Rational c = slope(q("1/4"));
    Rational deviation = q("0.01");
    Rational atMean = c.times(ONE.minus(q("3/4"))); // By Jensen, E v is at least v(μ).
    Interval trace = density(q("25")).plus(density(q("175"))).times(c.times(deviation));
    assertThat(atMean).isEqualTo(q("4/3")).isGreaterThan(deviation.times(2));
    assertBelow(trace.times(deviation.times(8)).plus(ONE), exactly("1.01"));
  }

  @Test
  void inverseHessian() {
    // H̄ = λ E f''((1 − λ)X) with f = 2v, at ε = 1/4, λ = 1/200 and μ = 0.
    Rational lambda = q("1/200");
    Rational variance = ONE.minus(lambda).square().dividedBy(16_000);
    assertThat(q("3/4").square().dividedBy(variance)).isGreaterThan(q("95").square());
    Interval hessian =
        density(q("95"))
            .times(lambda.times(slope(q("1/4"))).times(4))
            .dividedBy(Elementary.sqrt(variance, Gauss.DIGITS));
    assertBelow(hessian, exactly("1e-100"));
    assertBelow(exactly("0"), hessian);
  }

  @Test
  void lambdaNearOne() {
    // f = max(0, x), μ = 0, Σ = 1, L = 10 and δ = 1/100. Then s''(z) = r φ(rz) for r = λ/(1 − λ).
    Rational lambda = q("0.999");
    Rational r = q("999");
    Rational delta = q("0.01");
    Interval curvature = density(ZERO).times(r);
    // Proposition 29 at x = 0 and y = 0.3, where φ(299.7) < φ(10).
    assertBelow(density(q("10")).times(r.times(2)).plus(delta), exactly("0.0101"));
    assertBelow(exactly("398.5"), curvature);
    // Lemma 27 at z = 0.1. As E max(0, W + a) = a + E max(0, W − a), s(0) − s(z) is at least this.
    Rational z = q("0.1");
    Interval drop = density(ZERO).minus(excess(q("10"))).dividedBy(r).plus(z.negate());
    Interval claimed =
        curvature
            .times(z.square().dividedBy(-4))
            .plus(z.dividedBy(-2).plus(delta.dividedBy(lambda.square())));
    assertBelow(claimed, exactly("-1.036"));
    assertBelow(exactly("-0.0997"), drop);
  }

  @Test
  void lambdaOfOneHalf() {
    // Lemma 28 at z = μ = 0, for f = 100 max(0, x − 3), Σ = 1, n = 1000, and every L and δ.
    Interval traceTerm = density(q("6")).times(q("400"));
    assertBelow(traceTerm.plus(q("1/1000")), excess(q("3")).times(q("100")));
  }

  @Test
  void scaledNoise() {
    // For deviation s, E exp(noise²) = 1/√(1 − 2s²). That is √2 at s = ½, and infinite at s = 1.
    Rational deviation = q("1/2");
    Extension extension = new Extension(Polytope.box(1, ONE), q("1/4"));
    Rational overshoot = extension.overshoot(Vector.of(q("3/2")), Gauss.DIGITS).lower();
    assertThat(deviation.square()).isLessThan(q("3/8"));
    assertThat(overshoot.times(deviation)).isEqualTo(ONE);
  }

  @Test
  void steepHinge() {
    Rational a = q("1e370");
    Rational lambda = q("0.01");
    Rational delta = q("0.01");
    Rational rest = ONE.minus(lambda);
    UnaryOperator<Rational> kink = z -> q("40").minus(lambda.times(z)).dividedBy(rest);
    Interval meanLoss = excess(q("40")).times(a);
    // s(z) = (1 − 1/λ) E f + moving(z).
    Function<Rational, Interval> moving =
        z -> excess(kink.apply(z)).times(a.times(rest).dividedBy(lambda));
    Function<Rational, Interval> hessian =
        z -> density(kink.apply(z)).times(a.times(lambda).dividedBy(rest));
    Interval atMean = meanLoss.times(q("-99")).plus(moving.apply(ZERO));
    Interval gradient = tail(kink.apply(ZERO)).times(a);
    Interval traceTerm = hessian.apply(ZERO).times(q("2").dividedBy(lambda));

    // Lemma 26.
    assertBelow(atMean.plus(traceTerm).plus(delta.times(2).dividedBy(lambda)), meanLoss);
    // Lemma 27 at z = −10, where λ|z| = 1/L.
    Interval quadraticDrop = gradient.times(q("10")).minus(hessian.apply(ZERO).times(q("25")));
    assertBelow(
        quadraticDrop.plus(delta.dividedBy(lambda.square())),
        moving.apply(ZERO).minus(moving.apply(q("-10"))));
    // Lemma 28 at z = μ, where f is 0.
    assertBelow(traceTerm.plus(q("1/100")), meanLoss);
    // Proposition 29 at x = 10, y = 0.
    assertBelow(hessian.apply(ZERO).times(q("2")).plus(delta), hessian.apply(q("10")));
    // Proposition 30.
    assertBelow(traceTerm.plus(delta.times(2)), density(q("40")).times(a));
  }

  @Test
  void densityRatio() {
    Vector mean = Vector.of(ZERO, ZERO);
    Interval ratio =
        new SurrogateEstimate(mean, Matrix.identity(2), mean, ONE, q("1/2")).ratio(mean, 12);
    assertThat(ratio.contains(q("4"))).isTrue();
    assertBelow(exactly("3"), ratio);
    for (int d = 1; d <= 20; d++) {
      assertThat(ONE.dividedBy(ONE.minus(Rational.of(1, d + 1)).pow(d))).isLessThan(q("3"));
    }
  }

  @Test
  void nonconvexSets() {
    Rational eta = q("0.01");
    Rational slopes = ZERO;
    Rational paid = ZERO;
    Rational bound = q("1/2");
    for (int t = 0; t < 100; t++) {
      Rational g = t == 0 ? q("1/2") : Rational.of(t % 2 == 0 ? 1 : -1);
      int leader = slopes.signum() > 0 ? -1 : 1; // The regulariser is equal at ±1.
      paid = paid.plus(g.times(leader));
      slopes = slopes.plus(g);
      bound = bound.plus(eta.times(g).square().times(2));
    }
    assertThat(eta.times(paid.minus(slopes))).as("against x = 1").isGreaterThan(bound);
  }

  @Test
  void polarIsotropic() {
    // B(1) ⊂ K means K° ⊂ B(1). The isotropic interval is [−√3, √3], since a²/3 = 1.
    assertThat(simplexRadiusSquared(1)).isEqualTo(q("3"));
    for (int d = 1; d <= 20; d++) {
      assertThat(simplexRadiusSquared(d).dividedBy((long) d * d)).isGreaterThan(ONE);
      assertThat(simplexRadiusSquared(d).dividedBy((d + 1L) * (d + 1))).isLessThan(ONE);
    }
  }

  /** A centred simplex has covariance Σ vvᵀ/((d + 1)(d + 2)). Isotropy makes its trace d. */
  private static Rational simplexRadiusSquared(int d) {
    return Rational.of(d).dividedBy(Rational.of(d + 1, (d + 1L) * (d + 2)));
  }
}
