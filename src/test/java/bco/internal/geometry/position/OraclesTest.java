package bco.internal.geometry.position;

import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Vector;
import bco.internal.exact.Verdict;
import bco.internal.geometry.Roundness;
import bco.internal.geometry.implicit.OracleBody;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OraclesTest {
  private static Predicate<Vector> ball(String centre, String radius) {
    return x -> x.minus(vec(centre)).normSquared().isAtMost(q(radius).square());
  }

  private static Placement place(Predicate<Vector> member, String inner, String r, String big) {
    return Oracles.place(vec(inner).size(), member, vec(inner), q(r), q(big), 1);
  }

  @Test
  void radiiThatShowItRoundLeaveItAsItIs() {
    Placement placement = place(ball("0.3 0.4", "2"), "0.3 0.4", "1.5", "5.5");
    assertThat(placement.isIdentity()).isTrue();
    assertThat(Roundness.of(placement.body())).isEqualTo(Verdict.YES);
    assertThat(place(ball("0.3 0.4", "2"), "0.3 0.4", "1.4", "5").isIdentity()).isFalse();
    assertThat(place(ball("0.3 0.4", "2"), "0.3 0.4", "1.5", "5.6").isIdentity()).isFalse();
  }

  @Test
  void radiiThatAreCloseNeedNoSample() {
    Placement placement = place(ball("100", "12"), "100", "10", "40");
    assertThat(placement.toUser(vec("1"))).isEqualTo(vec("110"));
    assertThat(Roundness.of(placement.body())).isEqualTo(Verdict.YES);
    assertThat(placement.body().gauge(vec("-2.4"), 9).contains(q("2"))).isTrue();
  }

  /** The isotropic frame of [0, 100] has the centre 50 and the length 100/√12. */
  @Test
  void otherwiseItIsSampledAndItsRoundnessIsUndecided() {
    Placement placement = place(ball("50", "50"), "2", "1", "100");
    Near.assertNear(placement.shift(), 5, 50);
    Near.assertNear(placement.inverse(), 2, 28.9);
    assertThat(placement.body().containsUnitBall()).isEqualTo(Verdict.UNDECIDED);
    assertThat(((OracleBody) placement.body()).radii().contains(q("1.8"))).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "5, 1, 2, the oracle refuses the inner point",
    "-1, 1.1, 9, the oracle refuses a point within the inner radius",
    "1, 1.1, 9, the oracle refuses a point within the inner radius",
    "1, 1, 2.9, the oracle accepts a point beyond the outer radius",
    "0, 0, 2, the radii must have 0 < inner <= outer",
    "0, 2, 1, the radii must have 0 < inner <= outer"
  })
  void aBrokenPromiseIsRefused(String inner, String r, String big, String message) {
    assertThatThrownBy(() -> place(ball("0", "2"), inner, r, big)).hasMessage(message);
  }

  @Test
  void theInnerPointHasTheDimension() {
    assertThatThrownBy(() -> Oracles.place(2, x -> true, vec("0"), q("1"), q("1"), 0))
        .hasMessageContaining("coordinates");
    assertThatThrownBy(() -> Oracles.place(0, x -> true, Vector.zero(0), q("1"), q("1"), 0))
        .hasMessageContaining("coordinates");
  }
}
