package bco.internal.optimise.check;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Quadratic;
import bco.internal.exact.Vector;
import bco.internal.geometry.Polytope;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MinimumTest {

  // f = 4(x − 3)² on [−1, 1] is least at 1, with the multiplier 16. Its flatness is 1.
  private final ConvexObjective objective =
      new ConvexObjective(Quadratic.around(vec("3"), mat("4"), q("0")));
  private final Polytope set = Polytope.box(1, q("1"));
  private final Quadratic[] facet = {set.cut(vec("3"))};

  private Minimum certify(String point, String multipliers) {
    return Minimum.certify(objective, set, vec(point), facet, vec(multipliers));
  }

  @Test
  void exactSolutionHasNoGap() {
    Minimum minimum = certify("1", "16");
    assertThat(minimum.gap()).isEqualTo(q("0"));
    assertThat(minimum.point()).isEqualTo(vec("1"));
    assertThat(minimum.multipliers()).isEqualTo(vec("16"));
  }

  @Test
  void gapIsTheResidualPlusTheSlack() {
    assertThat(certify("0.5", "14").gap()).isEqualTo(q("16"));
    assertThat(certify("1", "0").gap()).isEqualTo(q("64"));
  }

  @Test
  void distanceIsTheGapTimesTheFlatness() {
    ConvexObjective flat = new ConvexObjective(Quadratic.around(vec("0"), mat("0.25"), q("0")));
    Minimum minimum = Minimum.certify(flat, set, vec("1"), new Quadratic[0], Vector.zero(0));
    assertThat(minimum.gap()).isEqualTo(q("0.625"));
    assertThat(minimum.distanceSquared()).isEqualTo(q("6.25"));
  }

  @Test
  void keepsItsOwnCopyOfTheConstraints() {
    Minimum minimum = certify("1", "16");
    Quadratic cut = facet[0];
    facet[0] = objective.function();
    minimum.constraints()[0] = objective.function();
    assertThat(minimum.constraints()).containsExactly(cut);
  }

  @Test
  void refusesABadCertificate() {
    assertThatThrownBy(() -> certify("1.000001", "16"))
        .hasMessage("the candidate is outside the set");
    assertThatThrownBy(() -> certify("1", "-0.000001")).hasMessage("a multiplier is negative");
    assertThatThrownBy(() -> certify("1", "16 0"))
        .hasMessage("each constraint needs one multiplier");
  }

  @Property(tries = 40)
  void anyCertificateBoundsTheTrueErrors(
      @ForAll @IntRange(min = -10, max = 10) int tenths,
      @ForAll @IntRange(max = 40) int multiplier) {
    Minimum minimum = certify(tenths + "/10", "" + multiplier);
    assertThat(minimum.gap())
        .isGreaterThanOrEqualTo(objective.function().valueAt(minimum.point()).minus(q("16")));
    assertThat(minimum.distanceSquared())
        .isGreaterThanOrEqualTo(minimum.point().minus(vec("1")).normSquared());
  }
}
