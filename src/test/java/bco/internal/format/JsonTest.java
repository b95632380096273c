package bco.internal.format;

import static bco.testing.Exact.mat;
import static bco.testing.Exact.q;
import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.exact.Interval;
import java.math.RoundingMode;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class JsonTest {
  @Test
  void writesEachKindOfValueOnOneLineOfAscii() {
    Json json =
        Json.of("m", mat("1/3 0.5; 0 1e-30"))
            .putAll(Json.of("i", Interval.of(q("1"), q("2"))))
            .put("rest", Arrays.asList(RoundingMode.HALF_UP, null, true, 3, "μ\n"));
    assertThat(json.toString().replace('"', '\''))
        .isEqualTo(
            "{'m':[['1/3','0.5'],['0','1e-30']],'i':{'lower':'1','upper':'2'},"
                + "'rest':['half-up',null,true,3,'\\u03BC\\n']}");
    assertThat(json.fields()).containsOnlyKeys("m", "i", "rest");
  }
}
