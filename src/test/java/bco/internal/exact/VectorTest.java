package bco.internal.exact;

import static bco.internal.exact.Samples.over;
import static bco.internal.exact.Samples.q;
import static bco.internal.exact.Samples.vector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** Expected values are school arithmetic. */
class VectorTest {
  private static final Vector V = vector("1 -4 2");
  private static final Vector W = vector("3 5 1/3");

  @Test
  void builds() {
    assertThat(Vector.zero(2)).hasToString("[0, 0]");
    assertThat(Vector.unit(3, 1)).hasToString("[0, 1, 0]");
    assertThat(Vector.ofDoubles(0.25, -3)).hasToString("[0.25, -3]");
    assertThat(V.resized(2)).hasToString("[1, -4]");
    assertThat(V.resized(4)).hasToString("[1, -4, 2, 0]");
    assertThat(V.size()).isEqualTo(3);
    assertThat(V.get(1)).hasToString("-4");
    assertThat(V.toDoubles()).containsExactly(1, -4, 2);
  }

  /** The proofs assume that nothing writes to a vector's array. */
  @Test
  void neverChanges() {
    Rational[] entries = {q("1"), q("2")};
    Vector v = Vector.of(entries);
    entries[0] = q("9");
    assertThat(v.with(1, q("7"))).hasToString("[1, 7]");
    assertThat(v).hasToString("[1, 2]");
  }

  @Test
  void arithmetic() {
    assertThat(V.plus(W)).hasToString("[4, 1, 7/3]");
    assertThat(V.minus(W)).hasToString("[-2, -9, 5/3]");
    assertThat(V.times(q("-3"))).hasToString("[-3, 12, -6]");
    assertThat(V.dividedBy(q("3"))).hasToString("[1/3, -4/3, 2/3]");
    assertThat(V.dot(W)).hasToString("-49/3");
  }

  @Test
  void norms() {
    assertThat(V.normSquared()).hasToString("21");
    assertThat(V.sumNorm()).hasToString("7");
    assertThat(V.maxNorm()).hasToString("4");
    assertThat(vector("0 -1e-99").isZero()).isFalse();
    assertThat(Vector.zero(2).isZero()).isTrue();
  }

  @Test
  void roundsAndReduces() {
    assertThat(vector("2/3 -1234").round(2)).hasToString("[0.67, -1200]");
    assertThat(Vector.of(over(3, 6)).reduced().get(0))
        .hasToString("0.5")
        .matches(Rational::isDecimal);
  }

  @Test
  void sizesMustAgree() {
    assertThatThrownBy(() -> V.plus(Vector.zero(4))).hasMessage("vectors of different sizes");
    assertThatThrownBy(() -> V.dot(Vector.zero(4))).hasMessage("vectors of different sizes");
  }

  @Test
  void equalityIsOfValues() {
    assertThat(V).isEqualTo(vector("1.0 -8/2 2")).hasSameHashCodeAs(vector("1.0 -8/2 2"));
    assertThat(V).isNotEqualTo(vector("1 -4 3")).doesNotHaveSameHashCodeAs(vector("1 -4 3"));
    assertThat(V).isNotEqualTo(V.resized(4)).isNotEqualTo(V.resized(2)).isNotEqualTo(q("1"));
  }
}
