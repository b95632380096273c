package bco.internal.lemmas.gaussian;

import static bco.internal.lemmas.gaussian.Enclosures.assertEncloses;
import static bco.internal.lemmas.gaussian.Enclosures.assertEnds;
import static bco.internal.lemmas.gaussian.Enclosures.point;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Range;
import java.util.List;
import org.junit.jupiter.api.Test;

class JetTest {
  private final Jet a = jet(2, 3, 5);
  private final Jet b = jet(7, 11, 13);

  @Test
  void followsTheRulesOfDifferentiation() {
    assertJet(a.plus(b), 9, 14, 18);
    assertJet(a.times(Range.of(2)), 4, 6, 10);
    assertJet(a.times(b), 14, 43, 127);
    assertJet(a.reciprocal(), 0.5, -0.75, 1);
  }

  @Test
  void normOfAnAffineMap() {
    // ‖(3 + t, 4 + 2t)‖² = 25 + 22t + 5t².
    assertJet(Jet.norm(point(3, 4), point(1, 2)), 5, 2.2, 4.0 / 125);
  }

  @Test
  void aMaximumTakesEveryPieceThatMayLead() {
    assertThat(a.max(b)).isSameAs(b);
    assertThat(b.max(a)).isSameAs(b);
    for (Jet tie : List.of(a.max(jet(2, 1, 6)), jet(2, 1, 6).max(a))) {
      assertEnds(tie.value(), 2, 2);
      assertEnds(tie.slope(), 1, 3);
      assertEnds(tie.bend(), 5, 6);
    }
    assertThat(Jet.opaque(Range.ONE).bend().lower()).isInfinite();
  }

  private static Jet jet(double value, double slope, double bend) {
    return new Jet(Range.of(value), Range.of(slope), Range.of(bend));
  }

  private static void assertJet(Jet jet, double value, double slope, double bend) {
    assertEncloses(jet.value(), value, 1e-12);
    assertEncloses(jet.slope(), slope, 1e-12);
    assertEncloses(jet.bend(), bend, 1e-12);
  }
}
