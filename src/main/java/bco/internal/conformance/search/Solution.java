package bco.internal.conformance.search;

import bco.internal.conformance.model.Constraint;
import bco.internal.conformance.number.RealVector;
import java.util.List;

/**
 * A point, and the constraints that hold it there.
 *
 * @param multipliers one for each of those constraints, all positive
 */
public record Solution(RealVector point, List<Constraint> binding, List<Double> multipliers) {
  public static Solution free(RealVector point) {
    return new Solution(point, List.of(), List.of());
  }
}
