package bco.internal.conformance.audit;

import static bco.internal.conformance.audit.Givens.BINARY;
import static bco.internal.conformance.audit.Givens.column;
import static bco.internal.conformance.audit.Givens.real;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.testing.Traces;
import org.junit.jupiter.api.Test;

class ConstraintTest {
  @Test
  void aFacet() {
    Constraint facet = new Constraint(null, column(1, 2), real(8, 0)).scaled(real(0.5, 0));
    assertThat(facet.excess(column(2, 2)).near()).isEqualTo(2);
    assertThat(facet.gauge(column(2, 2)).near()).isEqualTo(1.5);
    assertThat(facet.normal(column(2, 2)).near()).containsExactly(1, 2);
    assertThat(facet.toQuadratic().valueAt(vec("2 2"))).isEqualTo(q("2"));
  }

  /** The interval [−1, 3], doubled. */
  @Test
  void anEllipsoidShrinksAboutTheOrigin() {
    String body = "{'type':'ellipsoid','q':[[0.25]],'centre':[1]}";
    var header = Traces.reader(Traces.HEADER.replace("{'type':'box'}", body));
    Constraint interval =
        Constraint.of(header.configuration().body(), BINARY).get(0).scaled(real(2, 0));
    assertThat(interval.gauge(column(3)).near()).isEqualTo(0.5);
    assertThat(interval.gauge(column(-3)).near()).isEqualTo(1.5);
    assertThat(interval.excess(column(8)).near()).isEqualTo(5);
    assertThat(interval.normal(column(8)).near()).containsExactly(1.5);
    assertThat(interval.toQuadratic().valueAt(vec("8"))).isEqualTo(q("5"));
  }
}
