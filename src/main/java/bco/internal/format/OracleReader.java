package bco.internal.format;

import bco.internal.exact.Vector;
import bco.internal.geometry.position.Oracles;
import bco.internal.geometry.position.Placement;
import java.util.function.Predicate;

/** Reads the {@code body} object that goes with a membership oracle. */
public final class OracleReader {
  /** The position depends on the body alone, and not on the problem's seed. */
  private static final long POSITIONING_SEED = 0;

  private OracleReader() {}

  public static Placement place(Node node, int dimension, Predicate<Vector> contains) {
    node.get("type").choice("oracle");
    node.allow("type", "centre", "innerRadius", "outerRadius");
    try {
      return Oracles.place(
          dimension,
          contains,
          node.find("centre")
              .map(centre -> centre.vector(dimension))
              .orElse(Vector.zero(dimension)),
          node.get("innerRadius").positive(),
          node.get("outerRadius").positive(),
          POSITIONING_SEED);
    } catch (IllegalArgumentException refusal) {
      throw node.error(String.valueOf(refusal.getMessage()));
    }
  }
}
