package bco.internal.geometry.position;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Rational;
import bco.internal.geometry.Body;
import bco.internal.geometry.Polytope;
import org.junit.jupiter.api.Test;

class PlacementTest {
  @Test
  void theUnitCubeBecomesTheCubeOfRadiusOne() {
    Placement cube = Placement.unitCube(2);
    assertThat(cube.toPositioned(vec("0 0.75"))).isEqualTo(vec("-1 0.5"));
    assertThat(cube.toUser(vec("-1 0.5"))).isEqualTo(vec("0 0.75"));
    assertThat(cube.body().gauge(vec("1 -1"), 5).upper()).isEqualTo(Rational.ONE);
    assertThat(cube.isIdentity()).isFalse();
  }

  @Test
  void theIdentityNeitherShiftsNorScales() {
    Body body = Polytope.box(1, Rational.ONE);
    assertThat(Placement.identity(body).isIdentity()).isTrue();
    assertThat(new Placement(mat("1"), mat("1"), vec("1"), body).isIdentity()).isFalse();
    assertThat(new Placement(mat("2"), mat("0.5"), vec("0"), body).isIdentity()).isFalse();
  }
}
