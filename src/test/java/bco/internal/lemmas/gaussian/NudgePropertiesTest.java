package bco.internal.lemmas.gaussian;

import static bco.internal.lemmas.gaussian.Enclosures.extended;
import static bco.internal.lemmas.gaussian.Enclosures.law;
import static bco.internal.lemmas.gaussian.SurrogatePropertiesTest.atMost;
import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Definiteness;
import bco.internal.exact.Matrix;
import bco.internal.exact.Range;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.geometry.Polytope;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** Lemma 13, Proposition 19 and the corrected Corollary 20, each decided by its enclosures. */
@Tag("slow")
class NudgePropertiesTest {
  /** The norm of A^½MA^½ is the greatest ratio of M to A⁻¹. */
  @Property(tries = 30)
  void aLargerFactorGivesALargerNorm(@ForAll long seed) {
    Instance in = new Instance(seed);
    Matrix a = in.precision;
    Matrix b = a.plus(Matrix.outer(in.mean)).plus(Matrix.identity(in.dimension).times(q("0.01")));
    Matrix m = Matrix.outer(Vector.ofDoubles(in.direction)).plus(Matrix.identity(in.dimension));
    assertThat(atMost(norm(a, m), norm(b, m))).isEqualTo(Verdict.YES);
    assertThat(atMost(norm(b, m), norm(a, m))).as("planted: A and B swapped").isEqualTo(Verdict.NO);
  }

  /**
   * For h = ε(1 − ε)v, at L = 0 and with ‖Σ‖ in place of 1, which is stronger than the statement.
   */
  @Property(tries = 20)
  void poincare(@ForAll long seed) {
    Instance in = new Instance(seed);
    Range scale = in.gauge.epsilon().dividedBy(in.gauge.lipschitz());
    GaussianMoments v = in.f.nudgeMoments(in.law, 1);
    Range square = in.f.nudgeMeanSquare(in.law, 1).times(scale.square());
    Range product = v.mean().times(v.hessian().trace()).times(scale.square());
    assertThat(atMost(square, in.law.spread().square().plus(product))).isEqualTo(Verdict.YES);
    assertThat(atMost(v.mean(), v.hessian().trace())).isEqualTo(Verdict.YES);
    assertThat(atMost(square, product.times(0.1)))
        .as("planted: a tenth, and no ‖Σ‖")
        .isEqualTo(Verdict.NO);
  }

  @Property(tries = 20)
  void theCorrectedCorollary(@ForAll long seed) {
    Instance in = new Instance(seed);
    int d = in.dimension;
    Matrix identity = Matrix.identity(d);
    Gaussian standard = Gaussian.of(Vector.zero(d), identity, Definiteness.of(identity));
    // E π(W) = M(K°)·E‖W‖.
    Range meanLength = Range.of(Math.PI, Math.nextUp(Math.PI)).times(0.5).sqrt();
    Range meanGauge =
        new Cubature(in.gauge::at, Range.of(2), standard, 0).mean().dividedBy(in.gauge.lipschitz());
    Range width = d == 1 ? meanGauge.times(meanLength) : meanGauge.dividedBy(meanLength);
    Range bound =
        width
            .times(Range.of(d).sqrt())
            .max(Range.ONE)
            .times(in.law.spread())
            .times(in.gauge.lipschitz())
            .dividedBy(in.gauge.epsilon());
    GaussianMoments v = in.f.nudgeMoments(in.law, 1);
    Range square = in.f.nudgeMeanSquare(in.law, 1);
    assertThat(atMost(v.mean(), bound)).isEqualTo(Verdict.YES);
    assertThat(atMost(square, bound.times(4).times(v.hessian().trace()))).isEqualTo(Verdict.YES);
    assertThat(atMost(square, bound.times(0.004).times(v.hessian().trace())))
        .as("planted")
        .isEqualTo(Verdict.NO);
  }

  /** K = [−1, 1], ε = ¼, μ = ¾ and Σ = 1/100, where the printed bound is 0.2. */
  @Example
  void thePrintedCorollaryIsRefuted() {
    ExtendedLoss f = extended(Polytope.box(1, q("1")), Enclosures.maxAffine("0 0"));
    assertThat(atMost(f.nudgeMoments(law("0.75", "100"), 0).mean(), Range.of(q("0.2"))))
        .isEqualTo(Verdict.NO);
  }

  private static Range norm(Matrix a, Matrix m) {
    return LoewnerInterval.of(RangeMatrix.of(m))
        .greatestRatioTo(LoewnerInterval.of(RangeMatrix.of(Definiteness.of(a).inverse())));
  }
}
