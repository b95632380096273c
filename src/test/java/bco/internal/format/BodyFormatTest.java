package bco.internal.format;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static bco.testing.Exact.vec;
import static bco.testing.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.exact.Interval;
import bco.internal.geometry.Body;
import bco.internal.geometry.implicit.OracleBody;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BodyFormatTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'type':'polytope','a':[['1','0'],['-1','1'],['-1','-1']],'b':['4/3','2','2']}",
        "{'type':'ellipsoid','q':[['0.25','0'],['0','1/9']]}",
        "{'type':'ellipsoid','q':[['0.25','0'],['0','1/9']],'centre':['0.5','0']}",
        "{'type':'lp-ball','dimension':2,'p':'1.5','radius':'4/3'}"
      })
  void whatIsReadIsWrittenBack(String text) {
    assertThat(BodyFormat.write(BodyFormat.readPositioned(json(text), 2)))
        .hasToString(text.replace('\'', '"'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'type':'simplex'}",
        "{'type':'ball','radius':0.1,'centre':['1/3',7]}",
        "{'type':'lp-ball','p':3,'centre':[1,1]}"
      })
  void aPlacedBodyCanStandInATraceHeader(String text) {
    Json written =
        BodyFormat.write(BodyFormat.place(json(text), 2, Path.of(""), warning -> {}).body());
    assertThat(BodyFormat.write(BodyFormat.readPositioned(json(written.toString()), 2)))
        .hasToString(written.toString());
  }

  @Test
  void aHeaderIsNotPositionedForItsWriter() {
    assertThatThrownBy(() -> BodyFormat.readPositioned(json("{'type':'box','radius':5}"), 1))
        .hasMessageEndingWith("not confirmed to lie between B(1) and B(2(d+1))");
    assertThatThrownBy(() -> BodyFormat.read(json("{'type':'simplex'}"), 1))
        .hasMessageEndingWith(
            "not positioned about the origin; `bco position` gives coordinates in which it is");
  }

  @Test
  void anOracleIsOnlyNamed() {
    Body oracle = new OracleBody(x -> true, vec("0"), mat("1"), Interval.of(q("1")));
    assertThat(BodyFormat.write(oracle)).hasToString("{\"type\":\"oracle\"}");
  }
}
