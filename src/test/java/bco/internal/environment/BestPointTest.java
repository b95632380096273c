package bco.internal.environment;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.environment.Schedule.Segment;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.exact.Verdict;
import bco.internal.geometry.Body;
import bco.internal.geometry.Ellipsoid;
import bco.internal.geometry.Polytope;
import java.util.List;
import org.junit.jupiter.api.Test;

class BestPointTest {
  private static final Body INTERVAL = Polytope.box(1, Rational.ONE);
  private static final Body DISC = Ellipsoid.ball(2, Rational.ONE);

  private static Quadratic line(String slopes, String offset) {
    return Quadratic.affine(vec(slopes), q(offset));
  }

  private static BestPoint best(Body body, Quadratic... pieces) {
    return new BestPoint(body, List.of(new Segment(1, PiecewiseLoss.of(pieces))));
  }

  @Test
  void weighsEachLossByItsRounds() {
    // 3x² + 4·|x − 1|/2 has the derivative 6x − 2, so its least value is 5/3, at 1/3.
    Loss bowl = PiecewiseLoss.of(Quadratic.of(mat("1"), vec("0"), q("0")));
    Loss ridge = PiecewiseLoss.of(line("0.5", "-0.5"), line("-0.5", "0.5"));
    BestPoint best = new BestPoint(INTERVAL, List.of(new Segment(3, bowl), new Segment(4, ridge)));
    assertThat(best.total().contains(q("5/3"))).isTrue();
    assertThat(best.total().width()).isLessThan(q("1e-23"));
    assertThat(best.point().round(10)).isEqualTo(vec("1/3").round(10));
  }

  @Test
  void theRidgeIsTakenOffTheLowerBound() {
    // The slope is so slight that the ridge holds the point near 0, far from the best one at −4.
    BestPoint best = best(Polytope.box(1, q("4")), line("1e-27", "0.5"));
    assertThat(best.total().contains(q("0.5").minus(q("4e-27")))).isTrue();
  }

  @Test
  void aLinearLossIsLeastOnTheRimOfADisc() {
    BestPoint best = best(DISC, line("0.12 0.16", "0.5"));
    assertThat(best.total().contains(q("0.3"))).isTrue();
    assertThat(best.point().round(10)).isEqualTo(vec("-0.6 -0.8"));
    assertThat(best.isNonNegative()).isEqualTo(Verdict.YES);
  }

  @Test
  void aMinimumOfExactlyZeroIsConfirmed() {
    assertThat(best(DISC, line("0.3 0.4", "0.5")).isNonNegative()).isEqualTo(Verdict.YES);
    assertThat(best(INTERVAL, line("0.2", "-0.1"), line("-0.4", "0.2")).isNonNegative())
        .isEqualTo(Verdict.YES);
    assertThat(best(INTERVAL, Quadratic.around(vec("1/3"), mat("0.3"), q("0"))).isNonNegative())
        .isEqualTo(Verdict.YES);
  }

  @Test
  void aSlightDipIsFoundAndOneBeyondReachIsUndecided() {
    assertThat(best(INTERVAL, line("0.5", "0.5").plus(q("-1e-20"))).isNonNegative())
        .isEqualTo(Verdict.NO);
    assertThat(best(INTERVAL, line("0.5", "0.5").plus(q("-1e-90"))).isNonNegative())
        .isEqualTo(Verdict.UNDECIDED);
  }
}
