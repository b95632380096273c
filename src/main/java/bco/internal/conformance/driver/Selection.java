package bco.internal.conformance.driver;

import bco.internal.conformance.mistakes.Mistake;
import bco.internal.conformance.operations.Operation;
import bco.internal.format.BadInput;
import bco.internal.format.Spelling;
import java.util.List;
import java.util.stream.Stream;

/** Filters on the cases. A case must match one entry of each list that is not empty. */
public record Selection(List<String> operations, List<String> ids, List<String> flags) {
  /** Throws {@link BadInput} for a name that no case has, and if no case is left. */
  public List<PackedCase> cases() {
    known("--op", operations, Stream.of(Operation.values()).map(Operation::word).toList());
    known("--flag", flags, Stream.of(Mistake.values()).map(Mistake::id).toList());
    List<PackedCase> chosen =
        Stream.of(Operation.values())
            .filter(operation -> operations.isEmpty() || operations.contains(operation.word()))
            .flatMap(PackedCase::packed)
            .filter(vector -> ids.isEmpty() || ids.contains(vector.id()))
            .filter(vector -> flags.isEmpty() || flags.stream().anyMatch(vector::hasFlag))
            .toList();
    for (String id : ids) {
      if (chosen.stream().noneMatch(vector -> vector.id().equals(id))) {
        throw new BadInput("--id: no chosen case has the id " + BadInput.quote(id));
      }
    }
    if (chosen.isEmpty()) {
      throw new BadInput("no case matches both --op and --flag");
    }
    return chosen;
  }

  private static void known(String option, List<String> given, List<String> names) {
    for (String name : given) {
      if (!names.contains(name)) {
        throw new BadInput(
            option
                + ": unknown value "
                + BadInput.quote(name)
                + "; "
                + Spelling.advice(name, names));
      }
    }
  }
}
