package bco.internal.conformance.operations;

import static bco.internal.conformance.operations.Examples.plain;
import static bco.testing.Exact.mat;
import static bco.testing.Exact.vec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bco.internal.conformance.operations.BodyInput.EllipsoidInput;
import bco.internal.conformance.operations.Outputs.BonusOutput;
import bco.internal.conformance.operations.Outputs.RoundOutput;
import bco.internal.format.JsonInput;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FieldsTest {
  private static Input<?> read(Operation operation, String json) {
    return operation.read(JsonInput.parse(json.replace('\'', '"'), "case", 1));
  }

  @Test
  void writesTypesAndInlinePartsAndLeavesOutWhatIsAbsent() {
    assertThat(
            plain(
                Fields.json(
                    new GaugeInput(new EllipsoidInput(mat("4"), Optional.empty()), vec("1")))))
        .isEqualTo("{body:{type:ellipsoid,q:[[4]]},x:[1]}");
    assertThat(plain(Fields.json(Examples.ESTIMATE)))
        .isEqualTo("{lambda:0.5,mu:[0],precision:[[4]],x:[1],z:[1],y:3}");
    assertThat(plain(Fields.json(new BonusOutput(3)))).isEqualTo("{case:3}");
  }

  @Test
  void readsWhatItWrites() {
    RestartInput input = Examples.restart("1");
    assertThat(Fields.like(input, Fields.json(input))).isEqualTo(input);
    RoundOutput broken = new RoundOutput(true, Optional.empty());
    assertThat(Fields.like(broken, Fields.json(broken))).isEqualTo(broken);
  }

  @Test
  void namesTheFieldThatIsMissingOrWrong() {
    assertThatThrownBy(() -> read(Operation.LOEWNER, "{'a':[[1]],'c':[[1]]}"))
        .hasMessage("case: line 1: the field \"b\" is missing");
    assertThatThrownBy(() -> read(Operation.GAUGE, "{'body':{'type':'cone'},'x':[1]}"))
        .hasMessageContaining("body.type: unknown value");
  }
}
