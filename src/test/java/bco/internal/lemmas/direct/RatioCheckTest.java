package bco.internal.lemmas.direct;

import static bco.internal.lemmas.direct.Planted.watch;
import static bco.internal.lemmas.direct.Scene.assertMargin;
import static bco.internal.lemmas.direct.Scene.part;
import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Interval;
import bco.internal.exact.Rational;
import bco.internal.geometry.Polytope;
import bco.internal.lemmas.Check;
import bco.internal.lemmas.Conclusion;
import bco.internal.lemmas.Part;
import bco.internal.lemmas.Premises;
import bco.internal.lemmas.Run;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** R(μ) = (1 − λ)^−d · exp(½‖X − μ‖²_P·(1 − (1 − λ)^−2)). */
class RatioCheckTest {
  /** 3 − 2·exp(−1.5) = 2.5537397. */
  @Test
  void margin() {
    Part part = watch(new RatioCheck(Scene.run()), r -> r.sample = "1").get(0).part();
    assertMargin(part, "2.55374");
    assertThat(part.premises()).isEqualTo(Premises.MET);
  }

  @Test
  void theErratumIsAViolationWithoutThePremise() {
    Run run = Scene.run(s -> s.body = Polytope.box(2, Rational.ONE));
    Consumer<Planted> atTheMean =
        r -> {
          r.mean = "0 0";
          r.precision = "1 0; 0 1";
        };
    Part part = watch(new RatioCheck(run), atTheMean).get(0).part();
    assertThat(part.verdict()).isEqualTo(Conclusion.VIOLATED);
    assertThat(part.premises()).isEqualTo(Premises.NOT_MET);
    assertThat(((Interval) part.witness().get("ratio")).contains(q("4"))).isTrue();
  }

  @Test
  void anEstimateWithTheWrongLambdaIsAContradiction() {
    Check check = new RatioCheck(Scene.run(s -> s.lambda = "0.666"));
    assertThat(watch(check, r -> r.lambda = "0.667").get(0).part().isContradiction()).isTrue();
  }
}
