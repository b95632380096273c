package bco.specs;

import static org.assertj.core.api.Assertions.assertThat;

import bco.testing.Traces;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class TraceSchemaTest {
  private final Schema schema;

  TraceSchemaTest() throws IOException {
    schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Files.readString(Path.of("specs/schemas/trace.schema.json")));
  }

  @Test
  void acceptsTheFixtures() {
    for (String name : List.of("ellipse-swing.50-digits", "triangle-ridge.binary64")) {
      assertThat(Traces.fixture(name, 20)).allMatch(this::isValid);
    }
  }

  @Test
  void refusesBrokenLines() {
    String round = Traces.round(1, 4, 0);
    assertThat(List.of(Traces.HEADER, round)).allMatch(this::isValid);
    assertThat(
            List.of(
                Traces.HEADER.replace("binary64", "double"),
                Traces.HEADER.replace("'eta'", "'rate'"),
                round.replace("'t':1", "'t':0"),
                round.replace("'mu':[0],", ""),
                round.replace("'x':[0]", "'x':['NaN']")))
        .noneMatch(this::isValid);
  }

  private boolean isValid(String line) {
    return schema.validate(line.replace('\'', '"'), InputFormat.JSON).isEmpty();
  }
}
