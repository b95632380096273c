package bco.internal.lemmas.direct;

import static bco.internal.lemmas.direct.Scene.affine;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.environment.Loss;
import bco.internal.environment.PiecewiseLoss;
import bco.internal.exact.Interval;
import bco.internal.exact.Quadratic;
import bco.internal.exact.Rational;
import bco.internal.geometry.Ellipsoid;
import bco.internal.lemmas.Run;
import bco.internal.lemmas.direct.Probe.Accuracy;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Expected values are worked out by hand. */
class ProbeTest {
  private static final Run DISC = Scene.run(s -> s.body = Ellipsoid.ball(2, q("1.25")));

  @Test
  void isExactInsideTheShrunkenBody() {
    Probe x = new Probe(DISC, affine("0.25 0", "0.5"), vec("0.4 0.1"));
    assertThat(x.range(Accuracy.COARSE, Rational::plus)).hasToString("[1.6, 1.6]");
    assertThat(x.at(vec("-0.4 0")).plainLoss()).isEqualTo(q("0.4"));
  }

  @Test
  void coarseEnclosuresRoundQuotientsOnly() {
    Probe third = new Probe(Scene.run(), affine("0", "1/3"), vec("0"));
    assertThat(third.range(Accuracy.COARSE, Rational::times).width()).isEqualTo(q("1e-20"));
    assertThat(third.range(Accuracy.FINE, Rational::times)).hasToString("[1/3, 1/3]");
    Probe lengthy = new Probe(Scene.run(), affine("1", "0.5"), vec("1e-30"));
    assertThat(lengthy.range(Accuracy.COARSE, Rational::times).isPoint()).isTrue();
  }

  @Test
  void fineEnclosuresAreExactOutsideAPolytope() {
    Probe x = new Probe(Scene.run(), affine("0.25", "0.5"), vec("2.4"));
    assertThat(x.range(Accuracy.COARSE, Rational::times).isPoint()).isFalse();
    assertThat(x.range(Accuracy.COARSE, Rational::times).contains(q("2.1"))).isTrue();
    assertThat(x.range(Accuracy.FINE, Rational::times)).hasToString("[2.1, 2.1]");
  }

  /** K_ε is the unit disc, so at (1, 1) the overshoot is √2 and the action's entries are 1/√2. */
  @Test
  void enclosesIrrationalValues() {
    for (String slope : List.of("1 0", "-1 0")) {
      Probe x = new Probe(DISC, affine(slope, "0"), vec("1 1"));
      for (Accuracy accuracy : Accuracy.values()) {
        Interval loss = x.range(accuracy, (p, l) -> l).square();
        assertThat(x.range(accuracy, (p, l) -> p).square().contains(q("2"))).isTrue();
        assertThat(loss.contains(q("0.5"))).isTrue();
        assertThat(loss.width()).isLessThan(q(accuracy == Accuracy.FINE ? "1e-85" : "1e-17"));
      }
    }
  }

  /** The loss |x − 0.8| is 0 at the action, and positive at both ends of its enclosure. */
  @Test
  void enclosesAKinkBetweenTheEnds() {
    Loss kink =
        PiecewiseLoss.of(
            Quadratic.affine(vec("1"), q("-0.8")), Quadratic.affine(vec("-1"), q("0.8")));
    Interval loss = new Probe(Scene.run(), kink, vec("2.4")).range(Accuracy.COARSE, (p, l) -> l);
    assertThat(loss.contains(Rational.ZERO)).isTrue();
    assertThat(loss.upper()).isBetween(q("1e-21"), q("1e-19"));
  }
}
