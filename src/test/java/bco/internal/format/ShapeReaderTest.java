package bco.internal.format;

import static bco.testing.Exact.vec;
import static bco.testing.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Rational;
import bco.internal.geometry.Body;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapeReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "'type':'box' ~ 1 -1",
        "'type':'box','radius':2,'centre':[1,0],'dimension':2 ~ -1 0",
        "'type':'box','lower':[-1,-2],'upper':[3,4] ~ 0 -2",
        "'type':'ball','radius':5,'centre':[1,0] ~ 4 4",
        "'type':'ellipsoid','q':[[1,0],[0,4]],'centre':[0.5,0] ~ 0.5 0.5",
        "'type':'polytope','a':[[1,2],[-1,0],[0,-1]],'b':[3,1,1] ~ 1 1",
        "'type':'polytope','vertices':[[-1,-1],[5,-1],[-1,2]] ~ 1 1",
        "'type':'lp-ball','p':1,'radius':3 ~ 1 -2",
        "'type':'lp-ball','p':1000,'radius':3 ~ 0 3",
        "'type':'lp-ball','p':'Infinity','radius':3 ~ 3 3"
      })
  void eachTypeHasThisPointOnItsBoundary(String fields, String point) {
    Body body = ShapeReader.read(json("{" + fields + "}"), 2).unmoved().orElseThrow();
    assertThat(body.gauge(vec(point), 10).contains(Rational.ONE)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "'type':'ball','radius':-1 ~ the set is empty",
        "'type':'box','radius':0 ~ the set is flat",
        "'type':'box','lower':[0,0.5],'upper':[1,'1/2'] ~ lower[1]: the set is flat, with no"
            + " interior: in coordinate 2 of 2, lower equals upper",
        "'type':'box','lower':[2,0],'upper':[1,1] ~ lower[0]: the set is empty: in coordinate 1 of"
            + " 2, lower is above upper",
        "'type':'polytope','vertices':[] ~ the set is empty",
        "'type':'polytope','a':[],'b':[] ~ the set is unbounded",
        "'type':'ellipsoid','q':[[1,0],[0,-1]] ~ the set is unbounded",
        "'type':'ellipsoid','q':[[1,0],[1,1]] ~ q: must be symmetric",
        "'type':'lp-ball','p':0.99 ~ p: must be from 1 to 1000",
        "'type':'lp-ball','p':1001 ~ p: must be from 1 to 1000",
        "'type':'lp-ball','p':3,'q':1 ~ q: unknown field",
        "'type':'ball','center':[0,0] ~ center: unknown field",
        "'type':'ellipsoid','radius':2 ~ radius: unknown field",
        "'type':'simplex','radius':2 ~ radius: unknown field",
        "'type':'box','side':2 ~ side: unknown field",
        "'type':'box','upper':[1,1],'radius':2 ~ radius: unknown field",
        "'type':'box','lower':[1,1] ~ the field \"upper\" is missing",
        "'type':'polytope','vertices':[[1,1]],'b':[1] ~ b: unknown field",
        "'type':'polytope','vertice':[] ~ vertice: unknown field",
        "'type':'ball','dimension':3 ~ dimension: expected 2",
        "'type':'cdd','file':'a.ine' ~ the body must be written out here"
      })
  void namesThePlaceAndTheCause(String fields, String message) {
    assertThatThrownBy(() -> ShapeReader.read(json("{" + fields + "}"), 2))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("test.json: line 1: " + message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'a':[[1,2,3]]",
        "'vertices':[[1,2,3]]",
        "'q':[[1,2,3]]",
        "'lower':[1,2,3]",
        "'upper':[1,2,3]",
        "'centre':[1,2,3]",
        "'type':'simplex','dimension':3"
      })
  void theDimensionComesFromTheBody(String fields) {
    assertThat(ShapeReader.dimension(json("{" + fields + "}"))).isEqualTo(3);
  }

  @Test
  void aDimensionThatCannotBeTold() {
    assertThatThrownBy(() -> ShapeReader.dimension(json("{'type':'ball'}")))
        .hasMessageEndingWith("the field \"dimension\" is missing");
    assertThatThrownBy(() -> ShapeReader.dimension(json("{'type':'ellipsoid'}")))
        .hasMessageEndingWith("the field \"q\" is missing");
    assertThatThrownBy(() -> ShapeReader.dimension(json("{'centre':[]}")))
        .hasMessageEndingWith("expected from 1 to 64 entries, found 0");
    assertThat(ShapeReader.dimension(json("{'centre':[0]}"))).isEqualTo(1);
    assertThat(ShapeReader.dimension(json("{'centre':[" + "0,".repeat(63) + "0]}"))).isEqualTo(64);
    assertThatThrownBy(() -> ShapeReader.dimension(json("{'centre':[" + "0,".repeat(64) + "0]}")))
        .hasMessageEndingWith("found 65");
  }

  @Test
  void aLongNumberCountsByTheSquareOfItsLength() {
    assertThat(ShapeReader.weight("1".repeat(199))).isEqualTo(1);
    assertThat(ShapeReader.weight("1".repeat(600))).isEqualTo(10);
  }
}
