package bco.internal.conformance.driver;

import static org.assertj.core.api.Assertions.assertThat;

import bco.internal.conformance.model.Model;
import bco.internal.conformance.operations.Operation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.EnumSource.Mode;

/** The expected values come from the exact core, so this holds the model and the core together. */
@Tag("slow")
class ModelAgreementTest {
  /** The model has no tunings and no generator, and leaves the restart search to the core. */
  @ParameterizedTest
  @EnumSource(
      mode = Mode.EXCLUDE,
      names = {"RESTART", "TUNING", "GENERATOR"})
  void theCorrectModelPassesEveryVectorAt30Digits(Operation operation) {
    ConformReport report =
        new ModelProgram(Model.CORRECT, "decimal:30").report(operation.word(), 0);
    assertThat(report.text()).endsWith(" passed, 0 failed, 0 skipped, 0 not run (decimal:30)\n");
  }
}
