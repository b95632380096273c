package bco.internal.optimise;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Matrix;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Range;
import bco.internal.exact.Rational;
import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.geometry.Body;
import bco.internal.geometry.Ellipsoid;
import bco.internal.geometry.Polytope;
import bco.internal.optimise.check.ExponentialTerm;
import bco.internal.optimise.check.RangeQuadratic;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class GlobalBoundTest {
  private static ExponentialSum sum(double weight, Quadratic... exponents) {
    ExponentialSum sum = new ExponentialSum();
    for (Quadratic exponent : exponents) {
      sum.add(new ExponentialTerm(Range.of(weight), RangeQuadratic.of(exponent)));
    }
    return sum;
  }

  private static GlobalBound search(ExponentialSum sum, Body body, double threshold) {
    Quadratic none = Quadratic.affine(Vector.zero(body.dimension()), Rational.ZERO);
    return new GlobalBound(sum, RangeQuadratic.of(none), body, Range.of(threshold));
  }

  private static void assertMinimum(ExponentialSum sum, Body body, double minimum, double margin) {
    GlobalBound below = search(sum, body, minimum - margin);
    assertThat(below.decide(body.dimension())).isEqualTo(Verdict.YES);
    assertThat(below.witness()).isNull();
    GlobalBound above = search(sum, body, minimum + margin);
    assertThat(above.decide(body.dimension())).isEqualTo(Verdict.NO);
    assertThat(body.contains(above.witness())).isTrue();
    assertThat(sum.valueAt(RangeQuadratic.enclose(above.witness())).upper())
        .isLessThan(minimum + margin);
  }

  @Test
  void findsANarrowWellBesideAWideOne() {
    // 2 − exp(−(x + 1.5)²·40) − exp(1 − (x − 0.7)²·10⁶) has its least value 2 − e at 0.7.
    ExponentialSum wells =
        sum(
            -1,
            Quadratic.around(vec("-1.5"), mat("-40"), Rational.ZERO),
            Quadratic.around(vec("0.7"), mat("-1e6"), q("-1")));
    assertMinimum(wells, Polytope.box(1, Rational.TWO), 2 - Math.E, 1e-8);
  }

  @Test
  void settlesAThinMarginOnACurvedBoundary() {
    // exp(0.6x + 0.8y) − 1 is least on the unit disc at (−0.6, −0.8).
    ExponentialSum slope = sum(1, Quadratic.affine(vec("0.6 0.8"), Rational.ZERO));
    assertMinimum(slope, Ellipsoid.ball(2, Rational.ONE), Math.expm1(-1), 1e-10);
  }

  @Test
  void settlesAThinMarginInACornerOfACube() {
    ExponentialSum slope = sum(1, Quadratic.affine(vec("0.5 -0.25 0.25"), Rational.ZERO));
    assertMinimum(slope, Polytope.box(3, q("1.1")), Math.expm1(-1.1), 1e-6);
  }

  @Test
  void thePenaltyCounts() {
    // exp(x) − 1 + x² − x is least at 0, where it is 0; without the penalty it reaches −0.63.
    RangeQuadratic penalty =
        RangeQuadratic.of(Quadratic.of(Matrix.identity(1), vec("-1"), Rational.ZERO));
    ExponentialSum sum = sum(1, Quadratic.affine(vec("1"), Rational.ZERO));
    Body body = Polytope.box(1, Rational.ONE);
    assertThat(new GlobalBound(sum, penalty, body, Range.of(-1e-9)).decide(1))
        .isEqualTo(Verdict.YES);
  }

  @Test
  void aTieAtTheBoundaryIsUndecided() {
    ExponentialSum slope = sum(1, Quadratic.affine(vec("1"), q("1.3")));
    assertThat(search(slope, Polytope.box(1, q("1.3")), 0).decide(1)).isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  @Tag("slow")
  void aTieInsideUsesUpTheBoxesAndIsUndecided() {
    ExponentialSum bowl = sum(1, Quadratic.around(vec("0.3"), mat("1"), Rational.ZERO));
    assertThat(search(bowl, Polytope.box(1, Rational.ONE), 0).decide(1))
        .isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void theWitnessIsImprovedBeyondTheFirstOneFound() {
    GlobalBound search =
        search(sum(1, Quadratic.affine(vec("1"), Rational.ZERO)), Polytope.box(1, q("1.3")), 1);
    search.decide(1);
    assertThat(search.witness().get(0)).isLessThan(q("-1.29"));
  }
}
