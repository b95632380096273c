package bco.internal.algorithm;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.geometry.Polytope;
import org.junit.jupiter.api.Test;

class FocusRegionTest {

  @Test
  void isTheBodyCutByEachEllipsoid() {
    FocusRegion region = new FocusRegion(Polytope.box(1, q("1")));
    assertThat(region.contains(vec("-1"))).isTrue();
    region.narrow(vec("1"), mat("4"), q("1"));
    assertThat(region.contains(vec("0.5"))).isTrue();
    assertThat(region.cut(vec("0")).valueAt(vec("0"))).isEqualTo(q("3"));
    assertThat(region.cut(vec("1.25")).valueAt(vec("1.25"))).isEqualTo(q("0.25"));
  }
}
